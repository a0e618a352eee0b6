package org.signalbench.runner.gherkin;

import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.Tag;
import java.util.List;
import java.util.Set;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.result.Scenario;

/**
 * A scenario, or one row of an outline, with its place in its file. {@code selectedBy} holds the lines that pick it in
 * a {@code file:line} argument.
 */
public record WrittenScenario(
        SuiteFile file,
        Scenario scenario,
        Pickle pickle,
        int headingLine,
        int backgroundSteps,
        List<Tag> tags,
        Set<Integer> selectedBy) {

    public Place place() {
        return file.input().at(headingLine);
    }

    public Place placeOfStep(int index) {
        return file.input().at(scenario.steps().get(index).line());
    }

    public boolean isOwnStep(int index) {
        return index >= backgroundSteps;
    }
}
