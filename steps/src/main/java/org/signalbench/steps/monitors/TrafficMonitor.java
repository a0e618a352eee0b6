package org.signalbench.steps.monitors;

import io.cucumber.java.en.Given;
import java.util.ArrayList;
import java.util.List;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.field.Field;
import org.signalbench.steps.language.Step;
import org.signalbench.sut.hardware.Fleet;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.kernel.Speed;

/** No train derails, no two touch, and each can stop short of the one ahead. It knows only where trains really are. */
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
            example = "spacing is judged above 20 km/h",
            affects = Field.TRAIN)
    public void judgeAbove(Speed speed) {
        slowMps = speed.mps();
    }

    /** Watches every train of the fleet, those placed later too. */
    public void watch(Fleet fleet) {
        fleet.forEachTrain(train -> watched.add(new Watched(train)));
        fleet.onCoupling(coupling -> watched.removeIf(each -> each.train.equals(coupling.part())));
        fleet.afterMove(() -> {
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
        private double neededM;
        private double travelledM;
        private boolean headOn;
        private boolean derailed;
        private final Alarm derailment = alarms.of(Breach.DERAILMENT);

        Watched(Train train) {
            this.train = train;
            collision = alarms.of(Breach.COLLISION).gauge(() -> moving() + " runs into train " + ahead);
            spacing = alarms.of(Breach.SPACING)
                    .gauge(() -> moving() + " has " + Numbers.rounded(gapM, 1) + " m to train " + ahead
                            + (headOn ? ", and the two need " : ", and needs ") + Numbers.rounded(neededM, 1)
                            + " m to stop");
        }

        void look(Fleet fleet) {
            double speedMps = train.dynamics().speedMps();
            derailment.arm();
            if (speedMps == 0 && !derailed && train.derailedAt().isPresent()) {
                derailed = true;
                derailment.raise("train " + train.id() + " derails at point "
                        + train.derailedAt().orElseThrow());
            }
            // A train can overlap another in the very cycle in which it comes to rest.
            boolean moved = speedMps != 0 || train.travelledM() != travelledM;
            travelledM = train.travelledM();
            alarms.seeTrain(moved);
            neededM = train.dynamics().emergencyStopM();
            Fleet.Gap gap =
                    moved ? fleet.gapAhead(train, 2 * neededM + LOOKS_BEYOND_M).orElse(null) : null;
            gapM = gap == null ? Double.POSITIVE_INFINITY : gap.metres();
            ahead = gap == null ? "" : gap.to().id();
            headOn = gap != null && gap.headOn() && gap.to().dynamics().speedMps() > 0;
            if (gap != null && headOn) {
                neededM += gap.to().dynamics().emergencyStopM();
            }
            boolean judged = speedMps > slowMps && !train.isBreakingAway();
            collision.read(gapM);
            spacing.read(judged ? gapM - neededM : Double.POSITIVE_INFINITY);
        }

        private String moving() {
            return "train " + train.id() + " at "
                    + Numbers.rounded(Math.abs(train.dynamics().speedMps()) * Speed.KMH_PER_MPS, 1) + " km/h";
        }
    }
}
