package org.signalbench.steps.diagram;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.chart.Svg;
import org.signalbench.reports.chart.Tone;
import org.signalbench.sut.routes.Orientation;
import org.signalbench.sut.track.Element;
import org.signalbench.sut.track.End;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Lie;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Signal;
import org.signalbench.sut.track.Track;

/** Draws a layout. Up is from left to right. */
public final class TrackDiagram {
    private static final double PADDING = 14;
    private static final double SIGNAL = 11;
    private static final double OPEN_BLADE = 13;
    private static final double LEGEND_LINE = 18;
    private static final int NARROWEST = 620;

    private final Track track;
    private final TrackView view;
    private final Orientation orientation;
    private final Placement placement;
    private final Svg svg = new Svg();

    private TrackDiagram(Track track, TrackView view) {
        this.track = track;
        this.view = view;
        orientation = new Orientation(track);
        placement = new Placement(Unrolling.of(track, orientation, this::widthOf));
    }

    /** {@code legend} says what the colours of the track mean, and {@code remarks} are written below it. */
    public static String draw(
            Track track, TrackView view, String title, Map<Tone, String> legend, List<String> remarks) {
        TrackDiagram diagram = new TrackDiagram(track, view);
        diagram.placement.pieces.forEach(piece -> piece.after.forEach(diagram::drawJoint));
        diagram.placement.pieces.forEach(diagram::drawPiece);
        double y = diagram.drawLegend(legend);
        double width = Math.max(NARROWEST, diagram.placement.width());
        for (String remark : remarks) {
            y += LEGEND_LINE;
            diagram.svg.text(PADDING, y, Svg.fit(remark, width), Svg.Anchor.START, Tone.BLACK);
        }
        return diagram.svg.document(title, (int) width, (int) (y + PADDING));
    }

    private double widthOf(Element element) {
        if (element.kind() != Element.Kind.SECTION) {
            return 0;
        }
        double zones = element.ttds().size()
                * element.ttds().stream()
                        .mapToDouble(zone -> Svg.widthOf(zone) + 6)
                        .max()
                        .orElse(0);
        double signals = signalsOn(element).stream()
                .mapToDouble(signal -> Svg.widthOf(signal.id()) + SIGNAL + PADDING)
                .sum();
        return Math.max(
                Math.max(zones, signals), 46.0 * Math.max(1.5, element.ttds().size()));
    }

    private void drawJoint(Joint joint) {
        Polyline shape = placement.shape(joint);
        drawHalf(shape, joint.left(), joint.leftPort());
        drawHalf(shape.reversed(), joint.right(), joint.rightPort());
    }

    private void drawHalf(Polyline outwards, Piece piece, @Nullable End port) {
        double half = outwards.length() / 2;
        Element element = piece.element;
        if (element == null || port == null) {
            stroke(outwards.between(0, half), Tone.GREY);
            return;
        }
        List<Passage> inwards = element.passages().stream()
                .filter(passage -> passage.entry().equals(port))
                .toList();
        Lie lie = element.isMovable() ? view.lieOf(element.id()).orElse(null) : null;
        boolean open = !port.port().equals("toe") && inwards.stream().noneMatch(passage -> passage.lie() == lie);
        // The gap that is left at the middle shows the border of two elements.
        stroke(
                outwards.between(open ? OPEN_BLADE : 0, half - 1),
                view.toneOf(port, inwards.get(0).part(0).ttd()));
    }

    private void drawPiece(Piece piece) {
        Element element = piece.element;
        if (element == null) {
            svg.text(piece.x + piece.width / 2, placement.y(piece) + 4, piece.label, Svg.Anchor.MIDDLE, Tone.BLACK);
        } else if (piece.isJunction()) {
            labelJunction(piece, element);
        } else {
            drawSection(piece, element);
        }
    }

