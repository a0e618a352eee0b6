package org.signalbench.reports.catalogue;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.input.Place;

/** One testable statement. */
public record Requirement(
        String id,
        @Nullable String title,
        String text,
        List<Source> sources,
        @Nullable String interpretation,
        @Nullable String justification,
        String subsystem,
        Place place) {

    /** A citation as written, such as "ATP 1.1.2", and the same with the document named by its title. */
    public record Source(String citation, String inFull) {}

    public Requirement {
        sources = List.copyOf(sources);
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
}
