package org.signalbench.sut.railway;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.signalbench.sut.rbc.RbcInput;

/** The TTDs ahead of each train that level 1 has granted it. Neither level 1 nor the RBC gives them to another. */
final class Level1Reservations {
    private final Map<String, List<String>> byTrain = new HashMap<>();
    private final Consumer<RbcInput> rbc;

    Level1Reservations(Consumer<RbcInput> rbc) {
        this.rbc = rbc;
    }

    /** In place of those that the train had. */
    void set(String train, List<String> ttds) {
        if (!ttds.equals(byTrain.getOrDefault(train, List.of()))) {
            byTrain.put(train, ttds);
            rbc.accept(new RbcInput.Level1Authority(train, ttds));
        }
    }

    boolean isForAnother(String ttd, String train) {
        return byTrain.entrySet().stream()
                .anyMatch(
                        held -> !held.getKey().equals(train) && held.getValue().contains(ttd));
    }
}
