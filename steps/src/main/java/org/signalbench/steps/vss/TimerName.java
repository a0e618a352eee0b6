package org.signalbench.steps.vss;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Reference;
import org.signalbench.steps.language.Words;
import org.signalbench.sut.vss.VssTimer;

/** A timer, everywhere or at one place. */
public record TimerName(VssTimer timer, @Nullable String place) implements Reference {
    static final String PATTERN = "(?:mute|wait|shadow|disconnect|ghost|integrity)[A-Za-z ]* timer(?: of \\S+)?";

    static TimerName parse(String text) {
        String[] parts = text.split(" of ", 2);
        VssTimer timer =
                Words.choose(parts[0], List.of(VssTimer.values()), VssTimer::title, "a timer of the VSS logic");
        return new TimerName(timer, parts.length == 1 ? null : parts[1]);
    }

    @Override
    public void checkAgainst(List<Object> earlier) {
        if (place == null) {
            return;
        }
        switch (timer) {
            case GHOST_TRAIN_PROPAGATION -> MainWay.checkTtd(place, earlier);
            case DISCONNECT_PROPAGATION, INTEGRITY_LOSS_PROPAGATION -> MainWay.checkVss(place, earlier);
            case MUTE, WAIT_INTEGRITY, SHADOW_A, SHADOW_B ->
                throw new BadValue(
                        "the " + timer.title() + " has one value everywhere", "Remove \"of " + place + "\".");
        }
    }
}
