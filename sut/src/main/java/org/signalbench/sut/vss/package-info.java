/** The VSS logic of Hybrid ERTMS/ETCS Level 3 Principles, 16E042 version 1C. Numbers in comments are its clauses. */
@NullMarked
package org.signalbench.sut.vss;

import org.jspecify.annotations.NullMarked;
