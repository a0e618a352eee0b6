package org.signalbench.api;

import java.util.List;
import java.util.Map;

/**
 * A team's own subsystem, inside the harness's process. It is the adapter protocol without the pipe: each map has the
 * fields of the protocol's JSON object, as strings, numbers, booleans, lists and maps.
 *
 * <p>The class needs a public constructor without parameters. An instance is used by one thread at a time.
 */
public interface Implementation {
    /** For the reports. */
    String name();

    String version();

    /** Opens a scenario, with fresh state at time 0. {@code subsystem} is the name that {@code --sut} gave. */
    void start(String subsystem, Map<String, Object> config);

    /** Handles a message. Each output has "time_ms", "type", the fields of its type and, optionally, "rule". */
    List<Map<String, Object>> input(long timeMs, Map<String, Object> message);

    /** Returns what fell due up to and including the given time. */
    List<Map<String, Object>> advance(long timeMs);
}
