@NullMarked
package org.signalbench.sut.hardware;

import org.jspecify.annotations.NullMarked;
