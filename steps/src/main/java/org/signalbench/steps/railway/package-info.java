@NullMarked
package org.signalbench.steps.railway;

import org.jspecify.annotations.NullMarked;
