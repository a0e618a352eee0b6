/** Breadth-first search of a subsystem in a small world, and the scenario that tells what it found. */
@NullMarked
package org.signalbench.steps.explore.search;

import org.jspecify.annotations.NullMarked;
