package org.signalbench.sut.etcs;

import java.util.HashMap;
import java.util.Map;
import org.signalbench.sut.braking.BrakingRules;

/** One nation's rules. A value that is not {@code given} has its default. */
public record NationalValues(Map<NationalValue, Double> given, BrakingRules braking) {
    public static final NationalValues STANDARD = new NationalValues(Map.of(), BrakingRules.STANDARD);

    public NationalValues {
        given = Map.copyOf(given);
    }

    /** Infinite for a time or distance without limit. */
    public double get(NationalValue name) {
        Double value = given.isEmpty() ? null : given.get(name);
        return value == null ? name.standard() : value;
    }

    public boolean isSet(NationalValue flag) {
        return get(flag) != 0;
    }

    /** {@link Long#MAX_VALUE} for a time without limit. */
    public long millis(NationalValue time) {
        return Math.round(get(time) * 1000);
    }

    public NationalValues with(NationalValue name, double value) {
        Map<NationalValue, Double> changed = new HashMap<>(given);
        changed.put(name, value);
        return new NationalValues(changed, braking);
    }
}
