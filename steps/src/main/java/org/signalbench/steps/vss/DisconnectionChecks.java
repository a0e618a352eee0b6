package org.signalbench.steps.vss;

import static org.signalbench.steps.vss.VssWatch.VSS_LOGIC;

import io.cucumber.java.en.Then;
import java.util.List;
import java.util.stream.Collectors;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.track.TrainName;

/** Judges which trains the VSS logic has declared disconnected. Each check takes the messages since the last. */
public final class DisconnectionChecks {
    private final Bench bench;
    private final VssWatch logic;

    public DisconnectionChecks(Bench bench, VssWatch logic) {
        this.bench = bench;
        this.logic = logic;
    }

    @Then("the VSS logic has declared {train} disconnected")
    @Step(
            meaning = "Since the last such check, the VSS logic has said so once, and of no other train.",
            example = "the VSS logic has declared train A disconnected",
            needs = VSS_LOGIC)
    public void declared(TrainName train) {
        expect(List.of(train));
    }

    @Then("the VSS logic has declared nobody disconnected")
    @Step(
            meaning = "Since the last such check, the VSS logic has declared no train disconnected.",
            example = "the VSS logic has declared nobody disconnected",
            needs = VSS_LOGIC)
    public void declaredNobody() {
        expect(List.of());
    }

    private void expect(List<TrainName> expected) {
        List<TrainName> declared = logic.takeDisconnections();
        if (!declared.equals(expected)) {
            throw bench.mismatch(describe(expected), describe(declared));
        }
    }

    private static String describe(List<TrainName> trains) {
        String names = trains.stream().map(TrainName::toString).collect(Collectors.joining(", then "));
        return "declared disconnected: " + (trains.isEmpty() ? "nobody" : names);
    }
}
