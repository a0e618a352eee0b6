/** What a team's own Java code may use. Unlike the other packages, it keeps working from one release to the next. */
@NullMarked
package org.signalbench.api;

import org.jspecify.annotations.NullMarked;
