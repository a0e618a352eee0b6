package org.signalbench.sut.vss;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.signalbench.sut.etcs.Integrity;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Layout;
import org.signalbench.sut.track.Part;

/**
 * Compares the cost of an event on a short line with that on a long one that has as many trains to the kilometre. Each
 * train gets an authority, reports twice a VSS, and occupies and clears TTDs.
 */
public final class VssBenchmark {
    private static final int TTDS_FOR_EACH_TRAIN = 10;
    private static final int VSS_IN_A_TTD = 4;
    private static final double VSS_M = 250;
    private static final double TTD_M = VSS_IN_A_TTD * VSS_M;
    private static final double STEP_M = VSS_M / 2;
    private static final double TRAIN_M = 100;
    private static final int STEPS = 64;
    private static final int EVENTS_IN_A_ROUND = 300_000;
    private static final ThreadMXBean CPU = ManagementFactory.getThreadMXBean();

    private final int trains;
    private final VssConfig config;
    private final List<RandomTraffic.Call> calls = new ArrayList<>();

    private VssBenchmark(int trains) {
        this.trains = trains;
        List<Part> parts = IntStream.range(0, trains * TTDS_FOR_EACH_TRAIN * VSS_IN_A_TTD)
                .mapToObj(vss -> new Part("T" + vss / VSS_IN_A_TTD, "V" + vss, VSS_M))
                .toList();
        config = new VssConfig(Layout.line("benchmark", parts), VssSettings.STANDARD, StartingState.NOTHING_KNOWN);
        for (int step = 0; step < STEPS; step++) {
            for (int train = 0; train < trains; train++) {
                move("train " + train, train * TTDS_FOR_EACH_TRAIN * TTD_M + 110 + step * STEP_M, step * 5_000L);
            }
        }
    }

    private void move(String train, double frontM, long timeMs) {
        int ttd = (int) (frontM / TTD_M);
        List<VssInput> inputs = new ArrayList<>(List.of(new VssInput.Report(new PositionReport(
                train, timeMs, frontM, 5, 90, Heading.UP, Integrity.CONFIRMED, TRAIN_M, 105, true))));
        if (frontM % TTD_M < STEP_M) {
            inputs.add(0, new VssInput.Detection("T" + ttd, true));
            inputs.add(1, new VssInput.Detection("T" + (ttd - 1), false));
            inputs.add(new VssInput.Granted(new MovementAuthority(
                    train, MovementAuthority.Kind.FULL_SUPERVISION, Heading.UP, frontM - TRAIN_M, (ttd + 3) * TTD_M)));
        }
        inputs.forEach(input -> calls.add(new RandomTraffic.Call(timeMs, input)));
    }

    private double nanosAnEvent() {
        long nanos = 0;
        long events = 0;
        while (events < EVENTS_IN_A_ROUND) {
            Vss vss = new Vss(config);
            for (int ttd = 0; ttd < trains * TTDS_FOR_EACH_TRAIN; ttd++) {
                vss.input(0, new VssInput.Detection("T" + ttd, ttd % TTDS_FOR_EACH_TRAIN == 0));
            }
            long start = CPU.getCurrentThreadCpuTime();
            calls.forEach(call -> vss.input(call.timeMs(), call.input()));
            nanos += CPU.getCurrentThreadCpuTime() - start;
            events += calls.size();
            long occupied = vss.state().sections().stream()
                    .filter(VssState.OCCUPIED::equals)
                    .count();
            if (occupied != trains) {
                throw new IllegalStateException(occupied + " VSSs are occupied by " + trains + " trains");
            }
        }
        return (double) nanos / events;
    }

    public static void main(String[] arguments) {
        List<VssBenchmark> lines =
                Stream.of(2, 20, 200, 2_000).map(VssBenchmark::new).toList();
        double[] best = new double[lines.size()];
        Arrays.fill(best, Double.MAX_VALUE);
        for (int round = 0; round < 3; round++) {
            Arrays.setAll(best, i -> Math.min(best[i], lines.get(i).nanosAnEvent()));
        }
        for (int i = 0; i < best.length; i++) {
            int trains = lines.get(i).trains;
            System.out.printf(
                    Locale.ROOT,
                    "%6d VSSs %5d trains %6.0f ns an event, %.2f times the shortest line%n",
                    trains * TTDS_FOR_EACH_TRAIN * VSS_IN_A_TTD,
                    trains,
                    best[i],
                    best[i] / best[0]);
        }
    }
}
