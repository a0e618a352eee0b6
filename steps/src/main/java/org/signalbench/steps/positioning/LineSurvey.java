package org.signalbench.steps.positioning;

import io.cucumber.java.en.Given;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.onboard.Span;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.sut.etcs.MappedBalise;
import org.signalbench.sut.hardware.GnssCoverage;
import org.signalbench.sut.hardware.GnssEnvironment;
import org.signalbench.sut.kernel.Distance;
import org.signalbench.sut.positioning.Accuracies;
import org.signalbench.sut.railway.Localisation;

/** One scenario's balises, GNSS environments and accuracies, and the steps that set them. */
public final class LineSurvey {
    private static final String STANDARD_ENVIRONMENT = "open-sky";

    private record Surroundings(Extent extent, GnssEnvironment environment) {}

    private final Bench bench;
    private final ScenarioLayout layout;
    private final List<Surroundings> surroundings = new ArrayList<>();
    private @Nullable BaliseList balises;
    private Accuracies accuracies = Accuracies.STANDARD;

    public LineSurvey(Bench bench, ScenarioLayout layout) {
        this.bench = bench;
        this.layout = layout;
    }

    @Given("the positioning accuracies {accuracies}")
    @Step(
            meaning = "Takes the fixed terms of L_doubt from a fixture. Otherwise Q_LOCACC is 12 m, EVbdAcc is 5 m, and"
                    + " odometry adds 5 m and 5 %.",
            example = "the positioning accuracies \"published-model\"",
            before = LocatedTrains.LOCALISATION)
    public void useAccuracies(Accuracies named) {
        accuracies = named;
    }

    @Given("the line has these balises")
    @Step(
            meaning = "Puts them into the trains' databases and lays the physical ones, in place of any listed before"
                    + " or in the layout.",
            example = "the line has these balises\n| balise | kind | position |\n| P1 | physical | 1000 m |\n"
                    + "| V2 | virtual | 2000 m |",
            before = LocatedTrains.LOCALISATION)
    public void useBalises(BaliseList listed) {
        balises = listed;
    }

    @Given("the GNSS environment is {gnss-environment}")
    @Step(
            meaning = "For the whole line, whatever was set before. Where nothing is set, it is \"open-sky\".",
            example = "the GNSS environment is \"forest\"",
            before = LocatedTrains.LOCALISATION)
    public void everywhere(GnssEnvironment environment) {
        surroundings.add(new Surroundings(Extent.EVERYWHERE, environment));
    }

    @Given("the GNSS environment is {gnss-environment} {stretch}")
    @Step(
            meaning = "For that part of the main way, whatever was set there before.",
            example = "the GNSS environment is \"tunnel\" from 2000 m to 3000 m",
            before = LocatedTrains.LOCALISATION)
    public void within(GnssEnvironment environment, Span span) {
        surroundings.add(new Surroundings(new Extent(null, span.fromM(), span.toM()), environment));
    }

    @Given("GNSS fixes are exact, with a protection level of {distance}")
    @Step(
            meaning = "An environment for the whole line with nothing random in it, for figures worked out by hand.",
            example = "GNSS fixes are exact, with a protection level of 10 m",
            before = LocatedTrains.LOCALISATION)
    public void exact(Distance protectionLevel) {
        everywhere(EnvironmentFile.exact(protectionLevel.metres()));
    }

    Accuracies accuracies() {
        return accuracies;
    }

    Localisation.Site along(Course course) {
        GnssCoverage coverage = new GnssCoverage(EnvironmentFile.named(STANDARD_ENVIRONMENT, bench.fixtures()));
        BiConsumer<Extent, GnssEnvironment> cover = (extent, environment) ->
                course.place(extent).forEach(span -> coverage.set(span.fromM(), span.toM(), environment));
        Optional<LayoutSurvey> inLayout = layout.named().map(fixture -> fixture.part(LayoutSurvey.PART));
        inLayout.ifPresent(survey -> survey.forEachEnvironment(bench.fixtures(), cover));
        surroundings.forEach(each -> cover.accept(each.extent(), each.environment()));
        List<MappedBalise> onCourse = Optional.ofNullable(balises)
                .or(() -> inLayout.map(LayoutSurvey::balises))
                .map(list -> list.along(course))
                .orElse(List.of());
        return new Localisation.Site(onCourse, coverage);
    }
}
