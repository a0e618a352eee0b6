package org.signalbench.sut.braking;

import java.util.Locale;

/** No curve exists for these inputs. The message says why, in words for a driver or an engineer. */
public final class CurveError extends RuntimeException {
    CurveError(String format, Object... values) {
        super(String.format(Locale.ROOT, format, values), null, false, false);
    }
}
