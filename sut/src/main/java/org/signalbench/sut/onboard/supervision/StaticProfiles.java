package org.signalbench.sut.onboard.supervision;

import java.util.ArrayList;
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

    /** A profile replaces older ones of its kind and rank where it has limits. */
    void store(TrackDescription.SpeedProfile profile, boolean byRadio) {
        for (SpeedLimit limit : profile.limits()) {
            stored.erase(
                    limit.fromM(),
                    limit.toM(),
                    older -> older.kind() == profile.kind()
                            && older.byRadio() == byRadio
                            && covers(limit, older.limit()));
        }
        for (SpeedLimit limit : profile.limits()) {
            stored.add(limit.fromM(), limit.toM(), new Stored(profile.kind(), byRadio, limit));
        }
    }

    /** Whether the newer limit speaks to every train that the older one did. */
    private static boolean covers(SpeedLimit newer, SpeedLimit older) {
        return (newer.trainClass() == null || newer.trainClass().equals(older.trainClass()))
                && newer.fromAxleLoadT() <= older.fromAxleLoadT();
    }

    void dropBehind(double rearM) {
        stored.dropBehind(rearM);
    }

    /** The RBC's limits outrank the track's, but only those that hold for this train. */
    List<Restriction> forTrain(TrainData train) {
        List<Stretch<Stored>> all = stored.all();
        Stretches<Stored> chosen = validFor(train, all, false);
        for (Stretch<Stored> stretch : validFor(train, all, true).all()) {
            chosen.erase(
                    stretch.fromM(),
                    stretch.toM(),
                    other -> !other.byRadio() && other.kind() == stretch.value().kind());
            chosen.add(stretch.fromM(), stretch.toM(), stretch.value());
        }
        List<Restriction> restrictions = new ArrayList<>();
        for (Stretch<Stored> stretch : chosen.all()) {
            Stored value = stretch.value();
            restrictions.add(new Restriction(
                    stretch.fromM(), stretch.toM(), value.limit().kmh(), 0, value.kind() != ProfileKind.AXLE_LOAD));
        }
        return restrictions;
    }

    /** A limit for the train's own class takes the place of the general one, even if it is higher. */
    private static Stretches<Stored> validFor(TrainData train, List<Stretch<Stored>> all, boolean byRadio) {
        Stretches<Stored> chosen = new Stretches<>();
        List<Stretch<Stored>> heavyEnough = new ArrayList<>();
        for (Stretch<Stored> stretch : all) {
            if (stretch.value().byRadio() == byRadio
                    && train.axleLoadT() >= stretch.value().limit().fromAxleLoadT()) {
                heavyEnough.add(stretch);
            }
        }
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
        return chosen;
    }
}
