@NullMarked
package org.signalbench.sut.railway;

import org.jspecify.annotations.NullMarked;
