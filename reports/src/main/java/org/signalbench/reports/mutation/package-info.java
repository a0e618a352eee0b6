/** How many planted faults the scenarios catch: the measurement, its file and its page. */
@NullMarked
package org.signalbench.reports.mutation;

import org.jspecify.annotations.NullMarked;
