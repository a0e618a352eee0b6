package org.signalbench.steps.track;

import java.util.List;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Reference;

/** A position on the main way. No train would meet what a step puts beyond its end. */
public record WayPosition(double metres) implements Reference {
    @Override
    public void checkAgainst(List<Object> earlier) {
        LayoutFixture.among(earlier).ifPresent(fixture -> {
            if (metres > fixture.way().lengthM()) {
                throw new BadValue(
                        Numbers.exact(metres) + " m is too far: the main way is "
                                + Numbers.exact(fixture.way().lengthM()) + " m long",
                        "Give a position on it, or take a longer layout.");
            }
        });
    }
}
