/** The steps of the ETCS on-board: alone, with the scenario playing track, train and driver, or on a running train. */
@NullMarked
package org.signalbench.steps.onboard;

import org.jspecify.annotations.NullMarked;
