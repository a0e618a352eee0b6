/** Plants PIT's faults in the railway one at a time, and performs the scenarios against each. */
@NullMarked
package org.signalbench.runner.mutation;

import org.jspecify.annotations.NullMarked;
