/** Puts a team's own implementation, a program or a Java class, in the place of a subsystem. */
@NullMarked
package org.signalbench.steps.adapter;

import org.jspecify.annotations.NullMarked;
