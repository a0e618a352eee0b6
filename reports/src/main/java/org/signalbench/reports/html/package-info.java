/** index.html, the page for an assessor. */
@NullMarked
package org.signalbench.reports.html;

import org.jspecify.annotations.NullMarked;
