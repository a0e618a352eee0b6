package org.signalbench.sut.railway;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.signalbench.sut.braking.TrackConditions;
import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.Chainage;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.SpeedLimit;
import org.signalbench.sut.etcs.TrackDescription;
import org.signalbench.sut.etcs.TrackPacket;
import org.signalbench.sut.etcs.TransitionPacket;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.rbc.RbcInput;

/** Leads one train from level to level, and gives it the authorities of level 1. Positions are the train's own. */
final class LevelBorders {
    private static final double ANNOUNCED_BEFORE_M = 200;

    private static final double DESCRIBED_BEYOND_M = 500;
    private static final long LOOP_PERIOD_MS = 1_000;
    private static final long REGISTRATION_CYCLE_MS = 5_000;

    private final EquippedTrain.Surroundings line;
    private final String id;
    private final Chainage chainage;
    private final Level1Loop loop;
    private final SupervisedTrain train;
    private final Consumer<OnboardInput> onboard;
    private final Deque<Lineside.Border> ahead;
    private final List<Consumer<Double>> listeners = new ArrayList<>();
    private DriverOutput.LevelAndMode state = new DriverOutput.LevelAndMode(Level.LEVEL_0, Mode.PO);
    private boolean leavingLevel1;
    private double authorisedToM = Double.NEGATIVE_INFINITY;

    LevelBorders(
            EquippedTrain.Surroundings line,
            Train real,
            Chainage chainage,
            SupervisedTrain train,
            Consumer<OnboardInput> onboard) {
        this.line = line;
        id = real.id();
        loop = new Level1Loop(line, real, chainage);
        this.chainage = chainage;
        this.train = train;
        this.onboard = onboard;
        ahead = new ArrayDeque<>(line.lineside().borders(chainage));
        ahead.removeIf(border -> border.atM() <= train.frontM());
    }

    void onAuthority(Consumer<Double> listener) {
        listeners.add(listener);
    }

    void see(DriverOutput.LevelAndMode shown) {
        if (shown.level() != state.level()) {
            leavingLevel1 = false;
            if (shown.level().hasRadio()) {
                authorisedToM = Double.NEGATIVE_INFINITY;
                planExit();
            }
        }
        if (shown.mode() == Mode.PO || (state.level() == Level.LEVEL_1 && shown.level() == Level.LEVEL_0)) {
            loop.giveUp();
        }
        if (shown.mode() == Mode.PT || shown.mode() == Mode.DE) {
            authorisedToM = Double.NEGATIVE_INFINITY;
        }
        state = shown;
    }

    /** Once a cycle. */
    void follow(long nowMs) {
        if (!ahead.isEmpty() && isRunning() && train.frontM() >= ahead.element().atM() - ANNOUNCED_BEFORE_M) {
            announce(ahead.remove());
        }
        if (state.level() == Level.LEVEL_1 && !leavingLevel1 && isRunning() && nowMs % LOOP_PERIOD_MS == 0) {
            double endM = freeToM();
            if (endM != authorisedToM && (endM > train.frontM() || endM < authorisedToM)) {
                onboard.accept(new OnboardInput.LoopTelegram(described(endM, authorise(endM))));
            }
        }
    }

    private boolean isRunning() {
        return state.mode() == Mode.FS || state.mode() == Mode.SR || state.mode() == Mode.UN;
    }

    private void planExit() {
        ahead.stream()
                .filter(border -> border.from().hasRadio() && !border.to().hasRadio())
                .findFirst()
                .ifPresent(exit -> line.trackside()
                        .rbc()
                        .send(new RbcInput.PlannedExit(id, exit.to(), chainage.convert(exit.atM()))));
    }

    private void announce(Lineside.Border border) {
        if (border.from().hasRadio()) {
            return;
        }
        List<TrackPacket> packets;
        if (!border.to().hasRadio()) {
            double endM = freeToM();
            packets = described(endM, new TransitionPacket.BorderOrder(border.to(), border.atM(), authorise(endM)));
        } else if (border.from() == Level.LEVEL_1) {
            double nowM = border.atM() - ANNOUNCED_BEFORE_M;
            packets = List.of(new TransitionPacket.RbcEntry(border.to(), nowM, border.atM(), border.atM()));
            leavingLevel1 = true;
        } else {
            packets = List.of(new TransitionPacket.RbcAnnouncement(border.to(), REGISTRATION_CYCLE_MS));
        }
        onboard.accept(new OnboardInput.BaliseTelegram(
                "to-level-" + border.to(), train.odometer().distanceM(), packets));
    }

    private Authority authorise(double endM) {
        authorisedToM = endM;
        listeners.forEach(listener -> listener.accept(chainage.convert(endM)));
        return Authority.to(endM, Mode.FS);
    }

    private List<TrackPacket> described(double endM, TrackPacket order) {
        double fromM = train.frontM() - Level1Loop.REACH_M;
        double toM = endM + DESCRIBED_BEYOND_M;
        return List.of(
                new TrackDescription.SpeedProfile(
                        TrackDescription.ProfileKind.CONVENTIONAL,
                        List.of(new SpeedLimit(fromM, toM, line.lineside().speedKmh(), null, 0))),
                new TrackDescription.GradientProfile(List.of(new TrackConditions.Slope(fromM, toM, 0))),
                order);
    }

    private double freeToM() {
        return loop.reserveFrom(train.frontM());
    }
}
