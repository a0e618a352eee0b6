/** Random campaigns on the whole railway, and counterexamples as files. */
@NullMarked
package org.signalbench.runner.explore;

import org.jspecify.annotations.NullMarked;
