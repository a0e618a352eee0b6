/** The requirements, as the catalogue files give them. */
@NullMarked
package org.signalbench.reports.catalogue;

import org.jspecify.annotations.NullMarked;
