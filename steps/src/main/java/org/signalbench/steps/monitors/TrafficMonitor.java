package org.signalbench.steps.monitors;

import io.cucumber.java.en.Given;
import java.util.ArrayList;
import java.util.List;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.language.Step;
import org.signalbench.sut.hardware.Brake;
import org.signalbench.sut.hardware.Fleet;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.kernel.Speed;

/** No two trains touch, and each can stop short of the one ahead. It knows only where trains really are. */
public final class TrafficMonitor {
    private static final double STANDARD_SLOW_KMH = 40;

    /** So that a run's least margin is known even if it kept well clear. */
    private static final double LOOKS_BEYOND_M = 500;

    private final Alarms alarms;
    private final List<Watched> watched = new ArrayList<>();
    private double slowMps = new Speed(STANDARD_SLOW_KMH).mps();

    public TrafficMonitor(Alarms alarms) {
        this.alarms = alarms;
    }

    @Given("spacing is judged above {speed}")
    @Step(
            meaning = "Up to this speed a train may come closer than its braking distance, as on sight, in shunting"
                    + " and in coupling. Otherwise 40 km/h.",
            example = "spacing is judged above 20 km/h")
    public void judgeAbove(Speed speed) {
        slowMps = speed.mps();
    }

    /** Watches every train of the fleet, those placed later too. */
    public void watch(Fleet fleet) {
        fleet.afterMove(() -> {
            if (watched.size() < fleet.trains().size()) {
                fleet.trains().stream().skip(watched.size()).forEachOrdered(train -> watched.add(new Watched(train)));
            }
            for (Watched each : watched) {
                each.look(fleet);
            }
        });
    }

    private final class Watched {
        private final Train train;
        private final Alarm.Gauge collision;
        private final Alarm.Gauge spacing;
        private String ahead = "";
        private double gapM;

        Watched(Train train) {
            this.train = train;
            collision = alarms.of(Breach.COLLISION).gauge(() -> moving() + " runs into train " + ahead);
            spacing = alarms.of(Breach.SPACING)
                    .gauge(() -> moving() + " has " + Numbers.rounded(gapM, 1) + " m to train " + ahead + ", and needs "
                            + Numbers.rounded(brakingM(), 1) + " m to stop");
        }

        void look(Fleet fleet) {
            double speedMps = train.dynamics().speedMps();
            double brakingM = brakingM();
            Fleet.Gap gap = speedMps == 0
                    ? null
                    : fleet.gapAhead(train, brakingM + LOOKS_BEYOND_M).orElse(null);
            gapM = gap == null ? Double.POSITIVE_INFINITY : gap.metres();
            ahead = gap == null ? "" : gap.to().id();
            boolean judged = speedMps > slowMps && !train.isBreakingAway();
            collision.read(gapM);
            spacing.read(judged ? gapM - brakingM : Double.POSITIVE_INFINITY);
        }

        /** With the real emergency brake on level track, which counts as idle for half of its rise. */
        private double brakingM() {
            Brake brake = train.dynamics().performance().emergency();
            double speedMps = Math.abs(train.dynamics().speedMps());
            return speedMps * (brake.delayMs() + brake.buildUpMs() / 2.0) / 1000
                    + speedMps * speedMps / (2 * brake.decelerationMps2());
        }

        private String moving() {
            return "train " + train.id() + " at "
                    + Numbers.rounded(Math.abs(train.dynamics().speedMps()) * Speed.KMH_PER_MPS, 1) + " km/h";
        }
    }
}
