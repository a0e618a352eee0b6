/** A team's own implementation. */
@NullMarked
package org.signalbench.example;

import org.jspecify.annotations.NullMarked;
