/** Steps for running under an RBC: the on-board alone, and linked to the RBC by a radio. */
@NullMarked
package org.signalbench.steps.running;

import org.jspecify.annotations.NullMarked;
