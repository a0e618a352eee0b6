package org.signalbench.steps.track;

import io.cucumber.java.en.Given;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.language.Step;
import org.signalbench.sut.track.Layout;
import org.signalbench.sut.track.Track;
import org.signalbench.sut.track.Way;

/** The layout of one scenario, and the step that names it. */
public final class ScenarioLayout {
    /** What a step that uses the layout {@code needs}. */
    public static final String LAYOUT = "a layout";

    private @Nullable LayoutFixture fixture;

    @Given("the layout {layout}")
    @Step(
            meaning = "Takes the track from a fixture. The names in later steps are checked against it.",
            example = "the layout \"three-ttd-line\"",
            starts = LAYOUT)
    public void use(LayoutFixture named) {
        fixture = named;
    }

    public Layout layout() {
        return fixture().layout();
    }

    public Track track() {
        return fixture().track();
    }

    public Way way() {
        return fixture().way();
    }

    public <T> T part(LayoutPart<T> part) {
        return fixture().part(part);
    }

    /** For steps that work with a layout or without one. */
    public Optional<LayoutFixture> named() {
        return Optional.ofNullable(fixture);
    }

    private LayoutFixture fixture() {
        if (fixture == null) {
            throw new Inconclusive("The scenario has not named a layout.");
        }
        return fixture;
    }
}
