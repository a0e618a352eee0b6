/** Steps that drive the VSS logic and judge it by its messages alone. */
@NullMarked
package org.signalbench.steps.vss;

import org.jspecify.annotations.NullMarked;
