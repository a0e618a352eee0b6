/** The ETCS on-board unit: its configuration, its messages, and the list of its procedures. */
@NullMarked
package org.signalbench.sut.onboard;

import org.jspecify.annotations.NullMarked;
