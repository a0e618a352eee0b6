package org.signalbench.steps.onboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.chart.Axis;
import org.signalbench.reports.chart.Band;
import org.signalbench.reports.chart.Chart;
import org.signalbench.reports.chart.Sequence;
import org.signalbench.reports.chart.Tone;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.recording.Messages;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.TrackPacket;
import org.signalbench.sut.kernel.Output;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.onboard.EquipmentCommand;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.onboard.OnboardOutput;
import org.signalbench.sut.onboard.TrainOutput;

/** The on-board's messages as a sequence diagram, and its level and mode over time. */
final class DialogueChart {
    // A failure is mostly at the end, and its setting at the start.
    private static final int FIRST_ROWS = 40;
    private static final int MAX_ROWS = 200;
    private static final String DRIVER = "driver";
    private static final String ONBOARD = "on-board";
    private static final String BALISES = "balises, loop";
    private static final String RBC = "RBC";

    private record Shown(long timeMs, DriverOutput.LevelAndMode state) {}

    private final List<Sequence.Row> rows = new ArrayList<>();
    private final List<Shown> states = new ArrayList<>();
    private TrainOutput.Application brake = TrainOutput.Application.NONE;
    private Sequence.@Nullable Message lastArrow;
    private int repeats;
    private long leftOut;
    private long statesLeftOut;

    void input(long timeMs, OnboardInput message) {
        String detail = Messages.describe(message);
        if (message instanceof OnboardInput.RadioTelegram telegram) {
            arrow(timeMs, RBC, ONBOARD, names(telegram.packets()), detail);
        } else if (message instanceof OnboardInput.LoopTelegram telegram) {
            arrow(timeMs, BALISES, ONBOARD, "loop: " + names(telegram.packets()), detail);
        } else if (message instanceof OnboardInput.BaliseTelegram telegram) {
            arrow(timeMs, BALISES, ONBOARD, telegram.balise() + ": " + names(telegram.packets()), detail);
        } else if (message instanceof DriverInput) {
            arrow(timeMs, DRIVER, ONBOARD, label(message), detail);
        } else {
            state(timeMs, "from the train: " + label(message), detail, Tone.GREY);
        }
    }

    void output(Output<OnboardOutput> output) {
        OnboardOutput message = output.message();
        long timeMs = output.timeMs();
        String rule = Objects.requireNonNullElse(output.rule(), "");
        if (message instanceof DriverOutput.LevelAndMode shown) {
            state(timeMs, "level " + shown.level() + ", " + shown.mode(), rule, tone(shown.mode()));
            states.add(new Shown(timeMs, shown));
            if (states.size() > MAX_ROWS) {
                states.remove(0);
                statesLeftOut++;
            }
        } else if (message instanceof TrainOutput.BrakeCommand command && command.brake() != brake) {
            brake = command.brake();
            state(
                    timeMs,
                    OnboardParameters.words(brake),
                    rule,
                    brake == TrainOutput.Application.NONE ? Tone.GREEN : Tone.RED);
        } else if (message instanceof EquipmentCommand) {
            state(timeMs, "to the train: " + label(message), rule, Tone.GREY);
        } else if (message instanceof OnboardOutput.ToRbc sent) {
            arrow(timeMs, ONBOARD, RBC, name(sent.packet()), Messages.describe(sent.packet()) + "\n" + rule);
        } else if (message instanceof DriverOutput said && isNews(said)) {
            arrow(timeMs, ONBOARD, DRIVER, label(message), Messages.describe(message) + "\n" + rule);
        }
    }

    private static boolean isNews(DriverOutput message) {
        return !(message instanceof DriverOutput.Display
                || message instanceof DriverOutput.PromptClosed
                || message.equals(new DriverOutput.Offer(List.of())));
    }

    private static String label(Object message) {
        Optional<List<? extends Enum<?>>> subjects = subjectsOf(message);
        return name(message)
                + subjects.map(all ->
                                all.stream().map(OnboardParameters::spell).collect(Collectors.joining(", ", ": ", "")))
                        .orElse("");
    }

