/** Numbers, tables and escaping, as every report writes them. */
@NullMarked
package org.signalbench.reports.text;

import org.jspecify.annotations.NullMarked;
