/** Steps that work a signal box, the monitors that watch it, and its charts. All judge by messages and by the real track. */
@NullMarked
package org.signalbench.steps.interlocking;

import org.jspecify.annotations.NullMarked;
