package org.signalbench.steps.onboard;

import static org.signalbench.steps.onboard.OnboardBench.ONBOARD;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.time.Duration;
import java.util.List;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Step;
import org.signalbench.sut.braking.SpecialBrake;
import org.signalbench.sut.braking.TrackConditions;
import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.Emergency;
import org.signalbench.sut.etcs.EmergencyPacket;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.NationalValues;
import org.signalbench.sut.etcs.SpeedLimit;
import org.signalbench.sut.etcs.SupervisionPacket;
import org.signalbench.sut.etcs.TrackDescription;
import org.signalbench.sut.etcs.TrackDescription.ProfileKind;
import org.signalbench.sut.kernel.Distance;
import org.signalbench.sut.kernel.Speed;

/** The scenario plays the track. Each step is one packet, which radio, loop or a balise can carry. */
public final class PacketSteps {
    private final OnboardBench onboard;

    public PacketSteps(OnboardBench onboard) {
        this.onboard = onboard;
    }

    @ParameterType(name = "profile-kind", value = "conventional|national|axle load")
    @Parameter("conventional, national, or axle load")
    public ProfileKind profileKind(String words) {
        return OnboardParameters.choose(words, ProfileKind.class, "a kind of speed profile");
    }

    @When("{carrier} carries an authority to {distance}")
    @Step(
            meaning = "An authority in FS to stop there, with nothing beyond it, no release speed and no time limit.",
            example = "the radio carries an authority to 5000 m",
            needs = ONBOARD)
    public void authorityTo(Carrier carrier, Distance end) {
        onboard.carry(carrier, Authority.to(end.metres(), Mode.FS));
    }

    @When("{carrier} carries this authority")
    @Step(
            meaning =
                    "An authority. Columns: end, and any of end speed, danger point, overlap end, release speed (a speed, national or calculated), valid for, mode, infill (yes or no).",
            example =
                    "the radio carries this authority\n| end | danger point | release speed |\n| 5000 m | 5100 m | 20 km/h |",
            needs = ONBOARD)
    public void authority(Carrier carrier, Authority authority) {
        onboard.carry(carrier, authority);
    }

    @When("{carrier} carries a line speed of {speed} {stretch}")
    @Step(
            meaning = "A conventional static speed profile with one limit for all trains.",
            example = "the radio carries a line speed of 144 km/h from 0 m to 20 km",
            needs = ONBOARD)
    public void lineSpeed(Carrier carrier, Speed speed, Span span) {
        onboard.carry(
                carrier,
                new TrackDescription.SpeedProfile(
                        ProfileKind.CONVENTIONAL,
                        List.of(new SpeedLimit(span.fromM(), span.toM(), speed.kmh(), null, 0))));
    }

    @When("{carrier} carries this {profile-kind} speed profile")
    @Step(
            meaning =
                    "A static speed profile. Columns: from, to, speed, and if wanted train class and from axle load (such as 20 t).",
            example =
                    "the radio carries this conventional speed profile\n| from | to | speed | train class |\n| 0 m | 9 km | 120 km/h | |\n| 0 m | 9 km | 150 km/h | tilting |",
            needs = ONBOARD)
    public void speedProfile(Carrier carrier, ProfileKind kind, PacketTables.Limits limits) {
        onboard.carry(carrier, new TrackDescription.SpeedProfile(kind, limits.all()));
    }

    @When("{carrier} carries a gradient of {gradient} {stretch}")
    @Step(
            meaning = "Tells the on-board a gradient, in place of any that it knew there.",
            example = "the radio carries a gradient of -10 ‰ from 4000 m to 6000 m",
            needs = ONBOARD)
    public void gradient(Carrier carrier, Double permille, Span span) {
        onboard.carry(
                carrier,
                new TrackDescription.GradientProfile(
                        List.of(new TrackConditions.Slope(span.fromM(), span.toM(), permille))));
    }

    @When("{carrier} carries temporary restriction {name} of {speed} {stretch}")
    @Step(
            meaning = "A temporary speed restriction, in place of any of the same name.",
            example = "the radio carries temporary restriction T1 of 36 km/h from 3000 m to 3500 m",
            needs = ONBOARD)
    public void restriction(Carrier carrier, String id, Speed speed, Span span) {
        restrictionWithGradient(carrier, id, speed, span, 0.0);
    }

