/** The command line: one class for each command. */
@NullMarked
package org.signalbench.runner;

import org.jspecify.annotations.NullMarked;
