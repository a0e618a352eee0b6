@NullMarked
package org.signalbench.sut.track;

import org.jspecify.annotations.NullMarked;
