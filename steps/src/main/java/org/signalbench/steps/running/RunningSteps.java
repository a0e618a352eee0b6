package org.signalbench.steps.running;

import static org.signalbench.steps.onboard.OnboardBench.ONBOARD;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.DataTableType;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.onboard.Carrier;
import org.signalbench.steps.onboard.Cells;
import org.signalbench.steps.onboard.OnboardBench;
import org.signalbench.steps.onboard.OnboardParameters;
import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.etcs.RunningPacket.ReportParameters;
import org.signalbench.sut.etcs.TrackPacket;
import org.signalbench.sut.kernel.Distance;

/** The packets of ordinary running, and the check of position reports. */
public final class RunningSteps {
    private final OnboardBench onboard;

    public RunningSteps(OnboardBench onboard) {
        this.onboard = onboard;
    }

    @ParameterType(name = "authority-form", value = "with acknowledgement|without acknowledgement|in optimised form")
    @Parameter("with acknowledgement, without acknowledgement, or in optimised form")
    public Function<Authority, TrackPacket> form(String words) {
        return words.equals("in optimised form")
                ? RunningPacket.OptimisedAuthority::new
                : authority -> new RunningPacket.RadioAuthority(authority, words.equals("with acknowledgement"));
    }

    @DataTableType
    public ReportParameters reportParameters(DataTable table) {
        Cells row = Cells.onlyRow(table, "time cycle", "distance cycle", "places", "occasions", "optimised");
        Long cycleMs = row.millis("time cycle").orElse(null);
        Double cycleM = row.metres("distance cycle").orElse(null);
        if ((cycleMs != null && cycleMs == 0) || (cycleM != null && cycleM == 0)) {
            throw new BadValue("a cycle cannot be zero", "Give a greater value, or leave the cell empty.");
        }
        return new ReportParameters(
                cycleMs,
                cycleM,
                items(row, "places")
                        .map(text -> Quantities.parseDistance(text).metres())
                        .toList(),
                items(row, "occasions")
                        .map(text -> OnboardParameters.choose(
                                text, ReportParameters.Occasion.class, "an occasion to report"))
                        .toList(),
                row.isYes("optimised", false));
    }

    private static Stream<String> items(Cells row, String column) {
        return row.find(column).stream()
                .flatMap(text -> Arrays.stream(text.split(",\\s", -1)))
                .map(String::strip);
    }

    @When("{carrier} carries an authority in {mode} to {distance}, {authority-form}")
    @Step(
            meaning = "One of the RBC's kinds of authority. An optimised one does not say whether to acknowledge it.",
            example = "the radio carries an authority in FS to 5000 m, with acknowledgement",
            needs = ONBOARD)
    public void authority(Carrier carrier, Mode mode, Distance end, Function<Authority, TrackPacket> form) {
        onboard.carry(carrier, form.apply(Authority.to(end.metres(), mode)));
    }

    @When("{carrier} carries these report parameters")
    @Step(
            meaning =
                    "When to report the position. Any of the columns time cycle, distance cycle, places, occasions (at once, next balise, every balise, every authority, unacknowledged authority), optimised (yes or no).",
            example =
                    "the radio carries these report parameters\n| time cycle | places | occasions |\n| 5 s | 2000 m, 3000 m | at once, every balise |",
            needs = ONBOARD)
    public void reportParameters(Carrier carrier, ReportParameters parameters) {
        onboard.carry(carrier, parameters);
    }

    @Given("the next packet is an order for {distance}")
    @Step(
            meaning =
                    "The on-board is to act on the next packet, whatever carries it, when its front reaches this place.",
            example = "the next packet is an order for 3000 m",
            needs = ONBOARD,
            awaits = Carrier.PACKET)
    public void orderFor(Distance place) {
        onboard.makeNextPacketAnOrderFor(place.metres());
    }
}
