package org.signalbench.sut.hardware;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.signalbench.sut.track.Lie;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Track;

/** Where the track leads a train, as its points really lie. */
final class Rails {
    private final Track track;
    private Function<String, Optional<Lie>> lies = point -> Optional.of(Lie.NORMAL);

    Rails(Track track) {
        this.track = track;
    }

    void followPoints(Function<String, Optional<Lie>> trueLies) {
        lies = trueLies;
    }

    /** Empty where a point lies against the train, or between its positions. */
    Optional<Piece> ahead(Piece piece) {
        List<Passage> choices = piece.endsPassage() ? track.after(piece.passage()) : List.of();
        if (choices.isEmpty()) {
            return Optional.of(piece.nextInPassage());
        }
        return after(piece.passage()).map(next -> Piece.firstOf(next, piece.highM()));
    }

    /** Empty at a track end too. */
    Optional<Passage> after(Passage passage) {
        for (Passage next : track.after(passage)) {
            if (isSet(next)) {
                return Optional.of(next);
            }
        }
        return Optional.empty();
    }

    String elementAfter(Piece piece) {
        return track.after(piece.passage()).get(0).element().id();
    }

    private boolean isSet(Passage passage) {
        Lie needed = passage.lie();
        return needed == null || lies.apply(passage.element().id()).equals(Optional.of(needed));
    }
}
