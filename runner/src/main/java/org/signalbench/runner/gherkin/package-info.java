/** Parses feature files, and refuses what Gherkin would accept and misread. */
@NullMarked
package org.signalbench.runner.gherkin;

import org.jspecify.annotations.NullMarked;
