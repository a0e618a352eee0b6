package org.signalbench.sut.etcs;

/** The on-board's modes, by their usual abbreviations. */
public enum Mode {
    /** Power off: no desk is open. */
    PO,
    /** Start-up. */
    SU,
    /** Data entry. */
    DE,
    /** Full supervision. */
    FS,
    /** On sight. */
    OS,
    /** Staff responsible. */
    SR,
    /** Shunting. */
    SH,
    /** Unfitted: a line without ETCS. */
    UN,
    /** Post trip. */
    PT,
    /** Isolation. */
    IS,
    /** System failure. */
    SF,
    /** Non-leading. */
    NL,
    /** Sleeping. */
    SL;

    /** Whether another unit leads the train. */
    public boolean isSlave() {
        return this == NL || this == SL;
    }
}
