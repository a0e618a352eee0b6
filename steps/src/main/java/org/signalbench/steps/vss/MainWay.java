package org.signalbench.steps.vss;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.track.LayoutFixture;
import org.signalbench.steps.track.LayoutName;
import org.signalbench.sut.track.Stretch;
import org.signalbench.sut.track.Stretches;
import org.signalbench.sut.track.Way;

/** Checks names against the part of a layout that the VSS logic looks after. */
final class MainWay {
    private MainWay() {}

    static void checkVss(String id, List<Object> earlier) {
        check(LayoutName.vss(id), Way::vss, earlier);
    }

    static void checkTtd(String id, List<Object> earlier) {
        check(LayoutName.ttd(id), Way::ttds, earlier);
    }

    private static void check(LayoutName name, Function<Way, Stretches> ofItsKind, List<Object> earlier) {
        name.checkAgainst(earlier);
        if (among(earlier)
                .filter(way -> ofItsKind.apply(way).indexOf(name.id()) < 0)
                .isPresent()) {
            throw new BadValue(
                    name + " is not on the layout's main way, which is all that the VSS logic looks after",
                    "Name one on the way through the layout's first section, with facing points normal.");
        }
    }

    static Optional<Way> among(List<Object> earlier) {
        return LayoutFixture.among(earlier).map(LayoutFixture::way);
    }

    static Stretch vss(Way way, String id) {
        return way.vss().get(way.vss().indexOf(id));
    }
}
