package org.signalbench.sut.railway;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.signalbench.sut.etcs.Chainage;
import org.signalbench.sut.etcs.Inbox;
import org.signalbench.sut.etcs.Located;
import org.signalbench.sut.etcs.Stamp;
import org.signalbench.sut.etcs.TrainPacket;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.kernel.Port;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.onboard.OnboardOutput;
import org.signalbench.sut.rbc.RbcInput;
import org.signalbench.sut.rbc.RbcOutput;
import org.signalbench.sut.vss.VssInput;
import org.signalbench.sut.vss.VssOutput;

/** Joins the VSS logic and the RBC to each other, to train detection and to the trains' radios. */
public final class Trackside {
    private final Simulation simulation;
    private final Port<VssInput, VssOutput> vss;
    private final Port<RbcInput, RbcOutput> rbc;
    private final Map<String, Consumer<RbcOutput>> radios = new HashMap<>();
    private final Set<String> onMission = new HashSet<>();
    private final Map<String, VssState> newStates = new LinkedHashMap<>();

    /** The VSS logic must not have been told anything yet. */
    public Trackside(Simulation simulation, Port<VssInput, VssOutput> vss, Port<RbcInput, RbcOutput> rbc) {
        this.simulation = simulation;
        this.vss = vss;
        this.rbc = rbc;
        vss.watch(output -> collect(output.message()));
        vss.connect(this::fromVssLogic);
        rbc.connect(this::fromRbc);
    }

    /** Each TTD must be told once at the start, and then at each change. */
    public void detect(String ttd, boolean occupied) {
        simulation.perform(() -> {
            vss.send(new VssInput.Detection(ttd, occupied));
            tellRbc(new RbcInput.Detection(ttd, occupied));
        });
    }

    void connect(String train, Consumer<RbcOutput> radio) {
        radios.put(train, radio);
    }

    /** Joins an on-board unit by a radio, which stays silent until it is {@linkplain TrainRadio#setUp set up}. */
    public TrainRadio link(String train, Chainage chainage, Port<OnboardInput, OnboardOutput> onboard) {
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
            if (onMission.add(train)) {
                vss.send(new VssInput.StartOfMission(train));
            }
            vss.send(new VssInput.Report(located.location().toReport(train, chainage)));
        } else if (packet instanceof TrainPacket.EndOfMission && onMission.remove(train)) {
            vss.send(new VssInput.EndOfMission(train));
        }
    }

    /** The first report to arrive opens a mission, as a radio session is set up only once the radio works. */
    void receive(RbcInput.FromTrain message) {
        String train = message.train();
        if (message instanceof RbcInput.Report report) {
            if (onMission.add(train)) {
                vss.send(new VssInput.StartOfMission(train));
                tellRbc(new RbcInput.StartOfMission(train));
            }
            vss.send(new VssInput.Report(report.report()));
        } else if (message instanceof RbcInput.EndOfMission && onMission.remove(train)) {
            vss.send(new VssInput.EndOfMission(train));
        }
        tellRbc(message);
    }

    // The RBC must know what an event did to the sections before it acts on that event.
    private void tellRbc(RbcInput message) {
        passOnStates();
        rbc.send(message);
    }

    private void collect(VssOutput output) {
        if (output instanceof VssOutput.Section section) {
            newStates.put(section.vss(), section.state());
        }
    }

    private void fromVssLogic(VssOutput output) {
        if (output instanceof VssOutput.Disconnected lost) {
            rbc.send(new RbcInput.ConnectionLost(lost.train()));
        }
        passOnStates();
    }

    // A VSS can be free for a moment within one event, so only the last states go on, and the restrictive ones first.
    private void passOnStates() {
        List<RbcInput.Section> sections = new ArrayList<>();
        newStates.forEach((id, state) -> sections.add(new RbcInput.Section(id, state)));
        newStates.clear();
        sections.sort(Comparator.comparing(section -> section.state() == VssState.FREE));
        sections.forEach(rbc::send);
    }

    private void fromRbc(RbcOutput output) {
        if (output instanceof RbcOutput.Granted granted) {
            vss.send(new VssInput.Granted(granted.authority()));
        } else if (output instanceof RbcOutput.Withdrawn) {
            vss.send(new VssInput.Withdrawn(output.train()));
        }
        Consumer<RbcOutput> radio = radios.get(output.train());
        if (radio != null) {
            radio.accept(output);
        }
    }
}
