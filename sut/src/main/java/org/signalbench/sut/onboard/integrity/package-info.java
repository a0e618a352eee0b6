/** Whether the train is complete, from each source that net 5.4 names. */
@NullMarked
package org.signalbench.sut.onboard.integrity;

import org.jspecify.annotations.NullMarked;
