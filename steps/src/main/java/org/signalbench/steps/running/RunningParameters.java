package org.signalbench.steps.running;

import io.cucumber.java.ParameterType;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Words;
import org.signalbench.steps.onboard.OnboardParameters;
import org.signalbench.sut.etcs.CodedText;
import org.signalbench.sut.etcs.Emergency;
import org.signalbench.sut.etcs.EmergencyPacket;
import org.signalbench.sut.etcs.Integrity;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.etcs.TrackPacket;
import org.signalbench.sut.onboard.TrainInput;
import org.signalbench.sut.rbc.RbcOutput;

/** The values that the steps about running under an RBC take. */
public final class RunningParameters {
    /** A packet without values, and the subject under which the radio would assure it. */
    public record Message(TrackPacket packet, @Nullable String subject) {}

    @ParameterType(name = "emergency", value = "emergency alert|time-critical stop|space-critical stop")
    @Parameter("emergency alert, time-critical stop, or space-critical stop")
    public Emergency emergency(String words) {
        return Words.choose(words, List.of(Emergency.values()), Emergency::subject, "an emergency");
    }

    @ParameterType(
            name = "rbc-message",
            value = "an emergency alert|a time-critical stop|a question about the track ahead|leave to run non-leading"
                    + "|a refusal of the mode|the end of banking|the end of the mission")
    @Parameter("an emergency alert, a time-critical stop, a question about the track ahead, leave to run non-leading,"
            + " a refusal of the mode, the end of banking, or the end of the mission")
    public Message message(String words) {
        return switch (words) {
            case "an emergency alert" ->
                new Message(new EmergencyPacket.EmergencyAlert(), Emergency.EMERGENCY_ALERT.subject());
            case "a time-critical stop" ->
                new Message(new EmergencyPacket.TimeCriticalStop(), Emergency.TIME_CRITICAL_STOP.subject());
            case "a question about the track ahead" -> new Message(new RunningPacket.TrackAheadQuestion(), null);
            case "leave to run non-leading" -> new Message(new RunningPacket.NonLeadingPermission(), null);
            case "a refusal of the mode" -> new Message(new RunningPacket.ModeRefusal(), null);
            case "the end of banking" -> new Message(new RunningPacket.EndOfBanking(), null);
            default -> new Message(new RunningPacket.EndOfMissionOrder(), null);
        };
    }

    @ParameterType(
            name = "equipment-news",
            value = "that it is complete|that it has parted|that its integrity monitor has failed"
                    + "|that it has been (?:joined|split)|that remote control is (?:on|off)")
    @Parameter("that it is complete, that it has parted, that its integrity monitor has failed, that it has been joined"
            + " (or split), or that remote control is on (or off)")
    public TrainInput equipmentNews(String words) {
        return switch (words) {
            case "that it is complete" -> new TrainInput.IntegrityMonitorStatus(true, true);
            case "that it has parted" -> new TrainInput.IntegrityMonitorStatus(true, false);
            case "that its integrity monitor has failed" -> new TrainInput.IntegrityMonitorStatus(false, false);
            case "that it has been joined", "that it has been split" -> new TrainInput.CouplingChanged();
            default -> new TrainInput.RemoteControl(words.endsWith("on"));
        };
    }

    @ParameterType(name = "coded-text", value = Words.QUOTED)
    @Parameter(
            "One of the fixed texts, in quotes, such as \"workers on the track\". docs/onboard-running.md lists them")
    public CodedText codedText(String words) {
        return OnboardParameters.choose(words, CodedText.class, "a coded text");
    }

    @ParameterType(name = "reported-integrity", value = Words.QUOTED)
    @Parameter("\"confirmed\", \"confirmed by driver\", \"no information\" or \"lost\"")
    public Integrity integrity(String words) {
        return OnboardParameters.choose(words, Integrity.class, "a state of integrity");
    }

    @ParameterType(name = "signaller-news", value = OnboardParameters.NAMES)
    @Parameter("News in quotes, with commas between them, such as \"emergency received, alert braking\"; or nothing")
    public OnboardParameters.Names news(String text) {
        return OnboardParameters.names(
                text,
                Arrays.stream(RbcOutput.News.values())
                        .map(OnboardParameters::spell)
                        .toList(),
                "news for the signaller");
    }

    @ParameterType(name = "axle-load", value = "(" + Quantities.NUMBER + ")\\h*t")
    @Parameter("An axle load, such as 22.5 t")
    public Double axleLoad(String number) {
        double tonnes = Quantities.parseNumber(number).doubleValue();
        if (tonnes <= 0 || tonnes > 100) {
            throw new BadValue(number + " t is out of range", "Give more than 0 t and at most 100 t.");
        }
        return tonnes;
    }

    @ParameterType(name = "unit-role", value = "leading|slave")
    @Parameter("leading, or slave")
    public String role(String word) {
        return word;
    }

    @ParameterType(name = "accepts-refuses", value = "accepts|refuses")
    @Parameter("accepts, or refuses")
    public Boolean accepts(String word) {
        return word.equals("accepts");
    }
}
