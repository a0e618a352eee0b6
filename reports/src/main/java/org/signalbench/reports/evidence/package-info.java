/** A report as evidence: reading it again, verifying it, signing it, and comparing two. */
@NullMarked
package org.signalbench.reports.evidence;

import org.jspecify.annotations.NullMarked;
