package org.signalbench.runner.language;

import java.util.Arrays;
import java.util.List;

/** A group of steps as a writer looks for them, with a first scenario to start from. */
public record Topic(String name, String summary, String page, List<String> packages, String firstScenario) {
    private static final String BUILT_IN = "org.signalbench.steps.";

    /** In the order in which they are listed. */
    public static final List<Topic> ALL = List.of(
            of("basics", "Time and the layout, for every subsystem", "writing-features", "bench track", """
                    Given the layout "three-ttd-line"
                    And train A of 200 m is placed at 500 m
                    When train A runs at 36 km/h
                    And 10 s pass
                    Then train A is really at 600 m
                    """),
            of("atp", "The train protection beside ERTMS", "atp", "atp", """
                    Given the ATP is in charge under Speed80
                    When ERTMS reports a speed of 85 km/h
                    Then the ATP requests "bell"
                    """),
            of("vss", "The virtual subsections of Hybrid Level 3", "hybrid-level-3", "vss", """
                    Given the layout "three-ttd-line"
                    And the VSS logic starts with
                    | VSS11    |
                    | occupied |
                    | train A  |
                    When train A is granted full supervision to the end of VSS22
                    And train A reports its front 300 m into VSS12 with integrity confirmed
                    Then the sections are
                    | VSS11 | VSS12    |
                    | free  | occupied |
                    """),
            of(
                    "interlocking",
                    "Routes, points and signals. \"signalbench routes LAYOUT\" names the routes",
                    "interlocking",
                    "interlocking",
                    """
                    Given the layout "junction"
                    And the interlocking is running
                    When the signaller sets route A-C
                    Then the interlocking drives "P1 reverse"
                    And signal A shows proceed within 4 s
                    """),
            of("rbc", "The movement authorities that the RBC grants", "rbc", "rbc", """
                    Given the layout "three-ttd-line"
                    And the RBC works from VSS states
                    When the RBC is told that all sections are free
                    And the RBC is told that VSS23 is unknown
                    And the RBC is told that train A of 200 m is ready 500 m into VSS11
                    Then the RBC grants train A full supervision to the end of VSS22
                    """),
            of("onboard", "The ETCS on-board: supervision, modes, levels and the desk", "onboard", "onboard", """
                    Given the on-board's train is "reference"
                    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
                    When the odometer reports 160 km/h at 1200 m
                    Then the on-board commands the emergency brake
                    """),
            of(
                    "radio",
                    "Between on-board and RBC: emergencies, reports, texts and the signaller's orders",
                    "onboard-running",
                    "running",
                    """
                    Given the on-board's train is "reference"
                    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
                    When the odometer reports 72 km/h at 1200 m
                    And the radio carries a time-critical stop
                    Then the on-board commands the emergency brake
                    """),
            of("positioning", "Balises, GNSS and the confidence interval", "positioning", "positioning", """
                    Given the on-board's train is "reference"
                    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
                    And the train runs at 72 km/h
                    And GNSS fixes are exact, with a protection level of 10 m
                    And the line has these balises
                    | balise | kind    | position |
                    | V1     | virtual | 2000 m   |
                    And the train finds its position by balises and GNSS
                    When 1 min passes
                    Then the train has accepted balise V1
                    """),
            of("trains", "Real trains and train detection, with their faults", "hardware", "field", """
                    Given the layout "three-ttd-line"
                    And train A of 200 m is placed 500 m into VSS11
                    When the detection of TTD10 sticks at free
                    Then the detection of TTD10 shows free
                    """),
            of("railway", "The subsystems together, with drivers and radio", "railway", "railway", """
                    Given the layout "three-ttd-line"
                    And train A of the type "reference" is placed at 500 m
                    And the whole railway runs with moving block
                    When train A wakes in level 3
                    And the driver of train A drives at up to 80 km/h
                    Then train A really passes 1500 m within 3 min
                    """),
            of("safety", "What must never happen, and how likely it is", "statistics", "monitors statistics", """
                    Given the on-board's train is "reference"
                    And the on-board is in FS in level 2 at 1000 m, authorised to 1500 m at 60 km/h
                    And the train runs at 50 km/h
                    And the train finds its position by balises and GNSS
                    And the odometer of the train errs at random by up to 2 %
                    And the driver ignores everything and holds the speed
                    When 1 min passes
                    Then over 40 runs the probability of passing the danger point is below 0.1 with 95 % confidence
                    """),
            of("explore", "Searching every state for unsafe behaviour", "explore", "explore", """
                    Given the ATP's warning time is 1 s
                    And the ATP's tolerance period is 1 s
                    When the ATP is explored
                    Then the search proves that it never happens that "the subsystem is deadlocked"
                    """));

    private static Topic of(String name, String summary, String page, String packages, String firstScenario) {
        return new Topic(
                name,
                summary,
                page + ".md",
                Arrays.stream(packages.split(" ", -1))
                        .map(last -> BUILT_IN + last)
                        .toList(),
                firstScenario.replace("\n|", "\n  |"));
    }

    /** A team's own package is a topic by its last name. */
    static Topic ofPackage(String javaPackage) {
        return ALL.stream()
                .filter(topic -> topic.packages.contains(javaPackage))
                .findFirst()
                .orElseGet(() -> new Topic(
                        javaPackage.substring(javaPackage.lastIndexOf('.') + 1),
                        "Your own steps",
                        "own-implementation.md",
                        List.of(javaPackage),
                        ""));
    }

    /** A team's own topics come last. */
    int rank() {
        int index = ALL.indexOf(this);
        return index < 0 ? ALL.size() : index;
    }
}
