package org.signalbench.sut.kernel;

/** A change of state that sends no message, such as "tolerance" becoming "on" by rule "1.1.2". */
public record Note(long timeMs, String subject, String state, String rule) {}
