package org.signalbench.sut.vss;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Integrity;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Layout;
import org.signalbench.sut.track.Layouts;
import org.signalbench.sut.track.Part;
import org.signalbench.sut.track.Track;
import org.signalbench.sut.track.Way;

/** A random line with random settings, and inputs in random order: mostly plausible, and now and then wild. */
record RandomTraffic(VssConfig config, double lengthM, List<Call> calls) {
    private static final int CALLS = 150;
    private static final List<String> TRAINS = List.of("A", "B", "C");

    record Call(long timeMs, VssInput input) {}

    static RandomTraffic of(long seed) {
        Random random = new Random(seed);
        Layout layout = Layouts.randomLine(random);
        Way way = new Track(layout).mainWay();
        List<VssSettings.TimerValue> timers = Stream.of(VssTimer.values())
                .map(timer -> new VssSettings.TimerValue(timer, null, 1_000L * random.nextInt(60)))
                .toList();
        VssSettings settings = new VssSettings(timers, random.nextInt(5) == 0, true, random.nextBoolean());
        Map<String, PositionReport> last = new HashMap<>();
        List<Call> calls = new ArrayList<>();
        long timeMs = 0;
        while (calls.size() < CALLS) {
            timeMs += 1_000L * random.nextInt(random.nextInt(15) == 0 ? 60 : 3);
            String train = TRAINS.get(random.nextInt(TRAINS.size()));
            PositionReport report = nextReport(train, last.get(train), timeMs, way, random);
            last.put(train, report);
            calls.add(new Call(timeMs, input(report, way, random)));
        }
        return new RandomTraffic(new VssConfig(layout, settings, StartingState.NOTHING_KNOWN), way.lengthM(), calls);
    }

    private static PositionReport nextReport(
            String train, @Nullable PositionReport last, long timeMs, Way way, Random random) {
        Heading heading = any(Heading.values(), random);
        double frontM = random.nextInt((int) way.lengthM() + 600) - 300;
        if (last != null && random.nextInt(15) > 0) {
            heading = random.nextInt(30) == 0 ? last.heading().opposite() : last.heading();
            frontM = heading.ahead(last.frontM(), random.nextInt(150));
        }
        double lengthM = random.nextInt(30) == 0 ? 50 : 100;
        double confidenceM = random.nextInt(random.nextInt(20) == 0 ? 1_000 : 20);
        return new PositionReport(
                train,
                timeMs - 500L * random.nextInt(3),
                frontM,
                confidenceM,
                60 * random.nextInt(4),
                heading,
                random.nextInt(4) == 0 ? any(Integrity.values(), random) : Integrity.CONFIRMED,
                lengthM,
                lengthM + random.nextInt(50),
                random.nextInt(20) > 0);
    }

    private static VssInput input(PositionReport report, Way way, Random random) {
        int draw = random.nextInt(100);
        if (draw < 60) {
            return new VssInput.Report(report);
        } else if (draw < 82) {
            return new VssInput.Detection(
                    way.ttds().get(random.nextInt(way.ttds().size())).id(), random.nextInt(5) > 1);
        } else if (draw < 94) {
            return new VssInput.Granted(new MovementAuthority(
                    report.train(),
                    any(MovementAuthority.Kind.values(), random),
                    report.heading(),
                    report.assumedRearM(),
                    report.heading().ahead(report.frontM(), random.nextInt(3_000))));
        } else if (draw < 96) {
            return new VssInput.Withdrawn(report.train());
        }
        return draw < 98 ? new VssInput.StartOfMission(report.train()) : new VssInput.EndOfMission(report.train());
    }

    private static <T> T any(T[] choices, Random random) {
        return choices[random.nextInt(choices.length)];
    }

    /** The same traffic with the line turned round. The names stay. */
    RandomTraffic mirrored() {
        List<Part> parts = new ArrayList<>(config.layout().elements().get(0).parts());
        Collections.reverse(parts);
        return new RandomTraffic(
                new VssConfig(Layout.line("mirrored", parts), config.settings(), config.start()),
                lengthM,
                calls.stream()
                        .map(call -> new Call(call.timeMs(), mirrored(call.input())))
                        .toList());
    }

    private VssInput mirrored(VssInput input) {
        if (input instanceof VssInput.Granted granted) {
            MovementAuthority old = granted.authority();
            return new VssInput.Granted(new MovementAuthority(
                    old.train(), old.kind(), old.heading().opposite(), lengthM - old.startM(), lengthM - old.endM()));
        }
        if (input instanceof VssInput.Report heard) {
            PositionReport old = heard.report();
            return new VssInput.Report(new PositionReport(
                    old.train(),
                    old.timeMs(),
                    lengthM - old.frontM(),
                    old.confidenceM(),
                    old.speedKmh(),
                    old.heading().opposite(),
                    old.integrity(),
                    old.trainLengthM(),
                    old.safeLengthM(),
                    old.leading()));
        }
        return input;
    }
}
