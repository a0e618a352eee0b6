/** The step language. This package and those below it are Cucumber's glue. */
@NullMarked
package org.signalbench.steps;

import org.jspecify.annotations.NullMarked;
