package org.signalbench.steps.onboard;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.monitors.Alarms;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.etcs.TrackPacket;
import org.signalbench.sut.hardware.Balises;
import org.signalbench.sut.kernel.Port;
import org.signalbench.sut.onboard.Onboard;
import org.signalbench.sut.onboard.OnboardConfig;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.onboard.OnboardOutput;

/** The scenario's on-board unit, and what it is connected to. Every class of on-board steps shares this one. */
public final class OnboardBench {
    /** For {@link Step#needs()}. */
    public static final String ONBOARD = "the on-board";

    static final String PARTY = "on-board";

    private final Bench bench;
    private final PlayedRadio radio;
    private final Balises balises = new Balises();
    private final OnboardView view = new OnboardView();
    private final JuridicalRecord juridical = new JuridicalRecord();
    private final RunChart chart = new RunChart();
    private final DialogueChart dialogue = new DialogueChart();
    private final DangerPointWatch dangerPoint;
    private @Nullable Port<OnboardInput, OnboardOutput> port;
    private @Nullable OnboardConfig config;
    private double odometerM;
    private @Nullable Double nextOrderM;

    public OnboardBench(Bench bench, Alarms alarms) {
        this.bench = bench;
        radio = new PlayedRadio(bench, this::send);
        dangerPoint = new DangerPointWatch(alarms);
    }

    public void start(OnboardConfig started) {
        config = started;
        port = bench.simulation().start(Onboard.TYPE, PARTY, started);
        port.watch(view::take);
        port.watch(juridical::take);
        port.watch(output -> radio.hear(output.message()));
        port.watch(output -> dangerPoint.take(output.message()));
        port.watch(output -> chart.take(output.message()));
        port.watch(dialogue::output);
        bench.attachChart("Sequence of messages", () -> dialogue.sequence().toSvg());
        bench.attachChart(
                "Level and mode",
                () -> dialogue.levelAndMode(bench.simulation().nowMs()).toSvg());
        bench.attachChart("Speed against distance", () -> chart.toChart().toSvg());
        bench.attachText(
                "Juridical record", () -> juridical.text(bench.simulation().nowMs()));
        report(started.frontM(), 0, 0);
    }

    public Port<OnboardInput, OnboardOutput> port() {
        return started(port);
    }

    public OnboardConfig config() {
        return started(config);
    }

    private static <T> T started(@Nullable T part) {
        if (part == null) {
            throw new Inconclusive("The on-board has not been started.");
        }
        return part;
    }

    public void send(OnboardInput input) {
        if (input instanceof OnboardInput.Odometer reading) {
            odometerM = reading.distanceM();
        } else {
            dialogue.input(bench.simulation().nowMs(), input);
        }
        juridical.expect(input);
        dangerPoint.sent(input);
        port().send(input);
    }

    /** Plays an odometer that has counted its way from the start to this place. */
    public void report(double frontM, double speedKmh, double accelerationMps2) {
        chart.moveTo(frontM, speedKmh);
        send(new OnboardInput.Odometer(frontM - config().frontM(), speedKmh, accelerationMps2));
    }

    /** Radio and loop deliver a packet at once. A balise keeps it until it is read. */
    public void carry(Carrier carrier, TrackPacket packet) {
        carry(carrier, packet, null);
    }

    /** By radio, a packet with a subject asks for a receipt. */
    public void carry(Carrier carrier, TrackPacket content, @Nullable String subject) {
        chart.take(content);
        TrackPacket packet = nextOrderM == null ? content : new RunningPacket.AtPosition(nextOrderM, content);
        nextOrderM = null;
        switch (carrier.channel()) {
            case RADIO -> radio.send(packet, subject);
            case LOOP -> send(new OnboardInput.LoopTelegram(List.of(packet)));
            case BALISE -> balises.add(carrier.balise(), packet);
        }
    }

    public void makeNextPacketAnOrderFor(double positionM) {
        nextOrderM = positionM;
    }

    public PlayedRadio radio() {
        return radio;
    }

    void readBalise(String id) {
        send(new OnboardInput.BaliseTelegram(id, odometerM, balises.packetsOf(id)));
    }

    public OnboardView view() {
        return view;
    }

    Balises balises() {
        return balises;
    }

    JuridicalRecord juridical() {
        return juridical;
    }

    DangerPointWatch dangerPoint() {
        return dangerPoint;
    }

    RunChart chart() {
        return chart;
    }

    /** Fails the step unless the two are equal. {@code claim} is the start of a sentence that either of them ends. */
    public void expect(String claim, String expected, String observed) {
        if (!expected.equals(observed)) {
            throw bench.mismatch(claim + " " + expected, claim + " " + observed + "\n" + view.summary());
        }
    }
}
