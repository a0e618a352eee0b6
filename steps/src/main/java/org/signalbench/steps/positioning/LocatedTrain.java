package org.signalbench.steps.positioning;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.signalbench.sut.etcs.MappedBalise;
import org.signalbench.sut.positioning.PositioningOutput;
import org.signalbench.sut.railway.Localisation;

/** One train's localisation unit, and what it has said so far. */
final class LocatedTrain {
    private final Localisation unit;
    private Course course;
    private final Map<BaliseOutcome, List<String>> balises = new EnumMap<>(BaliseOutcome.class);
    private BiConsumer<BaliseOutcome, String> onBalise = (outcome, balise) -> {};
    private double widestM;

    LocatedTrain(Localisation unit, Course course) {
        this.unit = unit;
        this.course = course;
        unit.port().watch(output -> take(output.message()));
        lay(unit.site().balises());
    }

    Localisation unit() {
        return unit;
    }

    Course course() {
        return course;
    }

    double widestM() {
        return widestM;
    }

    BaliseNames balises(BaliseOutcome outcome) {
        return new BaliseNames(List.copyOf(balises.getOrDefault(outcome, List.of())));
    }

    void onBalise(BiConsumer<BaliseOutcome, String> listener) {
        onBalise = listener;
    }

    void reroute(BaliseList route) {
        List<MappedBalise> onCourse = route.along(course);
        lay(onCourse);
        unit.reroute(new Localisation.Site(onCourse, unit.site().coverage()));
    }

    /** The balises of the old way are taken up, since those of both ways may now lie elsewhere for the train. */
    void divert(Course next, Localisation.Site site) {
        course = next;
        unit.sensors().balises().clear();
        lay(site.balises());
        unit.reroute(site);
    }

    private void lay(List<MappedBalise> mapped) {
        mapped.stream()
                .filter(balise -> balise.kind() == MappedBalise.Kind.PHYSICAL)
                .forEach(balise -> unit.sensors().balises().placeIfNew(balise.id(), balise.positionM()));
    }

    private void take(PositioningOutput output) {
        if (output instanceof PositioningOutput.Estimate estimate) {
            widestM = Math.max(widestM, estimate.location().confidenceM());
        } else if (output instanceof PositioningOutput.BaliseAccepted news) {
            note(BaliseOutcome.ACCEPTED, news.balise());
        } else if (output instanceof PositioningOutput.BaliseRefused news) {
            note(BaliseOutcome.REFUSED, news.balise());
        } else if (output instanceof PositioningOutput.BaliseMissed news) {
            note(BaliseOutcome.MISSED, news.balise());
        }
    }

    private void note(BaliseOutcome outcome, String balise) {
        balises.computeIfAbsent(outcome, key -> new ArrayList<>()).add(balise);
        onBalise.accept(outcome, balise);
    }
}
