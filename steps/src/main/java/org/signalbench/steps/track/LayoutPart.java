package org.signalbench.steps.track;

import java.util.List;
import java.util.function.BiFunction;
import org.signalbench.reports.input.Node;
import org.signalbench.sut.track.Track;

/**
 * What a subsystem adds to the layout format: its top-level fields, and their reader. The reader gets the whole file,
 * is called only if the track is sound, and returns something immutable, also when its fields are absent.
 */
public record LayoutPart<T>(Class<T> type, List<String> fields, BiFunction<Node, Track, T> reader) {}
