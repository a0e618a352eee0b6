/** A schematic plan of any layout, placed automatically, with what is locked, occupied and shown on it. */
@NullMarked
package org.signalbench.steps.diagram;

import org.jspecify.annotations.NullMarked;
