@NullMarked
package org.signalbench.steps.track;

import org.jspecify.annotations.NullMarked;
