/** The emergencies of net 4.4. Each has its own brake demand, so that the end of one never releases another's. */
@NullMarked
package org.signalbench.sut.onboard.emergency;

import org.jspecify.annotations.NullMarked;
