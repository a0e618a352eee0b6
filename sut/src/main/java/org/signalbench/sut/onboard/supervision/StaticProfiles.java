package org.signalbench.sut.onboard.supervision;

import java.util.List;
import org.signalbench.sut.etcs.SpeedLimit;
import org.signalbench.sut.etcs.TrackDescription;
import org.signalbench.sut.etcs.TrackDescription.ProfileKind;
import org.signalbench.sut.etcs.TrainData;
import org.signalbench.sut.onboard.supervision.Stretches.Stretch;

/** The static speed profiles that have been received, and the choice of those for this train (net 5.1.1). */
final class StaticProfiles {
    private record Stored(ProfileKind kind, boolean byRadio, SpeedLimit limit) {}

    private final Stretches<Stored> stored = new Stretches<>();

    /** A profile replaces older ones of its kind where it has limits. Only the RBC can replace what the RBC gave. */
    void store(TrackDescription.SpeedProfile profile, boolean byRadio) {
        Stretches<Stored> fresh = new Stretches<>();
        for (SpeedLimit limit : profile.limits()) {
            stored.erase(
                    limit.fromM(),
                    limit.toM(),
                    older -> older.kind() == profile.kind()
                            && (byRadio || !older.byRadio())
                            && covers(limit, older.limit()));
            fresh.add(limit.fromM(), limit.toM(), new Stored(profile.kind(), byRadio, limit));
        }
        for (Stretch<Stored> kept : stored.all()) {
            if (!byRadio && kept.value().byRadio() && kept.value().kind() == profile.kind()) {
                fresh.erase(kept.fromM(), kept.toM(), any -> true);
            }
        }
        fresh.all().forEach(stretch -> stored.add(stretch.fromM(), stretch.toM(), stretch.value()));
    }

    /** Whether the newer limit speaks to every train that the older one did. */
    private static boolean covers(SpeedLimit newer, SpeedLimit older) {
        return (newer.trainClass() == null || newer.trainClass().equals(older.trainClass()))
                && newer.fromAxleLoadT() <= older.fromAxleLoadT();
    }

    void dropBehind(double rearM) {
        stored.dropBehind(rearM);
    }

    /** A limit for the train's own class takes the place of the general one, even if it is higher. */
    List<Restriction> forTrain(TrainData train) {
        Stretches<Stored> chosen = new Stretches<>();
        List<Stretch<Stored>> heavyEnough = stored.all().stream()
                .filter(stretch -> train.axleLoadT() >= stretch.value().limit().fromAxleLoadT())
                .toList();
        for (Stretch<Stored> stretch : heavyEnough) {
            if (stretch.value().limit().trainClass() == null) {
                chosen.add(stretch.fromM(), stretch.toM(), stretch.value());
            }
        }
        for (Stretch<Stored> stretch : heavyEnough) {
            if (train.trainClass().equals(stretch.value().limit().trainClass())) {
                chosen.erase(
                        stretch.fromM(),
                        stretch.toM(),
                        general -> general.kind() == stretch.value().kind()
                                && general.limit().trainClass() == null);
                chosen.add(stretch.fromM(), stretch.toM(), stretch.value());
            }
        }
        return chosen.all().stream()
                .map(stretch -> new Restriction(
                        stretch.fromM(),
                        stretch.toM(),
                        stretch.value().limit().kmh(),
                        0,
                        stretch.value().kind() != ProfileKind.AXLE_LOAD))
                .toList();
    }
}
