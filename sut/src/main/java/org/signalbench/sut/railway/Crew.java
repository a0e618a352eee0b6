package org.signalbench.sut.railway;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.signalbench.sut.etcs.TrainData;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.onboard.Choice;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.onboard.EquipmentCommand;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.onboard.OnboardOutput;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.TrainInput;

/** The driver's work at the desk: starting up, entering the train's data, and looking along the track when asked. */
final class Crew {
    private static final long ANSWERING_MS = 1_000;

    private final Simulation simulation;
    private final Consumer<OnboardInput> onboard;
    private final Supplier<TrainData> data;
    private final BooleanSupplier seesFreeTrack;
    private boolean askedToLook;

    Crew(
            Simulation simulation,
            Consumer<OnboardInput> onboard,
            Supplier<TrainData> data,
            BooleanSupplier seesFreeTrack) {
        this.simulation = simulation;
        this.onboard = onboard;
        this.data = data;
        this.seesFreeTrack = seesFreeTrack;
    }

    /** Returns whether the output is dealt with, and so is no prompt to acknowledge without thought. */
    boolean answer(OnboardOutput output) {
        if (output instanceof EquipmentCommand.StartSelfTest) {
            reply(new TrainInput.SelfTestResult(List.of()));
        } else if (output instanceof DriverOutput.Notice notice && notice.topic() == Topic.DATA_ENTRY_DUE) {
            reply(new DriverInput.Select(Choice.DATA_ENTRY));
        } else if (output instanceof DriverOutput.TrainDataForm) {
            simulation.after(ANSWERING_MS, () -> onboard.accept(new DriverInput.ValidateTrainData(data.get())));
        } else if (output instanceof DriverOutput.Offer offer && offer.choices().contains(Choice.TRAIN)) {
            reply(new DriverInput.Select(Choice.TRAIN));
        } else if (output instanceof DriverOutput.Prompt prompt && prompt.topic() == Topic.TRACK_AHEAD_FREE) {
            askedToLook = true;
            simulation.after(ANSWERING_MS, this::look);
        } else if (output instanceof DriverOutput.PromptClosed closed && closed.topic() == Topic.TRACK_AHEAD_FREE) {
            askedToLook = false;
        } else {
            return false;
        }
        return true;
    }

    private void reply(OnboardInput input) {
        simulation.after(ANSWERING_MS, () -> onboard.accept(input));
    }

    private void look() {
        if (askedToLook && seesFreeTrack.getAsBoolean()) {
            askedToLook = false;
            onboard.accept(new DriverInput.Acknowledge(Topic.TRACK_AHEAD_FREE));
        } else if (askedToLook) {
            simulation.after(ANSWERING_MS, this::look);
        }
    }
}
