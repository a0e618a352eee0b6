package org.signalbench.steps.rbc;

import io.cucumber.java.ParameterType;
import java.util.List;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Words;
import org.signalbench.steps.track.TrainName;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.kernel.Distance;
import org.signalbench.sut.rbc.RbcConfig;

/** The values that RBC steps take. */
public final class RbcParameters {
    @ParameterType(name = "authority-basis", value = "VSS|TTD")
    @Parameter("VSS, or TTD")
    public RbcConfig.Basis basis(String word) {
        return RbcConfig.Basis.valueOf(word);
    }

    @ParameterType(name = "granted-kind", value = "full supervision|on sight")
    @Parameter("full supervision, or on sight")
    public MovementAuthority.Kind kind(String words) {
        return words.equals("on sight") ? MovementAuthority.Kind.ON_SIGHT : MovementAuthority.Kind.FULL_SUPERVISION;
    }

    @ParameterType(name = "known-train", value = TrainName.PATTERN)
    @Parameter("A train that an earlier step has told the RBC about, such as train A")
    public MentionedTrain train(String id) {
        return new MentionedTrain(new TrainName(id));
    }

    @ParameterType(name = "train-news", value = TrainNews.PATTERN)
    @Parameter("starts its mission, ends its mission, sees free track ahead, asks to go on sight,"
            + " asks for its authority again, makes an emergency call, or has lost its connection")
    public TrainNews news(String words) {
        return Words.choose(words, List.of(TrainNews.values()), TrainNews::words, "news of a train");
    }

    @ParameterType(name = "reach", value = Quantities.DISTANCE)
    @Parameter("A distance of more than 0 m, such as 2 km")
    public Distance reach(String text) {
        Distance reach = Quantities.parseDistance(text);
        if (reach.metres() == 0) {
            throw new BadValue("the reach cannot be zero", "Give a distance such as 2 km.");
        }
        return reach;
    }
}
