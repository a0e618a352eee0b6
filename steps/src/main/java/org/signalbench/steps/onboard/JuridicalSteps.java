package org.signalbench.steps.onboard;

import static org.signalbench.steps.onboard.OnboardBench.ONBOARD;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.DataTableType;
import io.cucumber.java.en.Then;
import java.util.List;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Step;
import org.signalbench.sut.etcs.Mode;

/** Judges what the on-board has given its juridical recorder. */
public final class JuridicalSteps {
    public record Speeds(List<String> inOrder) {}

    private final Bench bench;
    private final OnboardBench onboard;

    public JuridicalSteps(Bench bench, OnboardBench onboard) {
        this.bench = bench;
        this.onboard = onboard;
    }

    @DataTableType
    public Speeds speeds(DataTable table) {
        return new Speeds(Cells.rows(table, "time", "speed").stream()
                .map(row -> new JuridicalRecord.SpeedAt(
                                Quantities.parseDuration(row.get("time")).toMillis(),
                                Quantities.parseSpeed(row.get("speed")).kmh())
                        .toString())
                .toList());
    }

    @Then("the juridical record holds every telegram so far")
    @Step(
            meaning = "Each telegram that went in or out is recorded once, but for the odometer's, and no other is.",
            example = "the juridical record holds every telegram so far",
            needs = ONBOARD)
    public void everyTelegram() {
        List<String> faults = onboard.juridical().faults();
        if (!faults.isEmpty()) {
            throw bench.mismatch("the juridical record holds every telegram, and no other", String.join("\n", faults));
        }
    }

    @Then("the juridical record holds the mode changes {modes}")
    @Step(
            meaning = "Exactly these new modes are recorded, in this order, since the start.",
            example = "the juridical record holds the mode changes \"FS, PT\"",
            needs = ONBOARD)
    public void modes(OnboardParameters.Names modes) {
        onboard.expect(
                "the recorded modes are",
                OnboardParameters.list(modes.inOrder()),
                OnboardParameters.list(
                        onboard.juridical().modes().stream().map(Mode::name).toList()));
    }

    @Then("the juridical record holds these speeds")
    @Step(
            meaning = "Exactly these speeds are recorded, at these times since the start.",
            example = "the juridical record holds these speeds\n| time | speed |\n| 0 s | 10 km/h |",
            needs = ONBOARD)
    public void speedsAre(Speeds speeds) {
        onboard.expect(
                "the recorded speeds are",
                OnboardParameters.list(speeds.inOrder()),
                OnboardParameters.list(onboard.juridical().speeds().stream()
                        .map(Object::toString)
                        .toList()));
    }
}
