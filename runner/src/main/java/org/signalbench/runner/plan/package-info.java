/** Turns the command line's paths and filters into a checked list of scenarios to run. */
@NullMarked
package org.signalbench.runner.plan;

import org.jspecify.annotations.NullMarked;
