/** From authority and track description to curves, and from curves to warning and brake (net 5.1). */
@NullMarked
package org.signalbench.sut.onboard.supervision;

import org.jspecify.annotations.NullMarked;
