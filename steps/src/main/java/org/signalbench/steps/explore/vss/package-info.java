/** The world in which the VSS logic is explored. */
@NullMarked
package org.signalbench.steps.explore.vss;

import org.jspecify.annotations.NullMarked;
