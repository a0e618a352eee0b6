package org.signalbench.sut.vss;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.track.Heading;

/** The known trains and their authorities, found by place so that no rule has to look through them all. */
final class Trains {
    private final Line line;
    private final Map<String, Train> trains = new HashMap<>();
    private final Map<String, MovementAuthority> authorities = new HashMap<>();
    private final Coverage byVss = new Coverage();
    private final Coverage byTtd = new Coverage();

    Trains(Line line) {
        this.line = line;
    }

    Optional<Train> find(String id) {
        return Optional.ofNullable(trains.get(id));
    }

    void put(Train train) {
        trains.put(train.id(), train);
        cover(train.id(), train.location().reach().intersection(line.extent()).hull(authoritySpan(train)));
    }

    /** Leaves its authority. */
    void remove(String id) {
        trains.remove(id);
        cover(id, Span.EMPTY);
    }

    private void cover(String id, Span vss) {
        byVss.move(id, vss);
        byTtd.move(id, line.ttdsOf(vss));
    }

    void setAuthority(String id, @Nullable MovementAuthority authority) {
        authorities.compute(id, (key, old) -> authority);
        find(id).ifPresent(this::put);
    }

    Optional<MovementAuthority> authority(Train train) {
        return Optional.ofNullable(authorities.get(train.id()));
    }

    /** From the rear of the location, or of the memorised one, to the end of the authority [3.1.1.7]. */
    Span authoritySpan(Train train) {
        MovementAuthority authority = authorities.get(train.id());
        if (authority == null) {
            return Span.EMPTY;
        }
        Heading heading = authority.heading();
        int end = line.vss().indexOfFront(authority.endM(), heading);
        return Span.along(heading, train.location().facing(heading).rear(), end).intersection(line.extent());
    }

    Span fullSupervisionSpan(Train train) {
        return authority(train)
                .filter(authority -> authority.kind() == MovementAuthority.Kind.FULL_SUPERVISION)
                .map(authority -> authoritySpan(train))
                .orElse(Span.EMPTY);
    }

    List<Train> locatedOn(int vss) {
        return select(byVss.at(vss), train -> train.isLocatedOn(Span.of(vss)));
    }

    List<Train> authorisedOn(int vss) {
        return select(byVss.at(vss), train -> authoritySpan(train).contains(vss));
    }

    /** Those whose location, memorised location, reported front or authority reaches onto the TTD. */
    List<Train> concerning(int ttd) {
        return select(byTtd.at(ttd), train -> true);
    }

    private List<Train> select(List<String> ids, Predicate<Train> wanted) {
        List<Train> selected = new ArrayList<>(ids.size());
        for (int i = 0; i < ids.size(); i++) {
            Train train = trains.get(ids.get(i));
            if (train != null && wanted.test(train)) {
                selected.add(train);
            }
        }
        return selected;
    }

    Map<String, Train> all() {
        return trains;
    }

    Map<String, MovementAuthority> authorities() {
        return authorities;
    }

    void restore(VssSnapshot snapshot) {
        List.copyOf(trains.keySet()).forEach(this::remove);
        authorities.clear();
        authorities.putAll(snapshot.authorities());
        snapshot.trains().values().forEach(this::put);
    }
}
