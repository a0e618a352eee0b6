package org.signalbench.sut.hardware;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Spot;

/** The track under one train, from rear to front. A move that crosses no border costs two comparisons. */
final class Footprint {
    // Sums of lengths carry rounding errors, which must not put an end that stands on a border over it.
    private static final double HAIR_M = 1e-9;

    private static final double TOUCHING_M = 1e-6;

    /** From the front to the nearest part of another vehicle; negative if the two overlap. */
    record Neighbour(Footprint other, double gapM, Piece met) {}

    private final Rails rails;
    private final Occupancy occupancy;
    private Deque<Piece> pieces = new ArrayDeque<>();
    private double frontM;
    private double lengthM;
    private @Nullable String derailedAt;

    private Footprint(Rails rails, Occupancy occupancy, double frontM, double lengthM) {
        this.rails = rails;
        this.occupancy = occupancy;
        this.frontM = frontM;
        this.lengthM = lengthM;
    }

    /** Lays a train out backwards from its front, as the points lie. */
    static Footprint behind(Spot front, double lengthM, Rails rails, Occupancy occupancy) {
        // The search starts at the passage's entry, and what it passes over must not show as occupied.
        Footprint search = new Footprint(rails, new Occupancy(), 0, lengthM);
        search.add(Piece.firstOf(front.passage(), -front.alongM()));
        search.reachFront();
        search.mirror();
        search.reachFront();
        search.mirror();
        if (search.derailedAt != null) {
            throw new Fleet.Impossible("a train cannot stand across " + search.derailedAt + " as it lies");
        }
        return search.portion(0, lengthM, occupancy);
    }

    /** Returns how far the train got, which is less than asked if it derails. */
    double move(double byM) {
        if (byM < 0) {
            mirror();
            double movedM = move(-byM);
            mirror();
            return -movedM;
        }
        frontM += byM;
        double overshootM = reachFront();
        frontM -= overshootM;
        dropBehindRear();
        return byM - overshootM;
    }

    /** Takes the rear of this footprint away, and returns it as another. */
    Footprint cutOff(double rearLengthM) {
        lengthM -= rearLengthM;
        Footprint rear = portion(rearM(), rearLengthM, occupancy);
        dropBehindRear();
        return rear;
    }

    /** Takes in a footprint that touches this one's front or rear, and leaves nothing of it. */
    void absorb(Footprint other, boolean atTheFront) {
        if (!atTheFront) {
            mirror();
        }
        frontM += other.lengthM;
        lengthM += other.lengthM;
        reachFront();
        if (!atTheFront) {
            mirror();
        }
        other.pieces.forEach(piece -> occupancy.uncover(piece, other));
    }

    /** Whether it lies on the same track as the piece, and faces the other way. */
    boolean faces(Piece theirs) {
        for (Piece own : pieces) {
            if (own.isSameTrackAs(theirs)) {
                return own.passage().direction() != theirs.passage().direction();
            }
        }
        return false;
    }

    /** Makes the rear the front. */
    void mirror() {
        Deque<Piece> mirrored = new ArrayDeque<>();
        pieces.forEach(piece -> mirrored.addFirst(piece.mirrored()));
        pieces = mirrored;
        frontM = -rearM();
    }

    /** Looks along the track as the points lie, over at least this distance. Null if nothing is there. */
    @Nullable
    Neighbour nearestWithin(double horizonM) {
        Neighbour nearest = null;
        for (Piece piece : pieces) {
            nearest = nearer(nearest, piece);
        }
        Piece piece = pieces.getLast();
        while (nearest == null && piece != null && piece.highM() < frontM + horizonM) {
            piece = piece.endsPassage() ? rails.ahead(piece).orElse(null) : piece.nextInPassage();
            nearest = piece == null ? null : nearer(null, piece);
        }
        return nearest;
    }

    private @Nullable Neighbour nearer(@Nullable Neighbour known, Piece piece) {
        Neighbour nearest = known;
        List<Footprint> occupants = piece.occupants(occupancy);
        for (int i = 0; i < occupants.size(); i++) {
            Footprint other = occupants.get(i);
            if (!equals(other)) {
                double gapM = other.beginsOn(piece, rearM()) - frontM;
                if (gapM < (nearest == null ? Double.POSITIVE_INFINITY : nearest.gapM())) {
                    nearest = new Neighbour(other, gapM, piece);
                }
            }
        }
        return nearest;
    }

    /** Where this footprint begins on another train's piece and axis. Infinite unless it reaches past {@code beyondM}. */
    private double beginsOn(Piece theirs, double beyondM) {
        for (Piece own : pieces) {
            if (own.isSameTrackAs(theirs)) {
                double lowM = own.convert(Math.max(own.lowM(), rearM()), theirs);
                double highM = own.convert(Math.min(own.highM(), frontM), theirs);
                // The two paths of a point or a crossing are too close for vehicles to pass.
                boolean fouls = !own.passage().path().equals(theirs.passage().path());
                if (fouls || Math.max(lowM, highM) > beyondM + TOUCHING_M) {
                    return fouls ? theirs.lowM() : Math.min(lowM, highM);
                }
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private double reachFront() {
        while (pieces.getLast().highM() < frontM - HAIR_M) {
            Piece last = pieces.getLast();
            Optional<Piece> next = rails.ahead(last);
            if (next.isEmpty()) {
                derailedAt = rails.elementAfter(last);
                return frontM - last.highM();
            }
            add(next.get());
        }
        return 0;
    }

    private void add(Piece piece) {
        pieces.addLast(piece);
        occupancy.cover(piece, this);
    }

    private void dropBehindRear() {
        while (pieces.getFirst().highM() <= rearM() + HAIR_M) {
            occupancy.uncover(pieces.removeFirst(), this);
        }
    }

    private Footprint portion(double toM, double ofLengthM, Occupancy covering) {
        Footprint portion = new Footprint(rails, covering, toM, ofLengthM);
        pieces.stream()
                .filter(piece -> piece.highM() > portion.rearM() + HAIR_M && piece.lowM() < toM - HAIR_M)
                .forEach(portion::add);
        return portion;
    }

    private double rearM() {
        return frontM - lengthM;
    }

    double lengthM() {
        return lengthM;
    }

    Spot front() {
        return pieces.getLast().spotAt(frontM);
    }

    Spot rear() {
        return pieces.getFirst().spotAt(rearM());
    }

    List<Passage> passages() {
        return pieces.stream()
                .filter(Piece::isOnLayout)
                .map(Piece::passage)
                .distinct()
                .toList();
    }

    boolean isBeyondTrackEnd() {
        return pieces.getFirst().highM() == Double.POSITIVE_INFINITY;
    }

    @Nullable
    String derailedAt() {
        return derailedAt;
    }
}
