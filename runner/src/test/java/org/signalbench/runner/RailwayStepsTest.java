package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The steps about trains and the RBC can fail, and refuse what cannot be. */
class RailwayStepsTest {
    private static final String JUNCTION = """
            sections:
              - {id: west, length_m: 500, detection: [W]}
              - {id: main, length_m: 500, detection: [M]}
              - {id: siding, length_m: 300, detection: [S]}
            points: [{id: P1, length_m: 40, detection: [Z]}]
            connections: [[west.b, P1.toe], [P1.normal, main.a], [P1.reverse, siding.a]]
            signals: [{id: S1, section: siding, direction: b_to_a, position_m: 10}]
            """;
    private static final String PLACED = "Given train A of 100 m is placed 200 m into W\n";
    private static final String ON_MISSION = PLACED + """
            And the railway runs with authorities from VSS states
            And train A starts its mission with integrity monitoring
            """;
    private static final String GRANTED = """
            Given the RBC works from VSS states
            And the RBC is told that Z is free
            And the RBC is told that train A of 100 m is ready 200 m into W
            """;

    /** Steps, and a part of the message that they must lead to. */
    private record Case(String steps, String message) {}

    private final Project project;

    RailwayStepsTest(@TempDir Path folder) {
        project = new Project(folder).requirements("R").write("fixtures/layouts/fork.yaml", JUNCTION);
    }

    private Outcome run(List<Case> cases) {
        StringBuilder feature = new StringBuilder("@req:R\nFeature: F\nBackground:\nGiven the layout \"fork\"\n");
        for (int i = 0; i < cases.size(); i++) {
            feature.append("Scenario: S")
                    .append(i)
                    .append('\n')
                    .append(cases.get(i).steps())
                    .append('\n');
        }
        return project.write("features/a.feature", feature.toString()).run();
    }

    @Test
    void aTrainThatPassesItsSignalDerailsAtTheTrailingPoint() {
        Outcome outcome = run(List.of(new Case("""
                Given train A of 100 m is placed 50 m before signal S1
                And the breach "a train derails" is expected
                When train A runs at 36 km/h
                And 5 s pass
                Then train A is really 0 m before signal S1
                When 1.1 s pass
                Then train A has derailed at point P1""", "")));

        assertThat(outcome.exit()).as(outcome.out()).isZero();
    }

    @Test
    void everyCheckCanFailAndSaysWhatItSaw() {
        List<Case> cases = List.of(
                new Case(PLACED + "Then train A is really at 201.1 m", "it is at 200 m facing up, at 0 km/h"),
                new Case(PLACED + "Then train A is really at 200 m facing down", "train A is at 200 m facing down"),
                new Case(
                        PLACED + "When train A runs at 36 km/h\nThen train A really stands at 210 m within 2 s",
                        "at 220 m facing up, at 36 km/h"),
                new Case(PLACED + "Then train A has derailed at point P1", "it is on the rails"),
                new Case(PLACED + "Then the detection of W shows free", "it shows occupied"),
                new Case(
                        ON_MISSION + "Then train A holds no authority",
                        "it holds full supervision up to 1040 m, the end of M"),
                new Case(ON_MISSION + "Then train A holds on sight to the end of M", "holds on sight up to 1040 m"),
                new Case(
                        ON_MISSION + "Then train A holds full supervision to the end of Z within 6 s",
                        "Virtual time: 6 s"),
                new Case(GRANTED + "Then the RBC grants train A nothing", "Observed: full supervision up to 540 m"),
                new Case(
                        GRANTED + "Then the RBC grants train A full supervision to the end of W",
                        "up to 500 m, the end of W"),
                new Case(
                        GRANTED + "Then the RBC grants train A full supervision to the end of M",
                        "A, full supervision up to 1040 m"),
                new Case(GRANTED + "Then the last authority of train A begins at 99 m", "an authority up from 100 m"),
                new Case(
                        GRANTED + "Then the last authority of train A begins at 100 m facing down",
                        "an authority down from 100 m"),
                new Case(GRANTED + "Then the RBC withdraws the authority of train A", "a withdrawal"));

        Outcome outcome = run(cases);

        assertThat(outcome.out()).contains(cases.size() + " scenarios: " + cases.size() + " failed");
        assertThat(project.path("reports/latest/summary.json"))
                .content()
                .contains(cases.stream().map(Case::message).toList());
    }

    @Test
    void namesAndPlacesAreCheckedBeforeTheRun() {
        List<Case> cases = List.of(
                new Case(PLACED + "Then train B is really at 200 m", "train B is not on the track"),
                new Case(PLACED + PLACED + "Then train A is really at 200 m", "train A is on the track already"),
                new Case(PLACED + "Then train A is really 41 m into Z", "Z is 40 m long"),
                new Case(PLACED + "Then train A is really at 2 km", "the main way is 1040 m long"),
                new Case(PLACED + "Then train A is really 1 m into S", "main way has no VSS or TTD \"S\""),
                new Case(PLACED + "Then train A is really 1 m before signal S2", "has no signal \"S2\""),
                new Case(PLACED + "Then train A is really 291 m before signal S1", "before the signal is 290 m long"),
                new Case(GRANTED + "Then the RBC grants train B nothing", "tells the RBC about train B"));

        Outcome outcome = run(cases);

        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains(cases.stream().map(Case::message).toList());
    }
}
