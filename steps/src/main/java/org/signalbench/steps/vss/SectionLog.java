package org.signalbench.steps.vss;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.kernel.Output;
import org.signalbench.sut.vss.VssOutput;

/** The VSS states that the logic has sent, and its changes since the last table that held. */
final class SectionLog {
    private static final int CHANGES_KEPT = 1_000;

    record Change(
            long timeMs,
            String vss,
            VssState state,
            @Nullable String rule) {}

    private record Arrival(String vss, VssState state) {}

    private final Map<String, VssState> now = new HashMap<>();
    private final Map<String, VssState> beforeChanges = new HashMap<>();
    private final Deque<Change> changes = new ArrayDeque<>();
    private final Set<String> changed = new HashSet<>();
    private final Map<Arrival, Change> unjudged = new HashMap<>();

    void add(Output<VssOutput> output) {
        if (!(output.message() instanceof VssOutput.Section section)) {
            return;
        }
        VssState old = now.put(section.vss(), section.state());
        if (old == null || old == section.state()) {
            return;
        }
        Change change = new Change(output.timeMs(), section.vss(), section.state(), output.rule());
        unjudged.put(new Arrival(change.vss(), change.state()), change);
        changed.add(change.vss());
        changes.addLast(change);
        if (changes.size() > CHANGES_KEPT) {
            Change oldest = changes.removeFirst();
            beforeChanges.put(oldest.vss(), oldest.state());
        }
    }

    Map<String, VssState> now() {
        return now;
    }

    List<Change> changes() {
        return List.copyOf(changes);
    }

    void startAfresh() {
        beforeChanges.putAll(now);
        changes.clear();
        changed.clear();
    }

    boolean hasChanged(String vss) {
        return changed.contains(vss);
    }

    /** Whether the condition held after any one of the changes. */
    boolean passedThrough(Predicate<Map<String, VssState>> condition) {
        Map<String, VssState> then = new HashMap<>(beforeChanges);
        for (Change change : changes) {
            then.put(change.vss(), change.state());
            if (condition.test(then)) {
                return true;
            }
        }
        return false;
    }

    /** The last change of a VSS to a state. Each is handed out once, so that it cannot satisfy two steps. */
    Optional<Change> take(String vss, VssState state) {
        return Optional.ofNullable(unjudged.remove(new Arrival(vss, state)));
    }
}
