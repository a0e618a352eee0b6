/** What a layout file says about routes: listed or derived, their wheel detectors, and a written control table. */
@NullMarked
package org.signalbench.steps.routes;

import org.jspecify.annotations.NullMarked;
