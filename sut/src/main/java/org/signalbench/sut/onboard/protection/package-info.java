/** The procedures that protect a train beside speed supervision: linking, vigilance, trip and emergency stop. */
@NullMarked
package org.signalbench.sut.onboard.protection;

import org.jspecify.annotations.NullMarked;
