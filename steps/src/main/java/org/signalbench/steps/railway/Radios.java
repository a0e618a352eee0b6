package org.signalbench.steps.railway;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.field.PlacedTrain;
import org.signalbench.steps.language.Reference;
import org.signalbench.sut.railway.RadioConnection;

/** The radios of one scenario, by the words with which steps name their trains. */
public final class Radios {
    /** What the steps about a radio link {@code need}. */
    public static final String RADIO = "a radio link";

    /** A placed train, or with no train the scenario's on-board. */
    public record User(@Nullable PlacedTrain train) implements Reference {
        @Override
        public void checkAgainst(List<Object> earlier) {
            if (train != null) {
                train.checkAgainst(earlier);
            }
        }
    }

    private final Railway railway;
    private @Nullable RadioConnection onboard;

    public Radios(Railway railway) {
        this.railway = railway;
    }

    public void addOnboard(RadioConnection radio) {
        onboard = radio;
    }

    RadioConnection of(User user) {
        if (user.train() != null) {
            return railway.train(user.train());
        } else if (onboard == null) {
            throw new Inconclusive("The on-board has not been linked to the RBC.");
        }
        return onboard;
    }
}
