package org.signalbench.steps.rbc;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.HashSet;
import java.util.Set;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.interlocking.PlanName;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.routes.LayoutRoutes;
import org.signalbench.steps.track.LayoutName;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.kernel.Port;
import org.signalbench.sut.rbc.RbcConfig;
import org.signalbench.sut.rbc.RbcInput;
import org.signalbench.sut.rbc.RbcOutput;

/** The RBC alone, with the scenario playing its interlocking as well. */
public final class RbcRouteSteps {
    private static final String ROUTES = "the RBC on its own with routes";

    private final Bench bench;
    private final ScenarioLayout layout;
    private final RbcSettings settings;
    private final RbcChecks checks;
    private final Set<String> inUse = new HashSet<>();

    public RbcRouteSteps(Bench bench, ScenarioLayout layout, RbcSettings settings, RbcChecks checks) {
        this.bench = bench;
        this.layout = layout;
        this.settings = settings;
        this.checks = checks;
    }

    @ParameterType(name = "locked-released", value = "locked|released")
    @Parameter("locked, or released")
    public Boolean locked(String word) {
        return word.equals("locked");
    }

    @ParameterType(name = "proceed-stop", value = "proceed|stop")
    @Parameter("proceed, or stop")
    public Boolean proceeds(String word) {
        return word.equals("proceed");
    }

    @ParameterType(name = "needs-or-not", value = "needs|does not need")
    @Parameter("needs, or does not need")
    public Boolean needs(String words) {
        return words.equals("needs");
    }

    @Given("the RBC works from {authority-basis} states and the layout's routes")
    @Step(
            meaning = "Starts the RBC on its own. It knows no route to be locked, and every signal to be at stop.",
            example = "the RBC works from TTD states and the layout's routes",
            needs = ScenarioLayout.LAYOUT,
            starts = {RbcSettings.RBC, RbcSteps.RBC_ALONE, ROUTES})
    public void start(RbcConfig.Basis basis) {
        Port<RbcInput, RbcOutput> port =
                settings.start(basis, layout.part(LayoutRoutes.PART).plan().routes());
        checks.watch(port);
        port.watch(output -> hear(output.message()));
    }

    private void hear(RbcOutput message) {
        if (message instanceof RbcOutput.RouteInUse use) {
            if (use.inUse()) {
                inUse.add(use.route());
            } else {
                inUse.remove(use.route());
            }
        }
    }

    @When("the RBC is told that route {route} is {locked-released}")
    @Step(
            meaning = "Gives the RBC the interlocking's word on a route.",
            example = "the RBC is told that route H-E1 is locked",
            needs = ROUTES)
    public void route(PlanName route, Boolean locked) {
        settings.port().send(new RbcInput.RouteLocking(route.id(), locked));
    }

    @When("the RBC is told that signal {signal} shows {proceed-stop}")
    @Step(
            meaning = "Gives the RBC the interlocking's word on a signal.",
            example = "the RBC is told that signal H shows proceed",
            needs = ROUTES)
    public void signal(LayoutName signal, Boolean proceed) {
        settings.port().send(new RbcInput.SignalAspect(signal.id(), proceed));
    }

    @When("the RBC is told that {known-train} has received its authority")
    @Step(
            meaning = "The train acknowledges the last authority that the RBC has granted it.",
            example = "the RBC is told that train A has received its authority",
            needs = ROUTES)
    public void received(MentionedTrain train) {
        MovementAuthority last = checks.lastGranted(train)
                .orElseThrow(() -> bench.mismatch("an authority for " + train.name(), "it has been granted none"));
        settings.port().send(new RbcInput.AuthorityReceived(train.name().id(), last.endM()));
    }

    @Then("the RBC {needs-or-not} route {route}")
    @Step(
            meaning =
                    "Its last word to the interlocking is that a train may still run into the route, or that none may.",
            example = "the RBC needs route H-E1",
            needs = ROUTES)
    public void needed(Boolean expected, PlanName route) {
        if (inUse.contains(route.id()) != expected) {
            throw bench.mismatch(claim(expected, route), claim(!expected, route));
        }
    }

    private static String claim(boolean needed, PlanName route) {
        return "the RBC " + (needed ? "needs" : "does not need") + " route " + route.id();
    }
}
