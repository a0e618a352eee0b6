/** Steps that repeat a scenario with many seeds, and judge how likely something is. */
@NullMarked
package org.signalbench.steps.statistics;

import org.jspecify.annotations.NullMarked;
