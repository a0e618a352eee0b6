package org.signalbench.steps.field;

import io.cucumber.java.ParameterType;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.track.TrainName;
import org.signalbench.sut.kernel.Distance;

/** The values that steps about real trains and detectors take. */
public final class FieldParameters {
    private static final double SHORTEST_TRAIN_M = 0.01;

    @ParameterType(name = "new-train", value = TrainName.PATTERN)
    @Parameter("A train that is not on the track yet, such as train A")
    public NewTrain newTrain(String id) {
        return new NewTrain(new TrainName(id));
    }

    @ParameterType(name = "placed-train", value = TrainName.PATTERN)
    @Parameter("A train that an earlier step has put on the track, such as train A")
    public PlacedTrain placedTrain(String id) {
        return new PlacedTrain(new TrainName(id));
    }

    @ParameterType(name = "vehicle-length", value = Quantities.DISTANCE)
    @Parameter("The length of a train or of a part of one, such as 200 m")
    public Distance vehicleLength(String text) {
        Distance length = Quantities.parseDistance(text);
        if (length.metres() < SHORTEST_TRAIN_M) {
            throw new BadValue("a train cannot be " + text + " long", "Give 0.01 m or more.");
        }
        return length;
    }

    @ParameterType(name = "occupied-free", value = "occupied|free")
    @Parameter("occupied, or free")
    public Boolean isOccupied(String word) {
        return word.equals("occupied");
    }
}
