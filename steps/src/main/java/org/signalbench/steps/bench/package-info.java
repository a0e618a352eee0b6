/** What the steps of one scenario share: the simulation, the one wait, and the ways in which a step can fail. */
@NullMarked
package org.signalbench.steps.bench;

import org.jspecify.annotations.NullMarked;
