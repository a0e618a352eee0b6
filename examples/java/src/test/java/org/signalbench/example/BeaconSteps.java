package org.signalbench.example;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.time.Duration;
import java.util.Map;
import org.signalbench.api.StepContext;

/** Steps of our own, beside the built-in ones. */
public final class BeaconSteps {
    private final StepContext scenario;

    public BeaconSteps(StepContext scenario) {
        this.scenario = scenario;
    }

    @When("the train passes {int} stop beacons")
    public void passBeacons(int count) {
        for (int i = 0; i < count; i++) {
            scenario.send("ATP", Map.of("type", "beacon-stop"));
            scenario.pass(Duration.ofSeconds(1));
        }
    }

    @Then("the emergency brake was requested {int} times")
    public void brakeRequested(int expected) {
        long count = scenario.takeOutputs("ATP").stream()
                .filter(output -> "ebrake".equals(output.get("type")))
                .count();
        if (count != expected) {
            throw scenario.mismatch(expected + " requests for the emergency brake", count + " requests");
        }
    }
}
