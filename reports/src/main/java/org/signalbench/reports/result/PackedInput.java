package org.signalbench.reports.result;

import java.util.List;
import java.util.Locale;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.text.Sha256;

/** A file that the run read, and its place in the report. {@code notes} says what was guessed or left out in it. */
public record PackedInput(Role role, InputFile original, String file, List<String> notes) {
    public static final String FEATURES = "inputs/features";
    public static final String FIXTURES = "inputs/fixtures";
    public static final String OTHERS = "inputs/given";

    public enum Role {
        FEATURE,
        CATALOGUE,
        LOCK,
        FIXTURE,
        CAMPAIGN;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public String sha256() {
        return Sha256.of(original.bytes());
    }
}
