/** The parts that all steps are made of: their documentation, and the values that they take. */
@NullMarked
package org.signalbench.steps.language;

import org.jspecify.annotations.NullMarked;
