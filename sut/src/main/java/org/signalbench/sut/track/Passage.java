package org.signalbench.sut.track;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One way through one element. */
public record Passage(Element element, Path path, Direction direction) {
    public End entry() {
        return new End(element.id(), direction == Direction.A_TO_B ? path.a() : path.b());
    }

    public End exit() {
        return new End(element.id(), direction == Direction.A_TO_B ? path.b() : path.a());
    }

    /** The lie that the element must have, or null if it does not move. */
    public @Nullable Lie lie() {
        return path.lie();
    }

    /** The lies that these passages need, in their order. */
    public static Map<String, Lie> liesOf(List<Passage> passages) {
        Map<String, Lie> lies = new LinkedHashMap<>();
        for (Passage passage : passages) {
            Lie lie = passage.lie();
            if (lie != null) {
                lies.put(passage.element().id(), lie);
            }
        }
        return lies;
    }

    public Passage reversed() {
        return new Passage(element, path, direction.opposite());
    }

    public double lengthM() {
        return element.lengthM();
    }

    /** Turns a distance from the element's end a into one from the entry, and back. */
    public double alongM(double fromEndAM) {
        return direction == Direction.A_TO_B ? fromEndAM : lengthM() - fromEndAM;
    }

    /** Counted from the entry. */
    public Part part(int index) {
        List<Part> parts = element.parts();
        return parts.get(direction == Direction.A_TO_B ? index : parts.size() - 1 - index);
    }

    /** In the order of travel. */
    public List<Part> parts() {
        return IntStream.range(0, element.parts().size()).mapToObj(this::part).toList();
    }

    /** In the order of travel. */
    public List<String> ttds() {
        return parts().stream().map(Part::ttd).distinct().toList();
    }

    // The element's own hash would visit every part of a long line.
    @Override
    public int hashCode() {
        return Objects.hash(element.id(), path.a(), path.b(), direction.name());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Passage that
                && direction == that.direction
                && path.equals(that.path)
                && element.id().equals(that.element.id());
    }

    @Override
    public String toString() {
        return entry() + " to " + exit();
    }
}
