package org.signalbench.sut.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values that each concern a type. Those for one class are picked out once, since asking for an interface is slow. */
public final class ByClass<V> {
    private record Entry<V>(Class<?> type, V value) {}

    private final List<Entry<V>> entries = new ArrayList<>();
    private final Map<Class<?>, List<V>> picked = new HashMap<>();
    private @Nullable Class<?> lastClass;
    private List<V> last = List.of();

    public void add(Class<?> type, V value) {
        entries.add(new Entry<>(type, value));
        picked.clear();
        lastClass = null;
    }

    /** Those whose type the object has, in the order in which they were added. The list is not to be changed. */
    public List<V> of(Object object) {
        if (object.getClass() != lastClass) {
            lastClass = object.getClass();
            List<V> known = picked.get(lastClass);
            last = known == null ? pick(lastClass) : known;
        }
        return last;
    }

    private List<V> pick(Class<?> concrete) {
        List<V> values = new ArrayList<>();
        for (Entry<V> entry : entries) {
            if (entry.type().isAssignableFrom(concrete)) {
                values.add(entry.value());
            }
        }
        picked.put(concrete, values);
        return values;
    }
}
