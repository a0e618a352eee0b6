package org.signalbench.sut.railway;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.kernel.Port;
import org.signalbench.sut.rbc.RbcInput;
import org.signalbench.sut.track.Element;
import org.signalbench.sut.track.Layout;
import org.signalbench.sut.track.Track;
import org.signalbench.sut.track.Way;
import org.signalbench.sut.vss.VssInput;
import org.signalbench.sut.vss.VssOutput;

/**
 * The states of all VSSs of a layout. One logic looks after the main way, and one after each other section that is
 * divided into VSSs. Every remaining VSS takes the state of its TTD.
 */
final class VssAreas {
    private final Way mainWay;
    private final List<VssArea> areas = new ArrayList<>();
    private final Map<String, Set<String>> withoutLogicByTtd = new HashMap<>();
    private final Map<String, VssState> newStates = new LinkedHashMap<>();

    VssAreas(Track track, Trackside.VssLogics logics, Consumer<VssOutput> wire) {
        mainWay = track.mainWay();
        List<Element> others = track.layout().elements().stream()
                .filter(element -> mainWay.elements().indexOf(element.id()) < 0)
                .toList();
        add(mainWay, logics.forMainWay(), wire);
        for (Element element : others) {
            if (element.kind() == Element.Kind.SECTION
                    && element.parts().size() > element.ttds().size()) {
                Layout alone = new Layout(element.id(), List.of(element), List.of(), List.of());
                add(new Track(alone).mainWay(), logics.forSection().apply(alone), wire);
            }
        }
        others.stream()
                .flatMap(element -> element.parts().stream())
                .filter(part -> areas.stream().noneMatch(area -> area.has(part.vss())))
                .forEach(part -> withoutLogicByTtd
                        .computeIfAbsent(part.ttd(), ttd -> new LinkedHashSet<>())
                        .add(part.vss()));
    }

    private void add(Way way, Port<VssInput, VssOutput> logic, Consumer<VssOutput> wire) {
        logic.watch(output -> {
            if (output.message() instanceof VssOutput.Section section) {
                newStates.put(section.vss(), section.state());
            }
        });
        logic.connect(wire);
        areas.add(new VssArea(way, logic));
    }

    /** For a train whose positions count along the main way, which only the first logic shares. */
    void admit(String train) {
        areas.stream().skip(1).forEach(area -> area.follow(train, mainWay));
    }

    void detect(String ttd, boolean occupied) {
        areas.forEach(area -> area.detect(ttd, occupied));
        withoutLogicByTtd
                .getOrDefault(ttd, Set.of())
                .forEach(vss -> newStates.put(vss, occupied ? VssState.UNKNOWN : VssState.FREE));
    }

    void forEach(Consumer<VssArea> action) {
        areas.forEach(action);
    }

    /** A VSS can be free for a moment within one event, so only the last states count, the restrictive ones first. */
    List<RbcInput.Section> takeNewStates() {
        if (newStates.isEmpty()) {
            return List.of();
        }
        List<RbcInput.Section> sections = new ArrayList<>();
        newStates.forEach((id, state) -> sections.add(new RbcInput.Section(id, state)));
        newStates.clear();
        sections.sort(Comparator.comparing(section -> section.state() == VssState.FREE));
        return sections;
    }
}
