package org.signalbench.sut.track;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Small layouts for tests. */
public final class Layouts {
    private Layouts() {}

    /** West (100 m) leads to a point (20 m), whose legs are north (100 m, entered at b) and south (100 m). */
    public static Track junction() {
        return new Track(new Layout(
                "junction",
                List.of(
                        Element.section("west", List.of(new Part("W", "W1", 40), new Part("W", "W2", 60))),
                        Element.section("north", List.of(new Part("N", "N", 70), new Part("P", "P2", 30))),
                        Element.section("south", List.of(new Part("S", "S", 100))),
                        Element.point("p", List.of(new Part("P", "P1", 20)))),
                List.of(
                        join("west", "b", "p", "toe"),
                        join("p", "normal", "north", "b"),
                        join("p", "reverse", "south", "a")),
                List.of(
                        new Signal("far", "west", Direction.B_TO_A, 0),
                        new Signal("near", "west", Direction.B_TO_A, 90),
                        new Signal("home", "west", Direction.A_TO_B, 100))));
    }

    /** A stem (100 m) and a point (20 m) whose legs are joined by a loop (200 m). */
    public static Track reversingLoop() {
        return new Track(new Layout(
                "loop",
                List.of(
                        Element.section("stem", List.of(new Part("S", "S", 100))),
                        Element.section("loop", List.of(new Part("L", "L", 200))),
                        Element.point("p", List.of(new Part("P", "P", 20)))),
                List.of(
                        join("stem", "b", "p", "toe"),
                        join("p", "normal", "loop", "a"),
                        join("p", "reverse", "loop", "b")),
                List.of()));
    }

    /** One to ten TTDs of one to four VSSs, each 100 m to 1 km long. */
    public static Layout randomLine(Random random) {
        List<Part> parts = new ArrayList<>();
        for (int ttd = 1 + random.nextInt(10); ttd > 0; ttd--) {
            for (int vss = 1 + random.nextInt(4); vss > 0; vss--) {
                parts.add(new Part("T" + ttd, "V" + ttd + vss, 100 + random.nextInt(901)));
            }
        }
        return Layout.line("random", parts);
    }

    private static Connection join(String one, String port, String other, String otherPort) {
        return new Connection(new End(one, port), new End(other, otherPort));
    }
}
