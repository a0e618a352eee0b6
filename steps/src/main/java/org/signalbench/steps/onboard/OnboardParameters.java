package org.signalbench.steps.onboard;

import io.cucumber.java.ParameterType;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.braking.NationalValuesFixture;
import org.signalbench.steps.braking.TrainFixture;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Words;
import org.signalbench.steps.recording.Messages;
import org.signalbench.sut.braking.SpecialBrake;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.NationalValue;
import org.signalbench.sut.etcs.NationalValues;
import org.signalbench.sut.etcs.TrainPacket;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.TrainOutput.Application;

/** The values that on-board steps take. */
public final class OnboardParameters {
    private static final String NAME = "[^\\s\"]+";
    /** Names in the order in which they were written. Empty for "nothing". */
    public record Names(List<String> inOrder) {}

    public record NationalSetting(NationalValue name, double value) {}

    public static final String NAMES = "nothing|[\"“”„][^\"“”„]*[\"“”]";

    private final Bench bench;

    public OnboardParameters(Bench bench) {
        this.bench = bench;
    }

    public static String spell(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    public static <E extends Enum<E>> E choose(String written, Class<E> type, String kind) {
        return Words.choose(written, List.of(type.getEnumConstants()), OnboardParameters::spell, kind);
    }

    public static String list(List<String> names) {
        return names.isEmpty() ? "nothing" : "\"" + String.join(", ", names) + "\"";
    }

    public static Names names(String text, List<String> known, String kind) {
        if (text.equals("nothing")) {
            return new Names(List.of());
        }
        return new Names(Arrays.stream(text.substring(1, text.length() - 1).split(",", -1))
                .map(word -> Words.choose(word.strip(), known, name -> name, kind))
                .toList());
    }

    @ParameterType(name = "carrier", value = "the radio|the loop|balise \\S+")
    @Parameter(
            "the radio or the loop, which deliver at once; or a balise, such as balise B1, which delivers when it is read")
    public Carrier carrier(String text) {
        return switch (text) {
            case "the radio" -> new Carrier(Carrier.Channel.RADIO, "");
            case "the loop" -> new Carrier(Carrier.Channel.LOOP, "");
            default -> new Carrier(Carrier.Channel.BALISE, text.substring("balise ".length()));
        };
    }

    @ParameterType(name = "name", value = NAME)
    @Parameter("One word that the scenario chooses, such as B1")
    public String name(String word) {
        return word;
    }

    @ParameterType(name = "laid-balise", value = NAME)
    @Parameter("One word that the scenario chooses for a balise, such as B1")
    public LaidBalise laidBalise(String id) {
        return new LaidBalise(id);
    }

    @ParameterType(name = "missing-balise", value = NAME)
    @Parameter("A physical balise that another step lays, lists or announces, such as B1")
    public MissingBalise missingBalise(String id) {
        return new MissingBalise(id);
    }

    @ParameterType(name = "text", value = Words.QUOTED)
    @Parameter("Any words, in quotes")
    public String text(String words) {
        if (words.isBlank()) {
            throw new BadValue("the text is empty", "Put some words between the quotes.");
        }
        return words;
    }

    @ParameterType(name = "mode", value = "\\S+")
    @Parameter("A mode of the on-board, such as FS, OS, SR, SH, UN or PT")
    public Mode mode(String word) {
        return Words.choose(word, List.of(Mode.values()), Mode::name, "a mode");
    }

    @ParameterType(name = "modes", value = NAMES)
    @Parameter("Modes in quotes, with commas between them; or nothing")
    public Names modes(String text) {
        return names(text, Arrays.stream(Mode.values()).map(Mode::name).toList(), "a mode");
    }

    @ParameterType(name = "level", value = "\\S+")
    @Parameter("An ETCS level: 0, 1, 2 or 3")
    public Level level(String word) {
        return Words.choose(word, List.of(Level.values()), Level::toString, "a level");
    }

    @ParameterType(name = "topic", value = Words.QUOTED)
    @Parameter(
            "What a notice or prompt is about, in quotes, such as \"service brake release\". docs/onboard.md lists them")
    public Topic topic(String words) {
        return choose(words, Topic.class, "a topic");
    }

    @ParameterType(name = "topics", value = NAMES)
    @Parameter("Topics in quotes, with commas between them, such as \"warning, service brake\"; or nothing")
    public Names topics(String text) {
        return names(
                text,
                Arrays.stream(Topic.values()).map(OnboardParameters::spell).toList(),
                "a topic");
    }

    @ParameterType(name = "train-packets", value = NAMES)
    @Parameter("Messages to the RBC in quotes, with commas between them, such as \"authority-request\"; or nothing")
    public Names trainPackets(String text) {
        return names(text, Messages.typesOf(TrainPacket.class), "a message to the RBC");
    }

    @ParameterType(name = "brake", value = "no brake|the service brake|the emergency brake")
    @Parameter("no brake, the service brake, or the emergency brake")
    public Application brake(String text) {
        return Words.choose(text, List.of(Application.values()), OnboardParameters::words, "a brake");
    }

    static String words(Application brake) {
        return brake == Application.NONE ? "no brake" : "the " + spell(brake) + " brake";
    }

    @ParameterType(name = "status", value = "\\S+")
    @Parameter("normal, indication, overspeed, warning or intervention")
    public DriverOutput.Status status(String word) {
        return choose(word, DriverOutput.Status.class, "a status");
    }

    @ParameterType(name = "monitoring", value = "ceiling|target|release speed")
    @Parameter("ceiling, target, or release speed")
    public DriverOutput.Monitoring monitoring(String words) {
        return choose(words, DriverOutput.Monitoring.class, "a kind of monitoring");
    }

    @ParameterType(name = "special-brake", value = "\\S+")
    @Parameter("regenerative, eddy-current, magnetic-shoe or electro-pneumatic")
    public SpecialBrake specialBrake(String word) {
        return Words.choose(word, List.of(SpecialBrake.values()), SpecialBrake::toString, "a special brake");
    }

    @ParameterType(name = "gradient", value = Quantities.NUMBER + "\\h*(?:‰|per mille)")
    @Parameter("A gradient, uphill positive, such as -12 ‰ or 5 per mille")
    public Double gradient(String text) {
        return parseGradient(text);
    }

    static double parseGradient(String text) {
        return signed(text, "(‰|per mille)", 1_000, "-12 ‰");
    }

    @ParameterType(name = "acceleration", value = Quantities.NUMBER + "\\h*m/s[²2]")
    @Parameter("An acceleration, such as 0.4 m/s² or -0.5 m/s2")
    public Double acceleration(String text) {
        return signed(text, "m/s[²2]", 10, "0.4 m/s²");
    }

    @ParameterType(name = "relative-error", value = Quantities.NUMBER + "\\h*%")
    @Parameter("A share with its sign, such as +2 % or -1.5 %")
    public Double relativeError(String text) {
        return signed(text, "%", 50, "-2 %");
    }

    @ParameterType(name = "how-many", value = Quantities.NUMBER)
    @Parameter("A whole number, such as 3")
    public Integer howMany(String text) {
        return parseCount(text);
    }

    static int parseCount(String text) {
        if (!text.matches("\\d{1,9}")) {
            throw new BadValue("\"" + text + "\" is not a whole number", "Write digits only.");
        }
        return Integer.parseInt(text);
    }

    static double signed(String text, String unit, int highest, String example) {
        if (!text.matches(Quantities.NUMBER + "\\h*" + unit)) {
            throw new BadValue("\"" + text + "\" lacks its number or its unit", "Write it like " + example + ".");
        }
        double value = Quantities.parseNumber(text.replaceFirst("\\h*" + unit + "$", ""))
                .doubleValue();
        if (Math.abs(value) > highest) {
            throw new BadValue(text + " is out of range", "Keep it within " + highest + " of zero.");
        }
        return value;
    }

    @ParameterType(name = "stretch", value = "from (" + Quantities.DISTANCE + ") to (" + Quantities.DISTANCE + ")")
    @Parameter("A part of the line, such as from 2000 m to 2.5 km")
    public Span stretch(String from, String to) {
        return Span.parse(from, to);
    }

    @ParameterType(name = "train-data", value = Words.QUOTED)
    @Parameter("The name of a file in fixtures/trains/, in quotes and without its ending")
    public TrainFixture train(String name) {
        return bench.fixtures().get(TrainFixture.KIND, name);
    }

    @ParameterType(name = "national-values", value = Words.QUOTED)
    @Parameter("The name of a file in fixtures/national-values/, in quotes and without its ending")
    public NationalValues nationalValues(String name) {
        return bench.fixtures().get(NationalValuesFixture.KIND, name);
    }

    @ParameterType(name = "national-setting", value = "(\\S+) is (.+)")
    @Parameter("A national value with its unit, such as V_NVSTFF is 25 km/h, T_NVACKNOW is 8 s, or Q_EMRRLS1 is 0")
    public NationalSetting nationalSetting(String name, String text) {
        NationalValue chosen = Words.choose(
                name, List.of(NationalValue.values()), NationalValue::name, "a national value that a step can set");
        return new NationalSetting(
                chosen,
                switch (chosen.kind()) {
                    case SPEED -> Quantities.parseSpeed(text).kmh();
                    case DISTANCE -> Quantities.parseDistance(text).metres();
                    case TIME -> Cells.period(text) / 1000.0;
                    case FLAG -> Words.choose(text, List.of(0, 1), String::valueOf, "a flag");
                });
    }
}
