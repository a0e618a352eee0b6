package org.signalbench.sut.onboard.supervision;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.signalbench.sut.braking.TrackConditions;
import org.signalbench.sut.etcs.TrackDescription;
import org.signalbench.sut.etcs.TrackDescription.TemporaryRestriction;
import org.signalbench.sut.etcs.TrainData;
import org.signalbench.sut.onboard.core.Origin;

/** All that the on-board has been told about the line. */
final class LineAhead {
    private final StaticProfiles profiles = new StaticProfiles();
    private final Stretches<TemporaryRestriction> temporary = new Stretches<>();
    private final Stretches<Double> gradients = new Stretches<>();
    private final Set<TrackConditions.Slippery> slippery = new LinkedHashSet<>();
    private final Set<TrackDescription.BrakeBan> bans = new LinkedHashSet<>();

    void store(TrackDescription packet, Origin origin) {
        if (packet instanceof TrackDescription.SpeedProfile profile) {
            profiles.store(profile, origin.isRadio());
        } else if (packet instanceof TrackDescription.GradientProfile profile) {
            for (TrackConditions.Slope slope : profile.slopes()) {
                gradients.erase(slope.fromM(), slope.toM(), older -> true);
                gradients.add(slope.fromM(), slope.toM(), slope.permille());
            }
        } else if (packet instanceof TemporaryRestriction restriction) {
            revoke(restriction.id());
            temporary.add(restriction.fromM(), restriction.toM(), restriction);
        } else if (packet instanceof TrackDescription.RestrictionRevocation revocation) {
            revoke(revocation.id());
        } else if (packet instanceof TrackDescription.SlipperyRail zone) {
            slippery.add(new TrackConditions.Slippery(zone.fromM(), zone.toM()));
        } else if (packet instanceof TrackDescription.BrakeBan ban) {
            bans.add(ban);
        }
    }

    private void revoke(String id) {
        temporary.remove(restriction -> restriction.id().equals(id));
    }

    void dropBehind(double rearM) {
        profiles.dropBehind(rearM);
        temporary.dropBehind(rearM);
        gradients.dropBehind(rearM);
        slippery.removeIf(zone -> zone.toM() <= rearM);
        bans.removeIf(ban -> ban.toM() <= rearM);
    }

    List<Restriction> restrictionsFor(TrainData train) {
        List<Restriction> restrictions = profiles.forTrain(train);
        for (Stretches.Stretch<TemporaryRestriction> stretch : temporary.all()) {
            TemporaryRestriction each = stretch.value();
            restrictions.add(new Restriction(each.fromM(), each.toM(), each.kmh(), each.defaultPermille(), false));
        }
        return restrictions;
    }

    TrackConditions conditions() {
        List<TrackConditions.Slope> slopes = new ArrayList<>();
        for (Stretches.Stretch<Double> slope : gradients.all()) {
            slopes.add(new TrackConditions.Slope(slope.fromM(), slope.toM(), slope.value()));
        }
        List<TrackConditions.Ban> banned = new ArrayList<>();
        for (TrackDescription.BrakeBan ban : bans) {
            banned.add(new TrackConditions.Ban(ban.fromM(), ban.brake()));
        }
        return new TrackConditions(slopes, List.copyOf(slippery), banned);
    }
}
