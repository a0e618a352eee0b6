/** The interlocking of "SNCF Model Reduction": five kinds of state graph, which {@code Expansion} instantiates from a layout. */
@NullMarked
package org.signalbench.sut.interlocking;

import org.jspecify.annotations.NullMarked;
