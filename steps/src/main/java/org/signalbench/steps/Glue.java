package org.signalbench.steps;

import java.util.List;
import org.signalbench.steps.atp.AtpSettings;
import org.signalbench.steps.braking.CurveCase;
import org.signalbench.steps.braking.NationalValuesFixture;
import org.signalbench.steps.braking.TrainFixture;
import org.signalbench.steps.fixtures.FixtureKind;
import org.signalbench.steps.positioning.AccuraciesFile;
import org.signalbench.steps.positioning.EnvironmentFile;
import org.signalbench.steps.track.LayoutFixture;
import org.signalbench.steps.vss.VssSettingsFile;
import org.signalbench.sut.atp.Atp;
import org.signalbench.sut.interlocking.Interlocking;
import org.signalbench.sut.kernel.SubsystemType;
import org.signalbench.sut.onboard.Onboard;
import org.signalbench.sut.positioning.Positioning;
import org.signalbench.sut.rbc.Rbc;
import org.signalbench.sut.vss.Vss;

/** What a runner has to know about the step language. */
public final class Glue {
    public static final String PACKAGE = "org.signalbench.steps";

    /** Every kind of fixture, so that those that no scenario names can be checked too. */
    public static final List<FixtureKind<?>> FIXTURE_KINDS = List.of(
            AtpSettings.KIND,
            LayoutFixture.KIND,
            VssSettingsFile.KIND,
            EnvironmentFile.KIND,
            AccuraciesFile.KIND,
            TrainFixture.KIND,
            NationalValuesFixture.KIND,
            CurveCase.KIND);

    /** What can be served, and replaced by an outside implementation. */
    public static final List<SubsystemType<?, ?, ?>> SUBSYSTEMS =
            List.of(Atp.TYPE, Vss.TYPE, Rbc.TYPE, Interlocking.TYPE, Onboard.TYPE, Positioning.TYPE);

    private Glue() {}
}
