/** The steps, fixtures and chart of trains that find their position by balises and GNSS. */
@NullMarked
package org.signalbench.steps.positioning;

import org.jspecify.annotations.NullMarked;
