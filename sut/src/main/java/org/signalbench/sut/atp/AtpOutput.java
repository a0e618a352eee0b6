package org.signalbench.sut.atp;

/** What the ATP asks of ERTMS, and its answers to the driver. */
public sealed interface AtpOutput {
    record Bell() implements AtpOutput {}

    record Ebrake() implements AtpOutput {}

    record ErtmsStandby() implements AtpOutput {}

    record ResetAccepted() implements AtpOutput {}

    record ResetRefused() implements AtpOutput {}
}
