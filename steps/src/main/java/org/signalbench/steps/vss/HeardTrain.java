package org.signalbench.steps.vss;

import java.util.List;
import org.signalbench.steps.field.NewTrain;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Reference;
import org.signalbench.steps.track.TrainName;

/** A train that the VSS logic knows. It ignores any other, so a mistyped name would leave the step without effect. */
public record HeardTrain(TrainName name) implements Reference {
    @Override
    public void checkAgainst(List<Object> earlier) {
        if (earlier.stream().noneMatch(this::isNamedBy)) {
            throw new BadValue("no earlier step tells the VSS logic about " + name, "Check the train's name.");
        }
    }

    private boolean isNamedBy(Object argument) {
        return argument.equals(name)
                || argument.equals(new NewTrain(name))
                || (argument instanceof StartingTable table && table.trains().containsKey(name.id()));
    }
}
