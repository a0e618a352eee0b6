/** What all of the on-board's procedures share: its state, its internal bus, its brakes and its driver. */
@NullMarked
package org.signalbench.sut.onboard.core;

import org.jspecify.annotations.NullMarked;
