/** A curve case as a table, as JSON and as a plot. */
@NullMarked
package org.signalbench.runner.curves;

import org.jspecify.annotations.NullMarked;
