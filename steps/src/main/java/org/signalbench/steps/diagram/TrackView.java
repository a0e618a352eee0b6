package org.signalbench.steps.diagram;

import java.util.Optional;
import org.signalbench.reports.chart.Tone;
import org.signalbench.sut.track.End;
import org.signalbench.sut.track.Lie;

/** The state to show on a plan. */
public interface TrackView {
    /** The colour of one zone of an element, on the way to one of its ports. Grey is track with nothing to show. */
    Tone toneOf(End port, String zone);

    /** Empty while the point is not detected. */
    Optional<Lie> lieOf(String point);

    Tone toneOfSignal(String signal);
}
