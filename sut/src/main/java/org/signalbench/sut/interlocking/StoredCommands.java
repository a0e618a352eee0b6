package org.signalbench.sut.interlocking;

import java.util.ArrayList;
import java.util.List;
import org.signalbench.sut.kernel.Memory;

/** The routes that are commanded and not yet formed, oldest first. */
final class StoredCommands {
    private final List<RouteGraph> routes;
    private final Memory.Cell count;
    private final List<Memory.Cell> places = new ArrayList<>();

    /** {@code routes} is filled in later, with {@code capacity} routes in the order of their numbers. */
    StoredCommands(List<RouteGraph> routes, int capacity, Memory memory) {
        this.routes = routes;
        count = memory.cell(capacity);
        while (places.size() != capacity) {
            places.add(memory.cell(capacity));
        }
    }

    int size() {
        return count.get();
    }

    RouteGraph get(int place) {
        return routes.get(places.get(place).get());
    }

    List<RouteGraph> oldestFirst() {
        List<RouteGraph> all = new ArrayList<>(size());
        for (int place = 0; place < size(); place++) {
            all.add(get(place));
        }
        return all;
    }

    void add(RouteGraph route) {
        places.get(size()).set(route.number());
        count.set(size() + 1);
    }

    /** Closes the gap and blanks the last place, so that equal queues are equal states. */
    void remove(RouteGraph route) {
        int kept = 0;
        for (int place = 0; place < size(); place++) {
            int number = places.get(place).get();
            places.get(place).set(0);
            if (number != route.number()) {
                places.get(kept++).set(number);
            }
        }
        count.set(kept);
    }
}
