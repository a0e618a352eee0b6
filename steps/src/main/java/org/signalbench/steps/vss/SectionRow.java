package org.signalbench.steps.vss;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Reference;
import org.signalbench.steps.language.Words;
import org.signalbench.sut.etcs.VssState;

/** A table of two rows: VSS names, and a state under each. */
public record SectionRow(Map<String, VssState> states) implements Reference {
    static SectionRow of(List<String> names, List<String> cells) {
        Map<String, VssState> states = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            VssState state = Words.choose(cells.get(i), List.of(VssState.values()), VssState::toString, "a VSS state");
            if (states.put(names.get(i), state) != null) {
                throw new BadValue("the table names " + names.get(i) + " twice", "Remove one of the two columns.");
            }
        }
        return new SectionRow(states);
    }

    boolean holdsIn(Map<String, VssState> observed) {
        return observed.entrySet().containsAll(states.entrySet());
    }

    @Override
    public void checkAgainst(List<Object> earlier) {
        states.keySet().forEach(vss -> MainWay.checkVss(vss, earlier));
    }
}
