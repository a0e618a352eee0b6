/** The step language as Cucumber finds it, for listing steps and for checking them before a run. */
@NullMarked
package org.signalbench.runner.language;

import org.jspecify.annotations.NullMarked;