    @When("{carrier} carries temporary restriction {name} of {speed} {stretch}, with a default gradient of {gradient}")
    @Step(
            meaning =
                    "A temporary speed restriction, with the gradient to assume on the way to it where the on-board knows none.",
            example =
                    "balise B1 carries temporary restriction T1 of 36 km/h from 3000 m to 3500 m, with a default gradient of -20 ‰",
            needs = ONBOARD)
    public void restrictionWithGradient(Carrier carrier, String id, Speed speed, Span span, Double permille) {
        onboard.carry(
                carrier,
                new TrackDescription.TemporaryRestriction(id, span.fromM(), span.toM(), speed.kmh(), permille));
    }

    @When("{carrier} carries the revocation of temporary restriction {name}")
    @Step(
            meaning = "Lifts that restriction.",
            example = "the radio carries the revocation of temporary restriction T1",
            needs = ONBOARD)
    public void restrictionRevoked(Carrier carrier, String id) {
        onboard.carry(carrier, new TrackDescription.RestrictionRevocation(id));
    }

    @When("{carrier} carries a warning of slippery rail {stretch}")
    @Step(
            meaning = "Tells the on-board that adhesion is reduced there.",
            example = "the radio carries a warning of slippery rail from 4000 m to 6000 m",
            needs = ONBOARD)
    public void slippery(Carrier carrier, Span span) {
        onboard.carry(carrier, new TrackDescription.SlipperyRail(span.fromM(), span.toM()));
    }

    @When("{carrier} carries a ban on the {special-brake} brake {stretch}")
    @Step(
            meaning = "Tells the on-board that this special brake must not be used there.",
            example = "the radio carries a ban on the magnetic-shoe brake from 4000 m to 6000 m",
            needs = ONBOARD)
    public void ban(Carrier carrier, SpecialBrake brake, Span span) {
        onboard.carry(carrier, new TrackDescription.BrakeBan(brake, span.fromM(), span.toM()));
    }

    @When("{carrier} carries this linking")
    @Step(
            meaning =
                    "Announces balises. Columns: balise, at, reaction (emergency brake, message, acknowledgement or staff responsible), and if wanted tolerance, recalibrates and auxiliary (yes or no).",
            example =
                    "the radio carries this linking\n| balise | at | tolerance | reaction |\n| B1 | 2000 m | 10 m | emergency brake |",
            needs = ONBOARD)
    public void linking(Carrier carrier, SupervisionPacket.Linking linking) {
        onboard.carry(carrier, linking);
    }

    @When("{carrier} carries the national values {national-values}")
    @Step(
            meaning = "A whole new set of national values.",
            example = "the radio carries the national values \"cautious\"",
            needs = ONBOARD)
    public void nationalValues(Carrier carrier, NationalValues values) {
        onboard.carry(carrier, new SupervisionPacket.NewNationalValues(values));
    }

    @When("{carrier} carries these request parameters")
    @Step(
            meaning =
                    "When to ask for a new authority. Any of the columns cycle, before indication, before time-out (times), at balises (names), after balises (a number).",
            example = "the radio carries these request parameters\n| cycle | before time-out |\n| 5 s | 20 s |",
            needs = ONBOARD)
    public void requestParameters(Carrier carrier, SupervisionPacket.RequestParameters parameters) {
        onboard.carry(carrier, parameters);
    }

    @When("{carrier} carries a space-critical stop at {distance}")
    @Step(
            meaning = "An emergency stop, which shortens the authority to that place.",
            example = "the radio carries a space-critical stop at 3000 m",
            needs = ONBOARD)
    public void spaceCriticalStop(Carrier carrier, Distance end) {
        onboard.carry(
                carrier, new EmergencyPacket.SpaceCriticalStop(end.metres()), Emergency.SPACE_CRITICAL_STOP.subject());
    }

    @When("{carrier} carries the revocation of the {emergency}")
    @Step(
            meaning = "Ends that emergency.",
            example = "the radio carries the revocation of the space-critical stop",
            needs = ONBOARD)
    public void revocation(Carrier carrier, Emergency emergency) {
        onboard.carry(carrier, emergency.revocation(), emergency.subject());
    }

    @Given("the next radio telegram was issued {duration} ago")
    @Step(
            meaning = "Dates the next packet that the radio carries back, as if it had been that long on its way.",
            example = "the next radio telegram was issued 20 s ago",
            needs = ONBOARD,
            awaits = Carrier.RADIO_PACKET)
    public void issuedEarlier(Duration age) {
        onboard.radio().ageNext(age.toMillis());
    }
}
