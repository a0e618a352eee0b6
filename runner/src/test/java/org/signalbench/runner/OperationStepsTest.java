package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The steps for start-up, data entry and level transitions must fail when they should, and their charts must tell. */
class OperationStepsTest {
    private static final String START = """
            @req:R
            Feature: Operations
              Background:
                Given the on-board's train is "reference"
                And the on-board starts in level 0 and mode UN at 1000 m
            """;
    private static final String REGISTER =
            "When the loop carries an announcement of level 2, with a registration every 1 s;";
    private static final String ROUTES =
            "Given the layout \"country-station\";And the RBC works from TTD states and the layout's routes;"
                    + "And the RBC is told that all sections are free;And the RBC is told that train A of 200 m is ready at 2500 m;";
    private static final String CHECK = ";Then the on-board is in level 0 and mode UN";

    @TempDir
    Path folder;

    /** Each scenario is its steps, with semicolons between the lines. */
    private Outcome run(String... scenarios) {
        String text = IntStream.range(0, scenarios.length)
                .mapToObj(i -> "Scenario: Number " + i + "\n" + scenarios[i].replace(";", "\n") + "\n")
                .collect(Collectors.joining("", START, ""));
        return new Project(folder)
                .requirements("R")
                .write("features/operations.feature", text)
                .run();
    }

    @Test
    void everyCheckFailsOnAWrongClaim() {
        String[] wrong = {
            "Then the on-board is in level 1 and mode UN",
            "Then the on-board is in level 0 and mode SR",
            "Then the on-board offers the driver \"train\"",
            "When the driver closes the desk;Then the on-board tells the train nothing",
            "Then the on-board has last isolated the device \"radio\"",
            "Then the on-board shows the train data \"reference\"",
            "When the driver selects \"data entry\";Then the on-board shows the train data \"freight\"",
            "Then the on-board has last sent the RBC the train data \"reference\"",
            REGISTER + "Then the on-board has last sent the RBC the train data \"freight\"",
            ROUTES + "Then the RBC needs route H-E1",
            ROUTES
                    + "When the RBC is told that route H-E1 is locked;When the RBC is told that signal H shows proceed;Then the RBC does not need route H-E1"
        };

        assertThat(run(wrong).scenarios("verdict")).hasSize(wrong.length).containsOnly("failed");
    }

    @Test
    void theReportDrawsTheDialogueAndTheModes() {
        Outcome outcome = run(REGISTER + "When 3 s pass;When the driver selects \"data entry\";"
                + "Then the on-board is in level 0 and mode DE");

        assertThat(outcome.attachment(0, "Sequence of messages"))
                .contains("loop: rbc-announcement", "registration (4 times)", "select: data entry", "level 0, DE");
        assertThat(outcome.attachment(0, "Level and mode")).contains(">UN<", ">DE<", ">3 s<");
    }

    @Test
    void aLongDialogueKeepsItsStartAndItsEnd() {
        Outcome outcome = run(REGISTER
                + "When the driver selects \"data entry\";When the driver validates the train data \"freight\";"
                        .repeat(101)
                + "When the driver selects \"isolation\";Then the on-board is in mode IS");

        assertThat(outcome.attachment(0, "Sequence of messages"))
                .contains("loop: rbc-announcement", "rows not drawn", "level 0, IS");
        assertThat(outcome.attachment(0, "Level and mode")).contains("the last 200 changes", "IS");
    }

    @Test
    void aReversedRangeIsRefusedBeforeTheRun() {
        Outcome outcome = run(
                "Given the train runs at 72 km/h;Then the train stops between 4000 m and 3 km within 1 min",
                "Given the train runs at 72 km/h;Then the train passes 2 km at between 60 km/h and 50 km/h within 1 min");

        assertThat(outcome.err())
                .contains("nothing lies between 4000 m and 3 km", "between 60 km/h and 50 km/h", "lower value first");
    }

    @Test
    void unusableValuesAreRefusedBeforeTheRun() {
        Outcome outcome = run(
                "When the driver opens desk C" + CHECK,
                "When the driver selects \"shuntin\"" + CHECK,
                "When the train reports a fault in \"radio,\"" + CHECK,
                "When the loop carries an announcement of level 1, with a registration every 1 s" + CHECK,
                "When the loop carries a shunting boundary at the balises \"B1 B2\"" + CHECK);

        assertThat(outcome.err())
                .contains("a desk", "shunting", "a device has no name", "a level with an RBC", "\"B1 B2\" is not");
    }
}
