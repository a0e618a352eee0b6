@NullMarked
package org.signalbench.sut.rbc;

import org.jspecify.annotations.NullMarked;
