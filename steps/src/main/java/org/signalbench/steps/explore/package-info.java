/** The steps that search every state of a subsystem. */
@NullMarked
package org.signalbench.steps.explore;

import org.jspecify.annotations.NullMarked;
