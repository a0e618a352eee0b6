package org.signalbench.sut.track;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A piece of track. Its parts are listed from end a, and are the same on each of its paths. */
public record Element(String id, Kind kind, List<Path> paths, List<Part> parts) {
    public enum Kind {
        SECTION,
        POINT,
        DOUBLE_SLIP,
        CROSSING;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Element {
        paths = List.copyOf(paths);
        parts = List.copyOf(parts);
    }

    public static Element section(String id, List<Part> parts) {
        return new Element(id, Kind.SECTION, List.of(new Path("a", "b", null)), parts);
    }

    /** The toe is a point's end a. */
    public static Element point(String id, List<Part> parts) {
        List<Path> paths = List.of(new Path("toe", "normal", Lie.NORMAL), new Path("toe", "reverse", Lie.REVERSE));
        return new Element(id, Kind.POINT, paths, parts);
    }

    public double lengthM() {
        double sumM = 0;
        for (Part part : parts) {
            sumM = Metres.sum(sumM, part.lengthM());
        }
        return sumM;
    }

    /** From end a. */
    public List<String> ttds() {
        return parts.stream().map(Part::ttd).distinct().toList();
    }

    public boolean isMovable() {
        return kind == Kind.POINT || kind == Kind.DOUBLE_SLIP;
    }

    /** Each path, in each direction. */
    public List<Passage> passages() {
        return paths.stream()
                .flatMap(path -> Stream.of(Direction.values()).map(direction -> new Passage(this, path, direction)))
                .toList();
    }
}
