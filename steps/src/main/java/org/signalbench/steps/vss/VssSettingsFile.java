package org.signalbench.steps.vss;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.signalbench.reports.input.Node;
import org.signalbench.steps.fixtures.FixtureKind;
import org.signalbench.sut.vss.VssSettings;
import org.signalbench.sut.vss.VssTimer;

/** The fixture that holds the VSS logic's settings. One that is left out keeps its standard value. */
public final class VssSettingsFile {
    public static final FixtureKind<VssSettings> KIND =
            new FixtureKind<>("vss", "VSS settings fixture", VssSettings.class, (root, problems) -> read(root));

    private static final long MAX_MS = Duration.ofHours(1_000).toMillis();
    private static final List<String> SWITCHES = List.of("first_form_of_1a", "uses_ttd", "accepts_driver_confirmation");

    private VssSettingsFile() {}

    private static VssSettings read(Node root) {
        root.allow(Stream.concat(Stream.of(VssTimer.values()).map(VssSettingsFile::field), SWITCHES.stream())
                .toArray(String[]::new));
        VssSettings standard = VssSettings.STANDARD;
        VssSettings settings = new VssSettings(
                standard.timers(),
                root.find("first_form_of_1a").map(Node::flag).orElse(standard.firstFormOf1A()),
                root.find("uses_ttd").map(Node::flag).orElse(standard.usesTtd()),
                root.find("accepts_driver_confirmation").map(Node::flag).orElse(standard.acceptsDriverConfirmation()));
        for (VssTimer timer : VssTimer.values()) {
            Optional<Long> durationMs = root.find(field(timer)).map(node -> node.wholeNumber(0, MAX_MS));
            if (durationMs.isPresent()) {
                settings = with(settings, new VssSettings.TimerValue(timer, null, durationMs.get()));
            }
        }
        return settings;
    }

    /** The value takes the place of an earlier one for the same timer and place. */
    static VssSettings with(VssSettings settings, VssSettings.TimerValue value) {
        Stream<VssSettings.TimerValue> others = settings.timers().stream()
                .filter(other -> other.timer() != value.timer() || !Objects.equals(other.place(), value.place()));
        return new VssSettings(
                Stream.concat(others, Stream.of(value)).toList(),
                settings.firstFormOf1A(),
                settings.usesTtd(),
                settings.acceptsDriverConfirmation());
    }

    private static String field(VssTimer timer) {
        return timer + "_ms";
    }
}
