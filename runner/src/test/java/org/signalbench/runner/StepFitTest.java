package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Scenarios that would pass although one of their steps did nothing. */
class StepFitTest extends InProject {
    private static final String LINE = "Given the layout \"three-ttd-line\"\n";
    private static final String VSS = "Given the VSS logic starts up\nThen VSS11 is unknown";
    private static final String ONBOARD = """
            Given the on-board's train is "reference"
            And the on-board starts in level 1 and mode SR at 1000 m
            """;
    private static final String NO_BRAKE = "\nThen the on-board commands no brake";

    @Test
    void aSettingForWhatIsNeverStartedIsRefused() {
        String unheeded = "this step would have no effect: no ";
        new Cases(LINE)
                .add("""
                Given the ATP code is Speed40 from 0 m to 600 m
                And the whole railway runs with VSS
                Then no transit is locked""", unheeded + "step gives a train that has woken")
                .add("Given the ATP's warning time is 5 s\n" + VSS, unheeded + "later step gives the ATP")
                .add("Given the RBC's reach is 2 km\n" + VSS, unheeded + "later step gives the RBC")
                .add("Given the points take 6 s to throw\n" + VSS, unheeded + "later step gives the interlocking")
                .add("Given the GNSS environment is \"tunnel\"\n" + VSS, "later step gives a train that finds its")
                .add("Given spacing is judged above 5 km/h\n" + VSS, unheeded + "step gives a train on the track")
                .add(
                        "Given train detection takes 1 s to show occupied and 3 s to show free\n" + VSS,
                        unheeded + "step gives simulated train detection")
                .add("""
                        Given the national value V_NVSTFF is 25 km/h
                        And the whole railway runs with VSS
                        Then no transit is locked""", unheeded + "later step gives the on-board")
                .allAreRefused(project);
    }

    @Test
    void aPacketThatNeverReachesTheOnboardIsRefused() {
        String authority = "When balise B1 carries an authority to 2000 m\n";
        new Cases(ONBOARD)
                .add(authority + "And the on-board reads balise B2" + NO_BRAKE, "no step lays balise B1")
                .add(
                        "When the on-board reads balise B3\nAnd balise B3 carries an authority to 2 km" + NO_BRAKE,
                        "no step lays balise B3, and no later one reads it")
                .add(authority + "And balise B1 really lies at 1100 m" + NO_BRAKE, "no step gives the running train")
                .add("Given the next packet is an order for 3000 m" + NO_BRAKE, "gives a packet for the on-board")
                .add(
                        "When the radio holds the next telegram back\nAnd the loop carries an authority to 2 km"
                                + NO_BRAKE,
                        "no later step gives a packet that the radio carries")
                .add("""
                        Given the train runs at 30 km/h
                        And the line has these balises
                        | balise | kind    | position |
                        | V1     | virtual | 1100 m   |
                        And balise V1 is missing
                        And the train finds its position by balises and GNSS""" + NO_BRAKE, "\"V1\" is not a physical balise")
                .allAreRefused(project);
    }

    @Test
    void aBackgroundMayHoldABaliseThatOneScenarioDoesNotRead() {
        Outcome outcome = new Cases(ONBOARD + "And balise B1 carries an authority to 2000 m\n")
                .add(NO_BRAKE, "")
                .run(project);

        assertThat(outcome.scenarios("verdict")).containsExactly("passed");
    }

    @Test
    void realTrainsDoNotGoWithASubsystemOnItsOwn() {
        new Cases(LINE)
                .add("Given train A of 200 m is placed at 500 m\n" + VSS, "not go with the VSS logic on its own")
                .add("""
                        Given the RBC works from TTD states
                        When the detection of TTD10 sticks at occupied
                        Then the detection of TTD10 shows occupied""", "does not go with the RBC on its own")
                .add(VSS + "\nAnd the detection of TTD10 shows free", "this step needs simulated train detection")
                .allAreRefused(project);
    }

    @Test
    void aPlaceBeyondTheLayoutIsRefused() {
        String railway = "\nAnd the whole railway runs with VSS\nThen no transit is locked";
        new Cases(LINE)
                .add("Given an ATP beacon at 8001 m signals stop" + railway, "8001 m is too far")
                .add(
                        "Given the line has these balises\n|balise|kind|position|\n|V1|virtual|8.5 km|" + railway,
                        "8500 m is too far")
                .add("Given the RBC's line has a limit of 60 km/h from 9 km to 10 km" + railway, "9000 m is too far")
                .allAreRefused(project);
    }

    @Test
    void aTrainCannotBePlacedOnAnother() {
        String check = "\nThen train A is really at 500 m";
        new Cases(LINE + "And train A of 200 m is placed at 500 m\n")
                .add("Given train B of 200 m is placed at 699 m" + check, "train B would stand where train A is")
                .add("Given train C of 50 m is placed at 301 m" + check, "train C would stand where train A is")
                .add("Given train D of 50 m is placed at 400 m" + check, "train D would stand where train A is")
                .allEnd("inconclusive", project);
    }

    @Test
    void aSingleSettingOverrulesALaterFixture() {
        Outcome outcome =
                new Cases("Given the ATP's warning time is 5 s\n").add("""
                        Given the ATP settings "strict"
                        And the ATP is in charge under Speed80
                        When ERTMS reports a speed of 95 km/h
                        And 4.9 s pass
                        Then the ATP requests "bell"
                        """, "").run(project);

        assertThat(outcome.scenarios("verdict")).containsExactly("passed");
    }

    @Test
    void aStepInTheWrongPlaceIsOneProblem() {
        Outcome outcome = new Cases("")
                .add("Given the VSS logic starts up\n" + LINE + "Then VSS11 is unknown", "")
                .run(project);

        assertThat(outcome.err()).contains("this step needs a layout", "1 problem found");
    }

    @Test
    void anUndefinedStepIsToldWhatKeepsItFromFitting() {
        new Cases("Given the ATP is switched on\n")
                .add(
                        "When ERTMS reports a speed of 85 mph\nThen the ATP requests nothing",
                        "\"85 mph\" does not fit {speed}: A speed")
                .add("When 3 seconds pass\nThen the ATP requests nothing", "\"3 seconds\" does not fit {duration}")
                .add(
                        "Then the ATP requests bell",
                        "\"bell\" does not fit {requests}: bell, ebrake or ertms-standby, in quotes")
                .add("Then The  ATP requests nothing.", "Write it as: the ATP requests nothing\n")
                .allAreRefused(project);
    }
}
