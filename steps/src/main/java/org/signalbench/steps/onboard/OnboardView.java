package org.signalbench.steps.onboard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.recording.Messages;
import org.signalbench.sut.etcs.DialoguePacket;
import org.signalbench.sut.etcs.TrainData;
import org.signalbench.sut.etcs.TrainPacket;
import org.signalbench.sut.kernel.Output;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.onboard.EquipmentCommand;
import org.signalbench.sut.onboard.OnboardOutput;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.TrainOutput;
import org.signalbench.sut.onboard.TrainOutput.Application;

/** What the on-board's outputs have said so far. */
public final class OnboardView {
    private final Map<Class<?>, OnboardOutput> latest = new HashMap<>();
    private final List<Topic> notices = new ArrayList<>();
    private final Set<Topic> prompts = EnumSet.noneOf(Topic.class);
    private final List<TrainPacket> toRbc = new ArrayList<>();
    private final Set<Application> everCommanded = EnumSet.noneOf(Application.class);
    private final List<EquipmentCommand> equipmentCommands = new ArrayList<>();
    private final List<TrainData> dataShown = new ArrayList<>();
    private @Nullable TrainData dataSent;
    private long brakeCommands;

    OnboardView() {}

    void take(Output<OnboardOutput> output) {
        OnboardOutput message = output.message();
        latest.put(message.getClass(), message);
        if (message instanceof DriverOutput.Notice notice) {
            notices.add(notice.topic());
        } else if (message instanceof DriverOutput.Prompt prompt) {
            prompts.add(prompt.topic());
        } else if (message instanceof DriverOutput.PromptClosed closed) {
            prompts.remove(closed.topic());
        } else if (message instanceof OnboardOutput.ToRbc sent) {
            toRbc.add(sent.packet());
            keepTrainData(sent.packet());
        } else if (message instanceof EquipmentCommand command) {
            equipmentCommands.add(command);
        } else if (message instanceof DriverOutput.TrainDataForm form) {
            dataShown.add(form.data());
        } else if (message instanceof TrainOutput.BrakeCommand command) {
            everCommanded.add(command.brake());
            brakeCommands++;
        }
    }

    private void keepTrainData(TrainPacket packet) {
        if (packet instanceof DialoguePacket.ValidatedTrainData validated) {
            dataSent = validated.data();
        } else if (packet instanceof DialoguePacket.Registration registration) {
            dataSent = registration.data();
        }
    }

    public <T extends OnboardOutput> Optional<T> latest(Class<T> type) {
        return Optional.ofNullable(type.cast(latest.get(type)));
    }

    /** Words for the latest message of a type, which say so if there has been none. */
    public <T extends OnboardOutput> String latest(Class<T> type, Function<T, String> words) {
        return latest(type).map(words).orElseGet(() -> "(no " + Messages.type(type) + " was ever sent)");
    }

    /** Those since the last call. */
    List<Topic> takeNotices() {
        return drain(notices);
    }

    /** Those since the last call. */
    public List<TrainPacket> takePacketsToRbc() {
        return drain(toRbc);
    }

    List<EquipmentCommand> takeEquipmentCommands() {
        return drain(equipmentCommands);
    }

    List<TrainData> takeTrainDataShown() {
        return drain(dataShown);
    }

    Optional<TrainData> trainDataSent() {
        return Optional.ofNullable(dataSent);
    }

    long takeBrakeCommandCount() {
        long count = brakeCommands;
        brakeCommands = 0;
        return count;
    }

    Set<Topic> prompts() {
        return prompts;
    }

    Optional<Application> strongestEverCommanded() {
        return everCommanded.stream().max(Comparator.naturalOrder());
    }

    List<OnboardOutput> presentState() {
        return Stream.of(
                        DriverOutput.LevelAndMode.class,
                        DriverOutput.Display.class,
                        TrainOutput.BrakeCommand.class,
                        TrainOutput.TractionCutOff.class)
                .map(latest::get)
                .filter(Objects::nonNull)
                .toList();
    }

    String summary() {
        return presentState().stream()
                .map(Messages::describe)
                .collect(Collectors.joining("\n  ", "Its latest word:\n  ", ""));
    }

    private static <T> List<T> drain(List<T> list) {
        List<T> taken = List.copyOf(list);
        list.clear();
        return taken;
    }
}
