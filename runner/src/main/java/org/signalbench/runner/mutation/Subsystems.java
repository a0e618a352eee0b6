package org.signalbench.runner.mutation;

import java.util.List;
import java.util.Map;

/** Says under which name each package of the railway is counted. Every package is counted exactly once. */
public final class Subsystems {
    private static final String THE_REST = "railway";
    public static final List<String> NAMES =
            List.of("atp", "interlocking", "onboard", "positioning", THE_REST, "rbc", "vss");

    /** Shared code goes to the subsystem that uses it most. */
    private static final Map<String, String> SHARED =
            Map.of("braking", "onboard", "etcs", "onboard", "routes", "interlocking");

    private Subsystems() {}

    /** {@code file} is below the railway's top package. */
    static String of(String file) {
        String top = file.substring(0, Math.max(0, file.indexOf('/')));
        return NAMES.contains(top) ? top : SHARED.getOrDefault(top, THE_REST);
    }
}
