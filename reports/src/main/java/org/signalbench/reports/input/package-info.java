/** Reads users' files, whatever their encoding, and says where and why one cannot be used. */
@NullMarked
package org.signalbench.reports.input;

import org.jspecify.annotations.NullMarked;
