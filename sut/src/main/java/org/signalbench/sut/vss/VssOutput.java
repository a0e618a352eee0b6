package org.signalbench.sut.vss;

import org.signalbench.sut.etcs.VssState;

/** What the VSS logic tells. */
public sealed interface VssOutput {
    /** Sent at each change, however short-lived, with the transition as its rule; and on request. */
    record Section(String vss, VssState state) implements VssOutput {}

    /** The train's mute timer has expired. */
    record Disconnected(String train) implements VssOutput {}
}
