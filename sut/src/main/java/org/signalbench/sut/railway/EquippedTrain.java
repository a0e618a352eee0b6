package org.signalbench.sut.railway;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.atp.Atp;
import org.signalbench.sut.atp.AtpConfig;
import org.signalbench.sut.atp.Signal;
import org.signalbench.sut.etcs.Chainage;
import org.signalbench.sut.etcs.Integrity;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.NationalValues;
import org.signalbench.sut.etcs.TrainData;
import org.signalbench.sut.hardware.Balises;
import org.signalbench.sut.hardware.Detection;
import org.signalbench.sut.hardware.Driver;
import org.signalbench.sut.hardware.Fleet;
import org.signalbench.sut.hardware.Gradients;
import org.signalbench.sut.hardware.IntegrityMonitor;
import org.signalbench.sut.hardware.Lookout;
import org.signalbench.sut.hardware.RadioLink;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.kernel.Port;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.onboard.Cab;
import org.signalbench.sut.onboard.Choice;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.onboard.Onboard;
import org.signalbench.sut.onboard.OnboardConfig;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.onboard.OnboardOutput;
import org.signalbench.sut.onboard.TrainInput;
import org.signalbench.sut.rbc.RbcConfig;
import org.signalbench.sut.track.Element;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Lie;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Track;
import org.signalbench.sut.track.Way;

/** A real train with its on-board unit, ATP, radio, integrity monitor and driver, wired to the trackside. */
public final class EquippedTrain implements MissionTrain {
    /** What all equipped trains of a railway share. The driver looks to the end of one of the {@code basis}'s blocks. */
    public record Surroundings(
            Track track,
            Fleet fleet,
            Detection detection,
            Trackside trackside,
            Lineside lineside,
            RbcConfig.Basis basis) {}

    /** {@code level} is the one that the on-board has stored. */
    public record Equipment(TrainData data, NationalValues nationalValues, Level level, AtpConfig atp) {}

    private static final double BELOW_THE_CODE_KMH = 2;

    private final Simulation simulation;
    private final Lineside lineside;
    private final Chainage chainage;
    private final Port<OnboardInput, OnboardOutput> onboard;
    private final SupervisedTrain supervised;
    private final TrainRadio radio;
    private final AtpLink atp;
    private final LevelBorders borders;
    private final Crew crew;
    private final Outlook outlook;
    private final Train train;
    private final Trackside trackside;
    private final IntegrityMonitor monitor;
    private @Nullable Integrity toldIntegrity;
    private double wishedKmh;
    private double lastPositionM;
    private boolean deskOpen;
    private boolean retired;
    private @Nullable String lastSection;

    /** Its desk is closed until {@link #wake}. */
    public EquippedTrain(Simulation simulation, Train train, Equipment equipment, Surroundings line) {
        this.simulation = simulation;
        lineside = line.lineside();
        this.train = train;
        trackside = line.trackside();
        outlook = new Outlook(trackside.sightFrom(train, line.fleet()));
        String id = train.id();
        chainage = trackside.locate(train);
        lastPositionM = trackside.wayOf(id).positionOf(train.front()).orElseThrow();
        OnboardConfig config = new OnboardConfig(
                equipment.data(),
                equipment.nationalValues(),
                equipment.level(),
                Mode.PO,
                chainage.convert(lastPositionM));
        onboard = simulation.start(Onboard.TYPE, "on-board " + id, config);
        supervised = new SupervisedTrain(
                simulation, train, new SupervisedTrain.Line(new Balises(), new Gradients()), config, onboard::send);
        supervised.driver().behave(Driver.Style.OBEYS_BRISKLY, 0);
        atp = new AtpLink(
                simulation, simulation.start(Atp.TYPE, "ATP " + id, equipment.atp()), supervised, train.dynamics());
        radio = trackside.link(id, chainage, onboard);
        borders = new LevelBorders(line, train, chainage, supervised, onboard::send);
        borders.onAuthority(endM -> outlook.authorisedTo(chainage.convert(endM)));
        radio.onAuthority(outlook::authorisedTo);
        monitor = new IntegrityMonitor(train, true);
        crew = new Crew(simulation, onboard::send, () -> enterData(equipment.data()), () -> {
            Way way = trackside.wayOf(id);
            return new Lookout(train, line.fleet(), way)
                    .seesFreeToEndOf(line.basis().blocksOf(way));
        });
        onboard.connect(this::take);
        line.fleet().afterMove(this::cycle);
    }

