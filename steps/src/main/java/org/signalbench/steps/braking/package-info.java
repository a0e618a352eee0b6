/** The fixtures that braking curves are made from: trains, national values and whole cases. */
@NullMarked
package org.signalbench.steps.braking;

import org.jspecify.annotations.NullMarked;
