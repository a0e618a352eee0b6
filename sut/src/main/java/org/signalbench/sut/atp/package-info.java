/** The national train protection system that runs beside ERTMS. */
@NullMarked
package org.signalbench.sut.atp;

import org.jspecify.annotations.NullMarked;
