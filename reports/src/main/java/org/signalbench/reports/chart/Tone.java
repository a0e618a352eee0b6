package org.signalbench.reports.chart;

/** The colours of all charts. They stay apart for colour-blind readers (Okabe and Ito's palette). */
public enum Tone {
    BLUE("#0072b2", "#c4e0f1"),
    GREEN("#00805d", "#c5eadc"),
    AMBER("#b87400", "#fbe3ae"),
    RED("#c23b00", "#f6c3ad"),
    PURPLE("#a8508a", "#ecd0e2"),
    GREY("#667085", "#e4e7ec"),
    BLACK("#101828", "#c4c9d4");

    private final String stroke;
    private final String fill;

    Tone(String stroke, String fill) {
        this.stroke = stroke;
        this.fill = fill;
    }

    public String stroke() {
        return stroke;
    }

    /** Light enough for black text. */
    public String fill() {
        return fill;
    }
}
