/** Virtual time, and the messages-in, messages-out shape that every subsystem has. */
@NullMarked
package org.signalbench.sut.kernel;

import org.jspecify.annotations.NullMarked;
