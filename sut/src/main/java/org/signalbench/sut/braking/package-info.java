/** The braking mathematics of SUBSET-026 v3.4.0, section 3.13. Positions rise in the direction of travel. */
@NullMarked
package org.signalbench.sut.braking;

import org.jspecify.annotations.NullMarked;
