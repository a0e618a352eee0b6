package org.signalbench.steps.track;

import java.util.List;
import java.util.stream.Stream;
import org.signalbench.reports.input.Nearest;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Reference;
import org.signalbench.sut.track.Stretch;
import org.signalbench.sut.track.Stretches;
import org.signalbench.sut.track.Way;

/** A VSS or TTD in a step that measures along the main way, on which it must therefore lie. */
public record WayStretch(String id) implements Reference {
    public Stretch on(Way way) {
        for (Stretches stretches : List.of(way.vss(), way.ttds())) {
            int index = stretches.indexOf(id);
            if (index >= 0) {
                return stretches.get(index);
            }
        }
        List<String> known = Stream.concat(way.vss().all().stream(), way.ttds().all().stream())
                .map(Stretch::id)
                .distinct()
                .toList();
        throw new BadValue("the layout's main way has no VSS or TTD \"" + id + "\"", Nearest.hint(id, known));
    }

    @Override
    public void checkAgainst(List<Object> earlier) {
        LayoutFixture.among(earlier).ifPresent(fixture -> on(fixture.way()));
    }
}
