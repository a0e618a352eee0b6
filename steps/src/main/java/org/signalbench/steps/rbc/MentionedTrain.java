package org.signalbench.steps.rbc;

import java.util.List;
import org.signalbench.steps.field.NewTrain;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Reference;
import org.signalbench.steps.track.TrainName;

/** A train that an earlier step has named. Without this, a check that a mistyped train gets nothing would pass. */
public record MentionedTrain(TrainName name) implements Reference {
    @Override
    public void checkAgainst(List<Object> earlier) {
        if (!earlier.contains(name) && !earlier.contains(new NewTrain(name))) {
            throw new BadValue("no earlier step tells the RBC about " + name, "Check the train's name.");
        }
    }
}
