/** Runs a plan with Cucumber on the JUnit Platform, and turns its events into results. */
@NullMarked
package org.signalbench.runner.execution;

import org.jspecify.annotations.NullMarked;
