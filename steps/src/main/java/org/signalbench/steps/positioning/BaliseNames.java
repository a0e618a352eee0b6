package org.signalbench.steps.positioning;

import java.util.List;
import java.util.stream.Stream;
import org.signalbench.steps.language.Reference;
import org.signalbench.steps.language.Words;
import org.signalbench.steps.track.LayoutFixture;

/** Balises that a check names. */
public record BaliseNames(List<String> ids) implements Reference {
    @Override
    public void checkAgainst(List<Object> earlier) {
        List<String> known = earlier.stream().flatMap(BaliseNames::givenBy).toList();
        ids.forEach(id -> Words.choose(id, known, name -> name, "a balise of this scenario"));
    }

    private static Stream<String> givenBy(Object argument) {
        if (argument instanceof LayoutFixture layout) {
            return layout.part(LayoutSurvey.PART).balises().ids();
        }
        if (argument instanceof BaliseList list) {
            return list.ids();
        }
        // The name in "balise X1 really lies at 500 m".
        return argument instanceof String name ? Stream.of(name) : Stream.empty();
    }

    @Override
    public String toString() {
        return ids.isEmpty() ? "no balise" : (ids.size() == 1 ? "balise " : "balises ") + String.join(", ", ids);
    }
}
