/** The adapter protocol: messages as JSON, their schemas, and the built-in subsystems behind it. */
@NullMarked
package org.signalbench.steps.protocol;

import org.jspecify.annotations.NullMarked;
