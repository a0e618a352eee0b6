package org.signalbench.sut.railway;

import java.util.function.Consumer;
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
    private final RadioLink<OnboardInput> downlink;
    private final Heading heading;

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
        downlink = new RadioLink<>(simulation, "RBC to train " + train, onboard);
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
