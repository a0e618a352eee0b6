/** The safety monitors' common ground: what must never happen, and what a scenario makes of it when it does. */
@NullMarked
package org.signalbench.steps.monitors;

import org.jspecify.annotations.NullMarked;
