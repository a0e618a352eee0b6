@NullMarked
package org.signalbench.steps.field;

import org.jspecify.annotations.NullMarked;
