/** Writes the report folder, and reads an earlier one. */
@NullMarked
package org.signalbench.reports.output;

import org.jspecify.annotations.NullMarked;
