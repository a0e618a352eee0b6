package org.signalbench.sut.etcs;

import org.jspecify.annotations.Nullable;

/**
 * The header of a radio telegram.
 *
 * @param number rises with each new telegram of a sender. A repetition keeps its number
 * @param subject given if the sender repeats the telegram until it has a receipt
 */
public record Stamp(long number, @Nullable String subject) {}