    // On the side to which less track leaves: centred if none does, and else in the free corner.
    private void labelJunction(Piece piece, Element element) {
        double y = placement.y(piece);
        List<Polyline.Point> nearby = Stream.concat(
                        piece.after.stream().map(placement::shape),
                        piece.before.stream()
                                .map(joint -> placement.shape(joint).reversed()))
                .map(shape -> shape.at(Joint.SLOPE / 2))
                .toList();
        List<Polyline.Point> above =
                nearby.stream().filter(point -> point.y() < y).toList();
        List<Polyline.Point> under =
                nearby.stream().filter(point -> point.y() > y).toList();
        boolean below = under.size() <= above.size() && !above.isEmpty();
        Svg.Anchor anchor = (below ? under : above)
                .stream()
                        .map(point -> point.x() > piece.x ? Svg.Anchor.END : Svg.Anchor.START)
                        .findFirst()
                        .orElse(Svg.Anchor.MIDDLE);
        double nameY = below ? y + 17 : y - 21;
        svg.text(piece.x, nameY, element.id() + lieMark(element), anchor, Tone.BLACK);
        svg.text(piece.x, nameY + 12, String.join(" ", element.ttds()), anchor, Tone.GREY);
    }

    private String lieMark(Element junction) {
        return junction.isMovable()
                ? view.lieOf(junction.id())
                        .map(lie -> lie == Lie.NORMAL ? " N" : " R")
                        .orElse(" ?")
                : "";
    }

    private void drawSection(Piece piece, Element section) {
        double y = placement.y(piece);
        Passage rightwards = section.passages().stream()
                .filter(passage -> orientation.of(passage) == Heading.UP)
                .findFirst()
                .orElseThrow();
        List<String> zones = rightwards.ttds();
        double each = piece.width / zones.size();
        for (int i = 0; i < zones.size(); i++) {
            double x = piece.x + i * each;
            stroke(new double[] {x + (i == 0 ? 0 : 2), y, x + each, y}, view.toneOf(rightwards.exit(), zones.get(i)));
            svg.text(x + each / 2, y + 17, zones.get(i), Svg.Anchor.MIDDLE, Tone.GREY);
        }
        for (Signal signal : signalsOn(section)) {
            boolean up = signal.direction() == rightwards.direction();
            drawSignal(signal, piece.x + each * zonesToTheLeftOf(signal, rightwards), y - 12, up ? 1 : -1);
        }
    }

    /** Zones are drawn equally wide, so a place is counted in zones. */
    private static double zonesToTheLeftOf(Signal signal, Passage rightwards) {
        double leftM = rightwards.alongM(signal.positionM());
        Map<String, Double> lengthsM = new LinkedHashMap<>();
        rightwards.parts().forEach(part -> lengthsM.merge(part.ttd(), part.lengthM(), Double::sum));
        double zones = 0;
        for (double lengthM : lengthsM.values()) {
            zones += Math.max(0, Math.min(1, leftM / lengthM));
            leftM -= lengthM;
        }
        return zones;
    }

    private void drawSignal(Signal signal, double tipX, double y, int facing) {
        Tone tone = view.toneOfSignal(signal.id());
        double baseX = tipX - facing * SIGNAL;
        svg.polygon(new double[] {tipX, y, baseX, y - 6, baseX, y + 6}, tone.stroke());
        svg.text(baseX - facing * 3, y + 4, signal.id(), facing > 0 ? Svg.Anchor.END : Svg.Anchor.START, tone);
    }

    private double drawLegend(Map<Tone, String> legend) {
        double x = PADDING;
        double y = placement.bottom() + LEGEND_LINE;
        for (Map.Entry<Tone, String> entry : new TreeMap<>(legend).entrySet()) {
            stroke(new double[] {x, y - 4, x + 24, y - 4}, entry.getKey());
            svg.text(x + 30, y, entry.getValue(), Svg.Anchor.START, Tone.BLACK);
            x += Svg.widthOf(entry.getValue()) + 46;
        }
        svg.text(x, y, "N normal, R reverse, ? not detected", Svg.Anchor.START, Tone.GREY);
        return y;
    }

    private void stroke(double[] xy, Tone tone) {
        svg.polyline(xy, tone.stroke(), tone == Tone.GREY ? 2 : 6, false);
    }

    private List<Signal> signalsOn(Element section) {
        return section.passages().stream()
                .flatMap(passage -> track.signalsOn(passage).stream())
                .toList();
    }
}
