/** Steps that drive the ATP and judge it by its messages alone. */
@NullMarked
package org.signalbench.steps.atp;

import org.jspecify.annotations.NullMarked;
