package org.signalbench.sut.hardware;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Spot;

/** A train or vehicle as it really is. Subsystems never see one: they get what its equipment reports. */
public final class Train {
    private final String id;
    private final Footprint footprint;
    private final Dynamics dynamics;
    private double travelledM;
    private boolean brokenAway;
    private int reversals;
    private @Nullable Train couplingTo;
    private @Nullable Train partOf;

    Train(String id, Footprint footprint, Performance performance) {
        this.id = id;
        this.footprint = footprint;
        dynamics = new Dynamics(performance);
    }

    public String id() {
        return id;
    }

    public Dynamics dynamics() {
        return dynamics;
    }

    public double lengthM() {
        return footprint.lengthM();
    }

    public Spot front() {
        return footprint.front();
    }

    /** Its passage points the way that the train faces, as the front's does. */
    public Spot rear() {
        return footprint.rear();
    }

    /** What the train stands on, from rear to front. */
    public List<Passage> passages() {
        return footprint.passages();
    }

    /** The metres run forwards since it was placed, less those rolled back. */
    public double travelledM() {
        return travelledM;
    }

    /** The point that lay against the train, or between its positions, and stopped it for good. */
    public Optional<String> derailedAt() {
        return Optional.ofNullable(footprint.derailedAt());
    }

    /** Whether all of it has run out over a track end. */
    public boolean hasLeft() {
        return footprint.isBeyondTrackEnd();
    }

    /** Whether it has parted from a train, and has not come to a stand since. */
    public boolean isBreakingAway() {
        return brokenAway;
    }

    /** How often it has changed ends. */
    public int reversals() {
        return reversals;
    }

    /** Whether it is to couple to the other train when it touches it. */
    public boolean isCouplingTo(Train other) {
        return other.equals(couplingTo);
    }

    /** The train that it has coupled to, and has been a part of since. */
    public Optional<Train> partOf() {
        return Optional.ofNullable(partOf);
    }

    void setCouplingTo(Train other) {
        couplingTo = other;
    }

    void becomePartOf(Train whole, boolean atItsFront) {
        whole.footprint.absorb(footprint, atItsFront);
        dynamics.setSpeedMps(0);
        partOf = whole;
    }

    Footprint footprint() {
        return footprint;
    }

    /** The driver changes ends. */
    public void reverse() {
        footprint.mirror();
        reversals++;
        dynamics.setSpeedMps(0 - dynamics.speedMps());
    }

    /** Returns false once the train has derailed. */
    boolean advance(long ms, double gradientPermille) {
        travelledM += footprint.move(dynamics.advance(ms, gradientPermille));
        brokenAway &= dynamics.speedMps() != 0;
        if (footprint.derailedAt() == null) {
            return true;
        }
        dynamics.setSpeedMps(0);
        return false;
    }

    Train detach(double rearLengthM, String rearId) {
        Train rear = new Train(rearId, footprint.cutOff(rearLengthM), dynamics.performance());
        rear.dynamics.copy(dynamics);
        // The brake pipe parts with the coupling.
        rear.dynamics.setEmergencyBrake(true);
        rear.brokenAway = true;
        return rear;
    }
}
