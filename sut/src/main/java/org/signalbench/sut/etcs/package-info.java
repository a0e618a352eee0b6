@NullMarked
package org.signalbench.sut.etcs;

import org.jspecify.annotations.NullMarked;
