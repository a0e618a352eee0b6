/** Net 1, and the ways out of service: desk, power, self test, awakening, system failure and isolation. */
@NullMarked
package org.signalbench.sut.onboard.startup;

import org.jspecify.annotations.NullMarked;
