package org.signalbench.steps.field;

import java.util.List;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Reference;
import org.signalbench.steps.track.TrainName;

/** The name of a train that a step puts on the track. */
public record NewTrain(TrainName name) implements Reference {
    @Override
    public void checkAgainst(List<Object> earlier) {
        if (earlier.contains(this)) {
            throw new BadValue(name + " is on the track already", "Give this one another name.");
        }
    }
}
