/** Routes as they follow from the track: static data that the interlocking, the hardware and the RBC share. */
@NullMarked
package org.signalbench.sut.routes;

import org.jspecify.annotations.NullMarked;
