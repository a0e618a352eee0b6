package org.signalbench.steps.track;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.signalbench.reports.input.Node;
import org.signalbench.reports.input.Problems;
import org.signalbench.steps.fixtures.FixtureKind;
import org.signalbench.sut.track.Layout;
import org.signalbench.sut.track.Track;
import org.signalbench.sut.track.Way;

/** A layout file that has been read. */
public final class LayoutFixture {
    public static final FixtureKind<LayoutFixture> KIND =
            new FixtureKind<>("layouts", "layout", LayoutFixture.class, LayoutFixture::new);

    private final Track track;
    private final Way way;
    private final Map<LayoutPart<?>, Object> parts = new HashMap<>();

    private LayoutFixture(Node root, Problems problems) {
        root.allow(Stream.concat(
                        LayoutReader.FIELDS.stream(), LayoutParts.ALL.stream().flatMap(part -> part.fields().stream()))
                .toArray(String[]::new));
        Layout layout = LayoutReader.read(root, problems);
        track = new Track(layout);
        way = track.mainWay();
        for (LayoutPart<?> part : LayoutParts.ALL) {
            parts.put(part, part.reader().apply(root, track));
        }
    }

    /** The layout that a scenario has named, for a {@link Reference}. */
    public static Optional<LayoutFixture> among(List<Object> earlierArguments) {
        return earlierArguments.stream()
                .filter(LayoutFixture.class::isInstance)
                .map(LayoutFixture.class::cast)
                .findFirst();
    }

    public Layout layout() {
        return track.layout();
    }

    public Track track() {
        return track;
    }

    /** The main way, along which positions are measured. */
    public Way way() {
        return way;
    }

    public <T> T part(LayoutPart<T> part) {
        return part.type().cast(Objects.requireNonNull(parts.get(part), "the part is not in LayoutParts.ALL"));
    }
}
