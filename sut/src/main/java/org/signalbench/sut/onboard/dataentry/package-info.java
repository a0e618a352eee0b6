/** Data entry in all levels (nets 2.2, 3.1 and 4.1). */
@NullMarked
package org.signalbench.sut.onboard.dataentry;

import org.jspecify.annotations.NullMarked;
