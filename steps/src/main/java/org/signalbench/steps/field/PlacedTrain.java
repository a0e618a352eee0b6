package org.signalbench.steps.field;

import java.util.List;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Reference;
import org.signalbench.steps.track.TrainName;

/** The name of a train that an earlier step has put on the track. */
public record PlacedTrain(TrainName name) implements Reference {
    @Override
    public void checkAgainst(List<Object> earlier) {
        if (!earlier.contains(new NewTrain(name))) {
            throw new BadValue(
                    name + " is not on the track",
                    "Put a step like this before it:\n  Given " + name + " of 200 m is placed at 500 m");
        }
    }
}
