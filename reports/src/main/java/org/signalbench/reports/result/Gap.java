package org.signalbench.reports.result;

import java.util.Locale;
import org.signalbench.reports.catalogue.Requirement;

/** Something that keeps a run from passing although no scenario failed. */
public record Gap(Requirement requirement, Kind kind, String message) {
    public enum Kind {
        UNCOVERED,
        SUSPECT;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Gap uncovered(Requirement requirement) {
        return new Gap(requirement, Kind.UNCOVERED, "no scenario has the tag @req:" + requirement.id());
    }

    static Gap suspect(Requirement requirement, String acceptedWording) {
        return new Gap(
                requirement,
                Kind.SUSPECT,
                requirement.id() + " has changed since its scenarios were reviewed\n  old: " + acceptedWording
                        + "\n  new: " + requirement.wording()
                        + "\n  Review them against the new text, then run: signalbench accept " + requirement.id());
    }

    public String title() {
        return kind == Kind.UNCOVERED ? "No scenario covers " + requirement.id() : requirement.id() + " is suspect";
    }
}