    private static Optional<List<? extends Enum<?>>> subjectsOf(Object message) {
        if (message instanceof DriverOutput.Notice notice) {
            return Optional.of(List.of(notice.topic()));
        } else if (message instanceof DriverOutput.Prompt prompt) {
            return Optional.of(List.of(prompt.topic()));
        } else if (message instanceof DriverInput.Acknowledge answer) {
            return Optional.of(List.of(answer.topic()));
        } else if (message instanceof DriverInput.Select selection) {
            return Optional.of(List.of(selection.choice()));
        }
        return message instanceof DriverOutput.Offer offer ? Optional.of(offer.choices()) : Optional.empty();
    }

    private static String name(Object message) {
        return Messages.type(message.getClass());
    }

    private static String names(List<TrackPacket> packets) {
        return packets.isEmpty()
                ? "no packet"
                : packets.stream().map(DialogueChart::name).collect(Collectors.joining(", "));
    }

    /** Like messages that follow each other share one arrow. */
    private void arrow(long timeMs, String from, String to, String label, String detail) {
        Tone tone = from.equals(ONBOARD) ? Tone.BLUE : Tone.PURPLE;
        Sequence.Message first = lastArrow;
        if (first != null
                && first.from().equals(from)
                && first.to().equals(to)
                && first.label().equals(label)) {
            String counted = label + " (" + ++repeats + " times)";
            rows.set(rows.size() - 1, new Sequence.Message(first.when(), from, to, counted, first.detail(), tone));
            return;
        }
        add(new Sequence.Message(Numbers.seconds(timeMs), from, to, label, detail, tone));
    }

    private void state(long timeMs, String label, String detail, Tone tone) {
        add(new Sequence.State(Numbers.seconds(timeMs), ONBOARD, label, detail, tone));
    }

    private void add(Sequence.Row row) {
        rows.add(row);
        lastArrow = row instanceof Sequence.Message message ? message : null;
        repeats = 1;
        if (rows.size() > MAX_ROWS) {
            rows.remove(FIRST_ROWS);
            leftOut++;
        }
    }

    private static Tone tone(Mode mode) {
        return switch (mode) {
            case FS -> Tone.GREEN;
            case OS, SR, SH, UN -> Tone.AMBER;
            case PT, SF, IS -> Tone.RED;
            default -> Tone.BLUE;
        };
    }

    Sequence sequence() {
        List<Sequence.Row> drawn = new ArrayList<>(rows);
        if (leftOut > 0) {
            drawn.add(FIRST_ROWS, new Sequence.State("…", ONBOARD, "rows not drawn: " + leftOut, "", Tone.GREY));
        }
        return new Sequence("On-board: sequence of messages", List.of(DRIVER, ONBOARD, BALISES, RBC), drawn);
    }

    /** Several changes may share an instant, so each gets a column of its own. */
    Chart levelAndMode(long endMs) {
        List<Axis.Tick> ticks = new ArrayList<>();
        List<Band.Change> levels = new ArrayList<>();
        List<Band.Change> modes = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            Shown shown = states.get(i);
            DriverOutput.LevelAndMode state = shown.state();
            ticks.add(new Axis.Tick(i, Numbers.seconds(shown.timeMs())));
            if (i == 0 || states.get(i - 1).state().level() != state.level()) {
                Tone tone =
                        state.level().hasRadio() ? Tone.PURPLE : state.level() == Level.LEVEL_1 ? Tone.BLUE : Tone.GREY;
                levels.add(new Band.Change(i, state.level().toString(), "", tone));
            }
            if (i == 0 || states.get(i - 1).state().mode() != state.mode()) {
                modes.add(new Band.Change(i, state.mode().name(), "", tone(state.mode())));
            }
        }
        ticks.add(new Axis.Tick(states.size(), Numbers.seconds(endMs)));
        return new Chart(
                "On-board: level and mode over time"
                        + (statesLeftOut == 0 ? "" : " (the last " + MAX_ROWS + " changes)"),
                new Axis("virtual time: a column for each change, not to scale", 0, Math.max(1, states.size()), ticks),
                List.of(new Band("level", levels), new Band("mode", modes)));
    }
}
