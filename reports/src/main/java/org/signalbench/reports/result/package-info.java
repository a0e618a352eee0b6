/** The one immutable result of a run. Every report and the exit code come from it. */
@NullMarked
package org.signalbench.reports.result;

import org.jspecify.annotations.NullMarked;
