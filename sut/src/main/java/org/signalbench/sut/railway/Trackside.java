package org.signalbench.sut.railway;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Chainage;
import org.signalbench.sut.etcs.Inbox;
import org.signalbench.sut.etcs.Located;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.etcs.Stamp;
import org.signalbench.sut.etcs.TrainPacket;
import org.signalbench.sut.hardware.Fleet;
import org.signalbench.sut.hardware.Sight;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.interlocking.Aspect;
import org.signalbench.sut.interlocking.InterlockingInput;
import org.signalbench.sut.interlocking.InterlockingOutput;
import org.signalbench.sut.kernel.Port;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.onboard.OnboardOutput;
import org.signalbench.sut.rbc.RbcInput;
import org.signalbench.sut.rbc.RbcOutput;
import org.signalbench.sut.track.Itinerary;
import org.signalbench.sut.track.Layout;
import org.signalbench.sut.track.Lie;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Stretches;
import org.signalbench.sut.track.Track;
import org.signalbench.sut.track.Way;
import org.signalbench.sut.vss.VssInput;
import org.signalbench.sut.vss.VssOutput;

/** Joins the VSS logic and the RBC to each other, to train detection, to an interlocking and to the trains' radios. */
public final class Trackside {
    /** {@code forSection} starts a further logic for a layout of one section. None must have been told anything yet. */
    public record VssLogics(
            Port<VssInput, VssOutput> forMainWay, Function<Layout, Port<VssInput, VssOutput>> forSection) {}

    private final Simulation simulation;
    private final Track track;
    private final Way mainWay;
    private final VssAreas vss;
    private final Port<RbcInput, RbcOutput> rbc;
    private final Map<String, Consumer<RbcOutput>> radios = new HashMap<>();
    private final Map<String, Way> ways = new HashMap<>();
    private final Set<String> onMission = new HashSet<>();
    private final List<Consumer<PositionReport>> reportListeners = new ArrayList<>();
    private final List<BiConsumer<String, Way>> diversionListeners = new ArrayList<>();

    private final Map<String, MovementAuthority> granted = new HashMap<>();
    private final Level1Reservations level1 = new Level1Reservations(this::tellRbc);
    private @Nullable SignalBox box;

    public Trackside(Simulation simulation, Track track, VssLogics logics, Port<RbcInput, RbcOutput> rbc) {
        this.simulation = simulation;
        this.track = track;
        this.rbc = rbc;
        mainWay = track.mainWay();
        vss = new VssAreas(track, logics, this::fromVssLogic);
        rbc.connect(this::fromRbc);
    }

    /** Each TTD must be told once at the start, and then at each change. */
    public void detect(String ttd, boolean occupied) {
        simulation.perform(() -> {
            vss.detect(ttd, occupied);
            tellRbc(new RbcInput.Detection(ttd, occupied));
        });
    }

    /** Tells the RBC of routes and signals. The interlocking must have set no route yet. */
    public void join(SignalBox box) {
        this.box = box;
        box.port().connect(output -> {
            if (output instanceof InterlockingOutput.RouteStatus status) {
                tellRbc(new RbcInput.RouteLocking(status.route(), status.state().isLocked()));
            } else if (output instanceof InterlockingOutput.SignalStatus status) {
                tellRbc(new RbcInput.SignalAspect(status.signal(), status.aspect() != Aspect.STOP));
            }
        });
    }

    /** Null if there is no interlocking, and so no signal applies. */
    @Nullable
    SignalBox box() {
        return box;
    }

    Sight sightFrom(Train train, Fleet fleet) {
        return new Sight(train, fleet, track, signal -> box != null && box.isAtStop(signal));
    }

    Level1Reservations level1() {
        return level1;
    }

    /** Whether level 1 or the RBC has let another train into the TTD. */
    boolean isGrantedToAnother(String ttd, String train) {
        return level1.isForAnother(ttd, train)
                || granted.values().stream().anyMatch(authority -> {
                    Stretches ttds = wayOf(authority.train()).ttds();
                    int index = ttds.indexOf(ttd);
                    return !authority.train().equals(train)
                            && index >= 0
                            && ttds.get(index).toM() > Math.min(authority.startM(), authority.endM())
                            && ttds.get(index).fromM() < Math.max(authority.startM(), authority.endM());
                });
    }

    /** Leads a train that the RBC does not lead over these points, from a section of its way on. */
    void turnOff(String train, String section, Map<String, Lie> points) {
        if (!wayOf(train).lies().entrySet().containsAll(points.entrySet())) {
            Itinerary itinerary = Itinerary.turningOff(wayOf(train), section, points);
            divert(train, itinerary);
            tellRbc(new RbcInput.Placement(train, itinerary));
        }
    }

