package org.signalbench.reports.result;

import java.util.List;

/** A team's own subsystem. {@code identities} holds each name and version that it gave: one, unless it broke or changed. */
public record OutsideImplementation(String subsystem, String command, List<String> identities) {
    public String description() {
        return (identities.isEmpty()
                        ? "\"" + command + "\", which gave no name or was not started,"
                        : String.join(" and ", identities))
                + " as the " + subsystem;
    }
}
