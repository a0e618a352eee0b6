@NullMarked
package org.signalbench.steps.rbc;

import org.jspecify.annotations.NullMarked;
