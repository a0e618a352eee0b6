package org.signalbench.steps.positioning;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.signalbench.steps.language.Reference;
import org.signalbench.steps.language.Words;
import org.signalbench.steps.onboard.LaidBalise;
import org.signalbench.steps.track.LayoutFixture;
import org.signalbench.sut.etcs.MappedBalise;

/** Balises that a check names. */
public record BaliseNames(List<String> ids) implements Reference {
    @Override
    public void checkAgainst(List<Object> earlier) {
        List<String> known = earlier.stream().flatMap(BaliseNames::in).toList();
        ids.forEach(id -> Words.choose(id, known, name -> name, "a balise of this scenario"));
    }

    /** The balises that a step's argument lays or lists. */
    public static Stream<String> in(Object argument) {
        return in(argument, kind -> true);
    }

    public static Stream<String> physicalIn(Object argument) {
        return in(argument, kind -> kind == MappedBalise.Kind.PHYSICAL);
    }

    private static Stream<String> in(Object argument, Predicate<MappedBalise.Kind> wanted) {
        if (argument instanceof LayoutFixture layout) {
            return layout.part(LayoutSurvey.PART).balises().ids(wanted);
        }
        if (argument instanceof BaliseList list) {
            return list.ids(wanted);
        }
        return argument instanceof LaidBalise laid ? Stream.of(laid.id()) : Stream.empty();
    }

    @Override
    public String toString() {
        return ids.isEmpty() ? "no balise" : (ids.size() == 1 ? "balise " : "balises ") + String.join(", ", ids);
    }
}
