package org.signalbench.sut.railway;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.signalbench.sut.braking.BrakeModel;
import org.signalbench.sut.braking.BrakePosition;
import org.signalbench.sut.braking.BrakingTrain;
import org.signalbench.sut.etcs.Chainage;
import org.signalbench.sut.etcs.Emergency;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.NationalValues;
import org.signalbench.sut.etcs.TrainData;
import org.signalbench.sut.hardware.Balises;
import org.signalbench.sut.hardware.Driver;
import org.signalbench.sut.hardware.Fleet;
import org.signalbench.sut.hardware.Gradients;
import org.signalbench.sut.hardware.Performance;
import org.signalbench.sut.hardware.RadioQuality;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.kernel.Port;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.kernel.Simulations;
import org.signalbench.sut.onboard.Choice;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.onboard.Onboard;
import org.signalbench.sut.onboard.OnboardConfig;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.onboard.OnboardOutput;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.TrainOutput;
import org.signalbench.sut.onboard.TrainOutput.Application;
import org.signalbench.sut.rbc.Rbc;
import org.signalbench.sut.rbc.RbcConfig;
import org.signalbench.sut.rbc.RbcInput;
import org.signalbench.sut.rbc.RbcOutput;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Layout;
import org.signalbench.sut.track.Part;
import org.signalbench.sut.track.Track;
import org.signalbench.sut.track.Way;

/** Trains with real on-board units, random overlapping emergencies, and radios that lose, repeat and reorder. */
class EmergencyPropertyTest {
    private static final double LINE_M = 40_000;
    private static final int EVENTS = 40;
    private static final TrainData DATA = new TrainData(
            new BrakingTrain(
                    BrakePosition.PASSENGER_P, 200, 100, null, 0, true, true, false, new BrakeModel.Lambda(90)),
            "plain",
            18,
            0,
            0);

    /** One train, and what the signaller knows of it. It is judged by messages and by where it really is. */
    private static final class Subject {
        final String id;
        final Chainage chainage;
        final SupervisedTrain train;
        final TrainRadio radio;
        final List<Emergency> ordered = new ArrayList<>();
        final Set<Emergency> confirmed = EnumSet.noneOf(Emergency.class);
        Application brake = Application.NONE;
        double stopM = Double.POSITIVE_INFINITY;
        int orders;
        int notices;

        Subject(String id, Heading heading, Simulation simulation, Fleet fleet, Way way, Trackside trackside) {
            this.id = id;
            chainage = new Chainage(way, heading);
            double frontM = LINE_M / 2 + 900;
            Train real = fleet.place(id, way.spotAt(chainage.convert(frontM), heading), 200, Performance.STANDARD);
            OnboardConfig config = new OnboardConfig(DATA, NationalValues.STANDARD, Level.LEVEL_2, Mode.SR, frontM);
            Port<OnboardInput, OnboardOutput> port = simulation.start(Onboard.TYPE, id, config);
            train = new SupervisedTrain(
                    simulation, real, new SupervisedTrain.Line(new Balises(), new Gradients()), config, port::send);
            train.driver().behave(Driver.Style.OBEYS, 0);
            port.connect(train::obey);
            port.watch(output -> watch(output.message()));
            radio = trackside.link(id, chainage, port);
            fleet.afterMove(train::moved);
            fleet.afterMove(this::check);
            simulation.after(1_000, () -> {
                radio.setUp(true);
                port.send(new DriverInput.Select(Choice.AUTHORITY_REQUEST));
            });
        }

        private void watch(OnboardOutput output) {
            if (output instanceof TrainOutput.BrakeCommand command) {
                brake = command.brake();
            } else if (output instanceof DriverOutput.Notice notice
                    && (notice.topic() == Topic.EMERGENCY_ALERT || notice.topic() == Topic.EMERGENCY_STOP)) {
                notices++;
            }
        }

        private void check() {
            assertThat(notices).as("emergencies shown to %s", id).isLessThanOrEqualTo(orders);
            boolean pastStop = confirmed.contains(Emergency.SPACE_CRITICAL_STOP) && train.frontM() > stopM;
            if (confirmed.contains(Emergency.TIME_CRITICAL_STOP) || (pastStop && train.speedKmh() > 10)) {
                assertThat(brake).as("the brake of %s in %s", id, confirmed).isEqualTo(Application.EMERGENCY);
            }
        }

