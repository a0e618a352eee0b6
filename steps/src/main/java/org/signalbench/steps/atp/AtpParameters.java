package org.signalbench.steps.atp;

import io.cucumber.java.ParameterType;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Words;
import org.signalbench.steps.recording.Messages;
import org.signalbench.sut.atp.AtpConfig;
import org.signalbench.sut.atp.AtpOutput;
import org.signalbench.sut.atp.Signal;

/** The values that ATP steps take. */
public final class AtpParameters {
    static final List<AtpOutput> REQUESTS =
            List.of(new AtpOutput.Bell(), new AtpOutput.Ebrake(), new AtpOutput.ErtmsStandby());

    /** Requests in the order in which they are expected. */
    public record Requests(List<AtpOutput> inOrder) {}

    private final Bench bench;

    public AtpParameters(Bench bench) {
        this.bench = bench;
    }

    @ParameterType(name = "atp-signal", value = "\\S+")
    @Parameter("BD, Speed40, Speed60, Speed80, Speed130 or Speed140")
    public Signal signal(String word) {
        return Words.choose(word, List.of(Signal.values()), Signal::toString, "an ATP signal");
    }

    @ParameterType(name = "speed-signal", value = "\\S+")
    @Parameter("Speed40, Speed60, Speed80, Speed130 or Speed140")
    public Signal speedSignal(String word) {
        List<Signal> signals =
                Arrays.stream(Signal.values()).filter(s -> s != Signal.BD).toList();
        return Words.choose(word, signals, Signal::toString, "a signal that puts the ATP in charge");
    }

    @ParameterType(name = "requests", value = Words.QUOTED)
    @Parameter("bell, ebrake or ertms-standby, in quotes, with commas between them")
    public Requests requests(String list) {
        if (list.isBlank()) {
            throw new BadValue("the list of requests is empty", "Write: the ATP requests nothing");
        }
        return new Requests(Arrays.stream(list.split(",", -1))
                .map(word ->
                        Words.choose(word.replaceAll("^\\h+|\\h+$", ""), REQUESTS, Messages::describe, "a request"))
                .toList());
    }

    @ParameterType(name = "reset-answer", value = "accepted|refused")
    @Parameter("accepted, or refused")
    public AtpOutput resetAnswer(String word) {
        return word.equals("accepted") ? new AtpOutput.ResetAccepted() : new AtpOutput.ResetRefused();
    }

    @ParameterType(name = "period", value = Quantities.DURATION)
    @Parameter("A time of 1 ms or more, such as 3 s")
    public Duration period(String text) {
        Duration period = Quantities.parseDuration(text);
        if (period.isZero()) {
            throw new BadValue("this time cannot be zero", "Give 1 ms or more.");
        }
        return period;
    }

    @ParameterType(name = "atp-settings", value = Words.QUOTED)
    @Parameter("The name of a file in fixtures/atp/, in quotes and without its ending")
    public AtpConfig settings(String name) {
        return bench.fixtures().get(AtpSettings.KIND, name);
    }
}
