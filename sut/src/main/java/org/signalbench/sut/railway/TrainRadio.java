package org.signalbench.sut.railway;

import java.util.function.Consumer;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.etcs.TrackPacket;
import org.signalbench.sut.hardware.RadioLink;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.onboard.OnboardOutput;
import org.signalbench.sut.rbc.RbcInput;
import org.signalbench.sut.rbc.RbcOutput;
import org.signalbench.sut.track.Heading;

/** The radio between one on-board unit and the RBC. */
public final class TrainRadio implements RadioConnection {
    private final String train;
    private final Consumer<OnboardInput> onboard;
    private final RadioLink<RbcInput.Telegram> uplink;
    private final RadioLink<OnboardInput.RadioTelegram> downlink;
    private final Heading heading;
    private Consumer<Double> authorityListener = endM -> {};

    /**
     * The caller passes each output of the on-board to {@link #fromOnboard}, and each of the RBC to {@link #fromRbc}.
     * {@code heading} is the way in which the train's own metres rise.
     */
    public TrainRadio(
            Simulation simulation,
            String train,
            Heading heading,
            Consumer<OnboardInput> onboard,
            Consumer<RbcInput.Telegram> rbc) {
        this.train = train;
        this.heading = heading;
        this.onboard = onboard;
        uplink = new RadioLink<>(simulation, "train " + train + " to RBC", rbc);
        downlink = new RadioLink<>(simulation, "RBC to train " + train, this::arrive);
    }

    /** Tells the listener where each authority that arrives ends, in the train's own metres. */
    void onAuthority(Consumer<Double> listener) {
        authorityListener = listener;
    }

    private void arrive(OnboardInput.RadioTelegram telegram) {
        for (TrackPacket packet : telegram.packets()) {
            if (packet instanceof RunningPacket.RadioAuthority sent) {
                authorityListener.accept(sent.authority().endM());
            }
        }
        onboard.accept(telegram);
    }

    public void fromOnboard(OnboardOutput output) {
        if (output instanceof OnboardOutput.ToRbc sent) {
            uplink.send(new RbcInput.Telegram(train, heading, sent.packet(), sent.stamp()));
        }
    }

    public void fromRbc(RbcOutput output) {
        if (output instanceof RbcOutput.Telegram sent && sent.train().equals(train)) {
            downlink.send(new OnboardInput.RadioTelegram(sent.issuedMs(), sent.packets(), sent.stamp()));
        }
    }

    @Override
    public RadioLink<?> toRbc() {
        return uplink;
    }

    @Override
    public RadioLink<?> toTrain() {
        return downlink;
    }

    /** The on-board is told, and reports its position when the link comes up. */
    @Override
    public void setUp(boolean up) {
        RadioConnection.super.setUp(up);
        onboard.accept(new OnboardInput.RadioStatus(up));
    }
}
