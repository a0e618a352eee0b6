package org.signalbench.sut.onboard.supervision;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Things that hold along stretches of the line. */
final class Stretches<T> {
    record Stretch<T>(double fromM, double toM, T value) {}

    private List<Stretch<T>> stretches = new ArrayList<>();

    void add(double fromM, double toM, T value) {
        if (fromM < toM) {
            stretches.add(new Stretch<>(fromM, toM, value));
        }
    }

    /** Cuts the part between the two places out of each stretch whose value is chosen. */
    void erase(double fromM, double toM, Predicate<T> chosen) {
        List<Stretch<T>> before = stretches;
        stretches = new ArrayList<>();
        for (Stretch<T> stretch : before) {
            if (chosen.test(stretch.value())) {
                add(stretch.fromM(), Math.min(stretch.toM(), fromM), stretch.value());
                add(Math.max(stretch.fromM(), toM), stretch.toM(), stretch.value());
            } else {
                stretches.add(stretch);
            }
        }
    }

    void remove(Predicate<T> chosen) {
        stretches.removeIf(stretch -> chosen.test(stretch.value()));
    }

    void dropBehind(double rearM) {
        stretches.removeIf(stretch -> stretch.toM() <= rearM);
    }

    /** In order of their starts. */
    List<Stretch<T>> all() {
        List<Stretch<T>> sorted = new ArrayList<>(stretches);
        sorted.sort((one, other) -> Double.compare(one.fromM(), other.fromM()));
        return sorted;
    }
}
