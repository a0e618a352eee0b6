/** Charts as SVG: plots, state bands and event marks, stacked over one horizontal axis. */
@NullMarked
package org.signalbench.reports.chart;

import org.jspecify.annotations.NullMarked;
