package org.signalbench.sut.kernel;

import org.jspecify.annotations.Nullable;

/** A message that a subsystem sent, and the rule that caused it. An outside implementation need not name its rules. */
public record Output<O>(long timeMs, O message, @Nullable String rule) {}
