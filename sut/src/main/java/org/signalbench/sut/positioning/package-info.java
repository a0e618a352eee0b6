/** A train's localisation unit, which works from physical and virtual balises and from odometry. */
@NullMarked
package org.signalbench.sut.positioning;

import org.jspecify.annotations.NullMarked;
