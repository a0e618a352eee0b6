package org.signalbench.reports.catalogue;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.input.Place;

/**
 * One testable statement. {@code group} is the headings above it, joined by {@link #GROUP_SEPARATOR}. {@code reqifId}
 * is its identifier in the ReqIF file that it came from.
 */
public record Requirement(
        String id,
        @Nullable String title,
        String text,
        List<Source> sources,
        @Nullable String interpretation,
        @Nullable String justification,
        @Nullable String group,
        @Nullable String reqifId,
        String subsystem,
        Place place) {

    public static final String GROUP_SEPARATOR = " > ";

    private static final Pattern SPACING = Pattern.compile("[\\s\\h\\v]+");

    /** A citation as written, such as "ATP 1.1.2", and the same with the document named by its title. */
    public record Source(String citation, String inFull) {
        public static Source of(String citation) {
            return new Source(citation, citation);
        }
    }

    public Requirement {
        sources = List.copyOf(sources);
    }

    public Requirement inSubsystem(String other) {
        return new Requirement(id, title, text, sources, interpretation, justification, group, reqifId, other, place);
    }

    public String heading() {
        return title == null ? id : id + " " + title;
    }

    /** The title, or the text where there is none. */
    public String caption() {
        return title == null ? text : title;
    }

    public List<String> citations() {
        return sources.stream().map(Source::citation).toList();
    }

    /** The text as it is compared. A space is never dropped altogether: "not able" is not "notable". */
    public String wording() {
        return wordingOf(text);
    }

    public static String wordingOf(String text) {
        return SPACING.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
    }
}
