/** The six level transitions, and running and shunting in level 1 (nets 2.1, 3 and 4.9). */
@NullMarked
package org.signalbench.sut.onboard.levels;

import org.jspecify.annotations.NullMarked;
