package org.signalbench.steps.railway;

import io.cucumber.java.en.Given;
import java.util.ArrayList;
import java.util.List;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.onboard.Span;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.steps.track.WayPosition;
import org.signalbench.sut.atp.Signal;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.railway.Lineside;

/** The ATP codes, stop beacons and ETCS levels along one scenario's line. */
public final class LinesideSteps {
    private final List<Lineside.Zone<Signal>> codes = new ArrayList<>();
    private final List<Double> beaconsM = new ArrayList<>();
    private final List<Lineside.Zone<Level>> levels = new ArrayList<>();

    @Given("the ATP code is {speed-signal} {stretch}")
    @Step(
            meaning = "The antenna of an equipped train reads this there, and BD where no code is given.",
            example = "the ATP code is Speed40 from 0 m to 600 m",
            before = Railway.RAILWAY,
            needs = ScenarioLayout.LAYOUT,
            affects = EquippedTrains.AWAKE)
    public void code(Signal signal, Span span) {
        codes.add(new Lineside.Zone<>(span.fromM(), span.toM(), signal));
    }

    @Given("an ATP beacon at {position} signals stop")
    @Step(
            meaning = "It signals stop to each equipped train whose front passes it.",
            example = "an ATP beacon at 500 m signals stop",
            before = Railway.RAILWAY,
            needs = ScenarioLayout.LAYOUT,
            affects = EquippedTrains.AWAKE)
    public void beacon(WayPosition place) {
        beaconsM.add(place.metres());
    }

    @Given("the line is level {level} {stretch}")
    @Step(
            meaning = "Equips that part for the level, and announces each border 200 m before it. The rest is level 0.",
            example = "the line is level 1 from 600 m to 1500 m",
            before = Railway.RAILWAY,
            needs = ScenarioLayout.LAYOUT,
            affects = EquippedTrains.AWAKE)
    public void level(Level level, Span span) {
        levels.add(new Lineside.Zone<>(span.fromM(), span.toM(), level));
    }

    Lineside lineside(double speedKmh) {
        return new Lineside(List.copyOf(codes), List.copyOf(beaconsM), List.copyOf(levels), speedKmh);
    }
}
