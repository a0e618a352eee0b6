package org.signalbench.steps.positioning;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.DataTableType;
import io.cucumber.java.ParameterType;
import java.util.List;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Words;
import org.signalbench.steps.track.LayoutNames;
import org.signalbench.steps.track.TrainName;
import org.signalbench.sut.hardware.GnssEnvironment;
import org.signalbench.sut.positioning.Accuracies;

/** The values that steps about positioning take. */
public final class PositioningParameters {
    private static final int MAX_METRES_OF_BIAS = 100_000;

    private final Bench bench;

    public PositioningParameters(Bench bench) {
        this.bench = bench;
    }

    @ParameterType(name = "which-train", value = "(the train|" + TrainName.PATTERN + ")")
    @Parameter("the train, which carries the scenario's on-board, or one with a name, such as train A")
    public WhichTrain whichTrain(String words) {
        return new WhichTrain(words);
    }

    @ParameterType(name = "accuracies", value = Words.QUOTED)
    @Parameter("The name of a file in fixtures/positioning/, in quotes and without its ending")
    public Accuracies accuracies(String name) {
        return bench.fixtures().get(AccuraciesFile.KIND, name);
    }

    @ParameterType(name = "gnss-environment", value = Words.QUOTED)
    @Parameter("The name of a file in fixtures/gnss/, in quotes and without its ending")
    public GnssEnvironment environment(String name) {
        return EnvironmentFile.named(name, bench.fixtures());
    }

    @ParameterType(name = "positioning-device", value = Device.PATTERN)
    @Parameter("GNSS receiver, balise reader, or odometer")
    public Device device(String words) {
        return Words.choose(words, List.of(Device.values()), Device::toString, "a device");
    }

    @ParameterType(name = "units", value = "[2-9]")
    @Parameter("The number of redundant units, from 2 to 9")
    public Integer units(String digit) {
        return Integer.valueOf(digit);
    }

    @ParameterType(name = "hourly-rate", value = "(" + Quantities.SCIENTIFIC + ")\\h*/h")
    @Parameter("How often in an hour on average, such as 60/h or 1e-4/h")
    public Double hourlyRate(String number) {
        double perH = Quantities.parseNumber(number).doubleValue();
        if (perH < 0 || perH > EnvironmentFile.MAX_PER_H) {
            throw new BadValue(
                    number + "/h is out of range", "Give a rate from 0/h to " + EnvironmentFile.MAX_PER_H + "/h.");
        }
        return perH;
    }

    @ParameterType(name = "shift", value = "(" + Quantities.NUMBER + ")\\h*m")
    @Parameter("Metres with their sign, forwards positive, such as +40 m or -40 m")
    public Double shift(String number) {
        double metres = Quantities.parseNumber(number).doubleValue();
        if (Math.abs(metres) > MAX_METRES_OF_BIAS) {
            throw new BadValue(number + " m is out of range", "Give at most " + MAX_METRES_OF_BIAS + " m either way.");
        }
        return metres;
    }

    @ParameterType(name = "balise-outcome", value = "accepted|refused|missed")
    @Parameter("accepted, refused, or missed")
    public BaliseOutcome outcome(String word) {
        return Words.choose(word, List.of(BaliseOutcome.values()), BaliseOutcome::toString, "an outcome");
    }

    @ParameterType(
            name = "balises-read",
            value = "no balise|balises? " + LayoutNames.NAME + "(?:, ?" + LayoutNames.NAME + ")*")
    @Parameter("no balise; balise V1; or balises P1, V2, V3")
    public BaliseNames names(String text) {
        return new BaliseNames(
                text.equals("no balise")
                        ? List.of()
                        : List.of(text.substring(text.indexOf(' ') + 1).split(", ?", -1)));
    }

    @DataTableType
    public BaliseList balises(DataTable table) {
        return BaliseList.of(table);
    }
}
