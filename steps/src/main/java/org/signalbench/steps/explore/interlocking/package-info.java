/** The world in which the interlocking is explored. */
@NullMarked
package org.signalbench.steps.explore.interlocking;

import org.jspecify.annotations.NullMarked;
