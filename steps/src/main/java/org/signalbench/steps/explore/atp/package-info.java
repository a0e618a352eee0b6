/** The world in which the ATP is explored. */
@NullMarked
package org.signalbench.steps.explore.atp;

import org.jspecify.annotations.NullMarked;
