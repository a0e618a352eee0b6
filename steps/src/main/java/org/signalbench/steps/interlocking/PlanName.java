package org.signalbench.steps.interlocking;

import java.util.List;
import java.util.function.Function;
import org.signalbench.steps.language.Reference;
import org.signalbench.steps.routes.LayoutRoutes;
import org.signalbench.steps.track.LayoutFixture;
import org.signalbench.steps.track.LayoutName;
import org.signalbench.sut.routes.WheelDetector;

/** The name of a route or wheel detector in a step, which the scenario's layout must hold. */
public final class PlanName implements Reference {
    private final String id;
    private final String noun;
    private final Function<LayoutRoutes, List<String>> namesOfItsKind;

    private PlanName(String id, String noun, Function<LayoutRoutes, List<String>> namesOfItsKind) {
        this.id = id;
        this.noun = noun;
        this.namesOfItsKind = namesOfItsKind;
    }

    static PlanName route(String id) {
        return new PlanName(id, "route", LayoutRoutes::routeIds);
    }

    static PlanName wheelDetector(String id) {
        return new PlanName(
                id,
                "wheel detector",
                routes -> routes.plan().wheelDetectors().stream()
                        .map(WheelDetector::id)
                        .toList());
    }

    public String id() {
        return id;
    }

    @Override
    public void checkAgainst(List<Object> earlier) {
        LayoutFixture.among(earlier)
                .ifPresent(fixture -> LayoutName.requireAmong(
                        namesOfItsKind.apply(fixture.part(LayoutRoutes.PART)), id, noun, fixture.track()));
    }
}