        RbcInput order(Emergency emergency, Random random) {
            orders++;
            ordered.add(emergency);
            if (emergency == Emergency.SPACE_CRITICAL_STOP) {
                double atM = train.frontM() + random.nextInt(600);
                stopM = Math.min(stopM, atM);
                confirmed.remove(emergency);
                return new RbcInput.StopAt(id, chainage.convert(atM));
            }
            return emergency == Emergency.EMERGENCY_ALERT ? new RbcInput.Alert(id) : new RbcInput.StopNow(id);
        }

        RbcInput revoke(Emergency emergency) {
            ordered.remove(emergency);
            if (!ordered.contains(emergency)) {
                confirmed.remove(emergency);
                stopM = emergency == Emergency.SPACE_CRITICAL_STOP ? Double.POSITIVE_INFINITY : stopM;
            }
            return new RbcInput.Revoke(id, emergency);
        }

        void hear(RbcOutput output) {
            if (output instanceof RbcOutput.ToSignaller told
                    && told.train().equals(id)
                    && told.news() == RbcOutput.News.EMERGENCY_RECEIVED) {
                Arrays.stream(Emergency.values())
                        .filter(emergency -> emergency.subject().equals(told.detail()))
                        .forEach(confirmed::add);
            }
        }

        void setRadio(RadioQuality quality, double reordering) {
            radio.setUp(true);
            radio.radio().forEach(link -> {
                link.setQuality(quality);
                link.setReorderProbability(reordering);
            });
        }
    }

    @Property(seed = "19971217", tries = 25)
    void everyEmergencyGetsThroughActsOnceAndEndsWithItsRevocation(@ForAll long seed) {
        Random random = new Random(seed);
        Simulation simulation = Simulations.unobserved(seed);
        Layout layout = Layout.line(
                "line",
                IntStream.range(0, 40)
                        .mapToObj(i -> new Part("T" + i, "V" + i, LINE_M / 40))
                        .toList());
        Track track = new Track(layout);
        Fleet fleet = new Fleet(simulation, track);
        Port<RbcInput, RbcOutput> rbc =
                simulation.start(Rbc.TYPE, "RBC", new RbcConfig(layout, RbcConfig.Basis.TTD, 5_000, 30_000));
        Trackside trackside = Tracksides.around(rbc, simulation, track);
        fleet.onOccupancy(trackside::detect);
        List<Subject> subjects = List.of(
                new Subject("A", Heading.UP, simulation, fleet, track.mainWay(), trackside),
                new Subject("B", Heading.DOWN, simulation, fleet, track.mainWay(), trackside));
        track.ttds().stream().filter(ttd -> !fleet.isOccupied(ttd)).forEach(ttd -> trackside.detect(ttd, false));
        subjects.forEach(subject -> rbc.watch(output -> subject.hear(output.message())));
        simulation.advanceBy(30_000);

        for (int i = 0; i < EVENTS; i++) {
            disturb(subjects.get(random.nextInt(subjects.size())), rbc, random);
            simulation.advanceBy(random.nextInt(3) == 0 ? 0 : random.nextInt(4_000));
        }

        subjects.forEach(subject -> subject.setRadio(RadioQuality.PERFECT, 0));
        simulation.advanceBy(10_000);
        for (Subject subject : subjects) {
            assertThat(subject.confirmed).as("what has reached %s", subject.id).isEqualTo(Set.copyOf(subject.ordered));
            List.copyOf(subject.ordered).forEach(emergency -> rbc.send(subject.revoke(emergency)));
        }
        simulation.advanceBy(60_000);
        for (Subject subject : subjects) {
            assertThat(subject.brake)
                    .as("the brake of %s at the end", subject.id)
                    .isEqualTo(Application.NONE);
            assertThat(subject.train.speedKmh())
                    .as("the speed of %s at the end", subject.id)
                    .isPositive();
        }
    }

    private static void disturb(Subject subject, Port<RbcInput, RbcOutput> rbc, Random random) {
        Emergency emergency = List.of(Emergency.values()).get(random.nextInt(Emergency.values().length));
        switch (random.nextInt(9)) {
            case 0 -> subject.radio.setUp(false);
            case 1, 2 -> subject.setRadio(new RadioQuality(random.nextInt(1_500), 500, 0.3, 0.4), 0.5);
            case 3, 4, 5 -> rbc.send(subject.order(emergency, random));
            default -> rbc.send(subject.revoke(emergency));
        }
    }
}
