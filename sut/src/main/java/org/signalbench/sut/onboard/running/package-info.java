/** Ordinary running under an RBC: authorities, reports, orders, texts, and the cases that net 4 only names. */
@NullMarked
package org.signalbench.sut.onboard.running;

import org.jspecify.annotations.NullMarked;
