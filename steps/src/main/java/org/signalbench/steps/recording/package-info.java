/** What crossed each interface in a scenario, kept for its trace, its charts and its failure message. */
@NullMarked
package org.signalbench.steps.recording;

import org.jspecify.annotations.NullMarked;
