package org.signalbench.sut.railway;

import java.util.function.Function;
import org.signalbench.sut.kernel.Port;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.rbc.RbcInput;
import org.signalbench.sut.rbc.RbcOutput;
import org.signalbench.sut.track.Layout;
import org.signalbench.sut.track.Track;
import org.signalbench.sut.vss.StartingState;
import org.signalbench.sut.vss.Vss;
import org.signalbench.sut.vss.VssConfig;
import org.signalbench.sut.vss.VssInput;
import org.signalbench.sut.vss.VssOutput;
import org.signalbench.sut.vss.VssSettings;

/** Tracksides with standard VSS logics, for tests. */
final class Tracksides {
    private Tracksides() {}

    static Trackside around(Port<RbcInput, RbcOutput> rbc, Simulation simulation, Track track) {
        Function<Layout, Port<VssInput, VssOutput>> start = layout -> simulation.start(
                Vss.TYPE, "VSS", new VssConfig(layout, VssSettings.STANDARD, StartingState.NOTHING_KNOWN));
        return new Trackside(simulation, track, new Trackside.VssLogics(start.apply(track.layout()), start), rbc);
    }
}