    /** The driver opens the desk and goes through start-up, and then keeps the train standing until told to drive. */
    public void wake() {
        deskOpen = true;
        toldIntegrity = null;
        onboard.send(new DriverInput.OpenDesk(Cab.A));
    }

    @Override
    public boolean isOnMission() {
        return deskOpen;
    }

    @Override
    public void driveAtUpTo(Speed limit) {
        wishedKmh = limit.kmh();
        supervised.driver().behave(Driver.Style.OBEYS_BRISKLY, 0);
    }

    @Override
    public void askToGoOnSight() {
        onboard.send(new DriverInput.Select(Choice.ON_SIGHT));
    }

    @Override
    public void enterLength() {
        onboard.send(new TrainInput.CouplingChanged());
    }

    /** Takes the place of the equipment with which the train made its last mission. Radio faults stay. */
    public void replace(EquippedTrain old) {
        old.retire();
        toRbc().replace(old.toRbc());
        toTrain().replace(old.toTrain());
        if (!toRbc().isUp()) {
            setUp(false);
        }
    }

    /** It works and follows the train no more. */
    public void retire() {
        retired = true;
        supervised.retire();
        onboard.stop();
        atp.stop();
    }

    @Override
    public void endMission() {
        deskOpen = false;
        wishedKmh = 0;
        onboard.send(new DriverInput.CloseDesk());
    }

    @Override
    public IntegrityMonitor monitor() {
        return monitor;
    }

    @Override
    public RadioLink<?> toRbc() {
        return radio.toRbc();
    }

    @Override
    public RadioLink<?> toTrain() {
        return radio.toTrain();
    }

    @Override
    public void setUp(boolean up) {
        radio.setUp(up);
    }

    public Port<OnboardInput, OnboardOutput> onboard() {
        return onboard;
    }

    public SupervisedTrain supervised() {
        return supervised;
    }

    public AtpLink atp() {
        return atp;
    }

    public Heading heading() {
        return chainage.heading();
    }

    /** Tells the listener where each authority of level 1 ends, along the train's way. */
    public void onLevel1Authority(Consumer<Double> listener) {
        borders.onAuthority(listener);
    }

    private TrainData enterData(TrainData type) {
        monitor.setUpAgain();
        return type.withLength(train.lengthM());
    }

    /** The balise beyond a point tells a train that no authority has led there which way it has taken. */
    private void followPoints() {
        Passage passage = train.front().passage();
        Lie lie = passage.lie();
        if (passage.element().kind() == Element.Kind.SECTION) {
            lastSection = passage.element().id();
        } else if (lie != null && lastSection != null) {
            trackside.turnOff(train.id(), lastSection, Map.of(passage.element().id(), lie));
        }
    }

    private void take(OnboardOutput output) {
        if (output instanceof DriverOutput.LevelAndMode shown) {
            borders.see(shown);
            outlook.see(shown.mode());
            atp.enter(shown.level());
        } else if (!crew.answer(output)) {
            supervised.obey(output);
        }
    }

    private void cycle() {
        if (retired) {
            return;
        }
        if (outlook.isOnSight()) {
            followPoints();
        }
        double positionM = chainage.convert(supervised.frontM());
        Signal code = lineside.codeAt(positionM);
        double limitKmh = Math.min(wishedKmh, outlook.limitKmh());
        supervised
                .driver()
                .keepTo(code == Signal.BD ? limitKmh : Math.min(limitKmh, code.maximumKmh() - BELOW_THE_CODE_KMH));
        supervised.driver().heed(outlook.clearM(supervised.frontM()));
        supervised.moved();
        atp.follow(code);
        for (int i = 0; i < lineside.stopBeaconsM().size(); i++) {
            double beaconM = lineside.stopBeaconsM().get(i);
            if (heading().distanceM(lastPositionM, beaconM) > 0 && heading().distanceM(positionM, beaconM) <= 0) {
                atp.passStopBeacon();
            }
        }
        lastPositionM = positionM;
        borders.follow(simulation.nowMs());
        Integrity reading = monitor.reading();
        if (reading != toldIntegrity) {
            toldIntegrity = reading;
            onboard.send(new TrainInput.IntegrityMonitorStatus(
                    reading != Integrity.NO_INFORMATION, reading == Integrity.CONFIRMED));
        }
    }
}
