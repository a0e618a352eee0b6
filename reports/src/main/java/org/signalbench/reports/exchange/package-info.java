/** Requirements on their way from and to other tools. */
@NullMarked
package org.signalbench.reports.exchange;

import org.jspecify.annotations.NullMarked;