    public Port<RbcInput, RbcOutput> rbc() {
        return rbc;
    }

    /** The way along which the train's reports and authorities count. */
    public Way wayOf(String train) {
        return ways.getOrDefault(train, mainWay);
    }

    /** Tells the listener of each report that arrives. */
    public void onReport(Consumer<PositionReport> listener) {
        reportListeners.add(listener);
    }

    /** Tells the listener when a route leads a train onto another way. */
    public void onDiversion(BiConsumer<String, Way> listener) {
        diversionListeners.add(listener);
    }

    /** Gives a train that stands off the main way a way of its own, as the last balise that it passed would. */
    Chainage locate(Train train) {
        List<Passage> known = wayOf(train.id()).passages();
        if (!train.passages().stream()
                .allMatch(passage -> known.contains(passage) || known.contains(passage.reversed()))) {
            Itinerary itinerary = Itinerary.over(track, train.passages());
            follow(train.id(), itinerary);
            tellRbc(new RbcInput.Placement(train.id(), itinerary));
        }
        return new Chainage(mainWay, wayOf(train.id()).headingOf(train.front()).orElseThrow());
    }

    void connect(String train, Consumer<RbcOutput> radio) {
        radios.put(train, radio);
        if (!ways.containsKey(train)) {
            vss.admit(train);
        }
    }

    TrainRadio link(String train, Chainage chainage, Port<OnboardInput, OnboardOutput> onboard) {
        if (radios.containsKey(train)) {
            vss.forEach(area -> area.leave(train));
            tellRbc(new RbcInput.NewSession(train));
        }
        Inbox inbox = new Inbox();
        TrainRadio radio = new TrainRadio(simulation, train, chainage.heading(), onboard::send, telegram -> {
            Stamp stamp = telegram.stamp();
            if (stamp != null && inbox.isNewest(stamp)) {
                inbox.take(stamp);
                tellVssLogic(train, telegram.packet(), chainage);
            }
            tellRbc(telegram);
        });
        onboard.connect(radio::fromOnboard);
        connect(train, radio::fromRbc);
        return radio;
    }

    private void tellVssLogic(String train, TrainPacket packet, Chainage chainage) {
        if (packet instanceof Located located) {
            passOn(located.location().toReport(train, chainage));
        } else if (packet instanceof TrainPacket.EndOfMission) {
            vss.forEach(area -> area.leave(train));
        }
    }

    /** The first report to arrive opens a mission, as a radio session is set up only once the radio works. */
    void receive(RbcInput.FromTrain message) {
        String train = message.train();
        if (message instanceof RbcInput.Report report) {
            if (onMission.add(train)) {
                tellRbc(new RbcInput.StartOfMission(train));
            }
            passOn(report.report());
        } else if (message instanceof RbcInput.EndOfMission && onMission.remove(train)) {
            vss.forEach(area -> area.leave(train));
        }
        tellRbc(message);
    }

    private void passOn(PositionReport report) {
        reportListeners.forEach(listener -> listener.accept(report));
        vss.forEach(area -> area.report(report));
    }

    // The RBC must know what an event did to the sections before it acts on that event.
    private void tellRbc(RbcInput message) {
        vss.takeNewStates().forEach(rbc::send);
        rbc.send(message);
    }

    private void fromVssLogic(VssOutput output) {
        if (output instanceof VssOutput.Disconnected lost) {
            rbc.send(new RbcInput.ConnectionLost(lost.train()));
        }
        vss.takeNewStates().forEach(rbc::send);
    }

    private void fromRbc(RbcOutput output) {
        if (output instanceof RbcOutput.RouteInUse use) {
            if (box != null) {
                box.port().send(new InterlockingInput.AuthorityOver(use.route(), use.inUse()));
            }
            return;
        }
        if (output instanceof RbcOutput.Granted grant) {
            granted.put(grant.train(), grant.authority());
            // The RBC's own claim takes over.
            level1.set(grant.train(), List.of());
            vss.forEach(area -> area.grant(grant.authority()));
        } else if (output instanceof RbcOutput.Withdrawn) {
            granted.remove(output.train());
            vss.forEach(area -> area.withdraw(output.train()));
        } else if (output instanceof RbcOutput.Diverted diverted) {
            divert(diverted.train(), diverted.itinerary());
        }
        Consumer<RbcOutput> radio = radios.get(output.train());
        if (radio != null) {
            radio.accept(output);
        }
    }

    private void divert(String train, Itinerary itinerary) {
        follow(train, itinerary);
        diversionListeners.forEach(listener -> listener.accept(train, wayOf(train)));
    }

    private void follow(String train, Itinerary itinerary) {
        Way way = track.way(itinerary);
        ways.put(train, way);
        vss.forEach(area -> area.follow(train, way));
    }
}
