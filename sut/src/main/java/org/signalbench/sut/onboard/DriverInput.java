package org.signalbench.sut.onboard;

/** What the driver does at the desk (MMI). */
public sealed interface DriverInput extends OnboardInput {
    record Acknowledge(Topic topic) implements DriverInput {}
}
