package org.signalbench.steps.interlocking;

import static org.signalbench.steps.interlocking.ScenarioBox.INTERLOCKING;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.List;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.track.LayoutName;
import org.signalbench.sut.interlocking.InterlockingInput;
import org.signalbench.sut.interlocking.InterlockingOutput;
import org.signalbench.sut.interlocking.RouteMode;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Lie;

/** The scenario plays the signaller and the operator of the technical terminal, and judges the answers. */
public final class CommandSteps {
    private static final String COMMAND = "a command to the interlocking";

    private final Bench bench;
    private final ScenarioBox box;

    public CommandSteps(Bench bench, ScenarioBox box) {
        this.bench = bench;
        this.box = box;
    }

    @When("the signaller sets route {route}")
    @Step(
            meaning = "Commands the route for one train. If it cannot form yet, the command is stored.",
            example = "the signaller sets route A-B",
            needs = INTERLOCKING,
            provides = COMMAND)
    public void setsRoute(PlanName route) {
        setsRouteIn(route, RouteMode.AUTOMATIC);
    }

    @When("the signaller sets route {route} in {route-mode} mode")
    @Step(
            meaning = "Commands the route in this mode. A route that is stored or formed changes its mode.",
            example = "the signaller sets route A-B in permanent mode",
            needs = INTERLOCKING,
            provides = COMMAND)
    public void setsRouteIn(PlanName route, RouteMode mode) {
        box.command(new InterlockingInput.SetRoute(route.id(), mode));
    }

    @When("the signaller cancels route {route}")
    @Step(
            meaning = "Asks for the manual release of a stored or formed route.",
            example = "the signaller cancels route A-B",
            needs = INTERLOCKING,
            provides = COMMAND)
    public void cancels(PlanName route) {
        box.command(new InterlockingInput.CancelRoute(route.id()));
    }

    @When("the signaller starts the timed release of route {route}")
    @Step(
            meaning = "Closes the route's signal, so that the route goes after the compulsory wait.",
            example = "the signaller starts the timed release of route A-B",
            needs = INTERLOCKING,
            provides = COMMAND)
    public void timedRelease(PlanName route) {
        box.command(new InterlockingInput.StartTimedRelease(route.id()));
    }

    @When("an authority is granted over route {route}")
    @Step(
            meaning = "Tells the interlocking so, as an RBC would.",
            example = "an authority is granted over route A-B",
            needs = INTERLOCKING)
    public void authorityGranted(PlanName route) {
        box.tell(new InterlockingInput.AuthorityOver(route.id(), true));
    }

    @When("the authority over route {route} is given back")
    @Step(
            meaning = "Tells the interlocking so, as an RBC would.",
            example = "the authority over route A-B is given back",
            needs = INTERLOCKING)
    public void authorityGivenBack(PlanName route) {
        box.tell(new InterlockingInput.AuthorityOver(route.id(), false));
    }

    @When("the signaller moves point {point} to {point-lie}")
    @Step(
            meaning = "Commands one point. If it is locked, the command is refused and not stored.",
            example = "the signaller moves point P1 to reverse",
            needs = INTERLOCKING,
            provides = COMMAND)
    public void movesPoint(LayoutName point, Lie lie) {
        box.command(new InterlockingInput.MovePoint(point.id(), lie));
    }

    @When("the operator {blocks-unblocks} point {point}")
    @Step(
            meaning = "A blocked point stays as it is.",
            example = "the operator blocks point P1",
            needs = INTERLOCKING,
            provides = COMMAND)
    public void blocksPoint(Boolean blocked, LayoutName point) {
        box.command(new InterlockingInput.BlockPoint(point.id(), blocked));
    }

    @When("the operator {blocks-unblocks} the {transit-direction} transit of zone {zone}")
    @Step(
            meaning = "A blocked transit locks the zone's points, and keeps routes and trains out of it.",
            example = "the operator blocks the up transit of zone Z1",
            needs = INTERLOCKING,
            provides = COMMAND)
    public void blocksTransit(Boolean blocked, Heading heading, LayoutName zone) {
        box.command(new InterlockingInput.BlockTransit(zone.id(), heading, blocked));
    }

    @Then("the command is accepted")
    @Step(
            meaning = "The interlocking gave this answer, and no other, to the last command.",
            example = "the command is accepted",
            needs = COMMAND)
    public void accepted() {
        if (!box.answersToLastCommand().equals(List.of(new InterlockingOutput.Accepted()))) {
            throw bench.mismatch("the command is accepted", answers());
        }
    }

    @Then("the command is refused")
    @Step(
            meaning = "The interlocking gave this answer, and no other, to the last command.",
            example = "the command is refused",
            needs = COMMAND)
    public void refused() {
        refusal();
    }

    @Then("the command is refused because of {holds}")
    @Step(
            meaning = "The interlocking refused the last command, and gave exactly these reasons.",
            example = "the command is refused because of \"approach zone ZW occupied\"",
            needs = COMMAND)
    public void refusedBecause(Listed holds) {
        if (!Wording.matches(holds, refusal().holds())) {
            throw bench.mismatch("the command is refused because of: " + holds, answers());
        }
    }

    private InterlockingOutput.Refused refusal() {
        List<InterlockingOutput> answers = box.answersToLastCommand();
        if (answers.size() == 1 && answers.get(0) instanceof InterlockingOutput.Refused refused) {
            return refused;
        }
        throw bench.mismatch("the command is refused", answers());
    }

    private String answers() {
        List<String> answers = box.answersToLastCommand().stream()
                .map(answer -> answer instanceof InterlockingOutput.Refused refused
                        ? "refused because of: " + Wording.of(refused.holds())
                        : "accepted")
                .toList();
        return answers.isEmpty() ? "it got no answer" : "it was " + String.join(", and then ", answers);
    }
}
