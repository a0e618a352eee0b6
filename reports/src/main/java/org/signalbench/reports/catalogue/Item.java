package org.signalbench.reports.catalogue;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.input.Place;

/**
 * A table's row or a ReqIF object, before it is known to be a requirement. {@code values} holds the attributes that are
 * not blank. {@code type}, {@code depth} and {@code reqifId} come from ReqIF; rows all have depth 0.
 */
record Item(
        Place place,
        Map<String, String> values,
        String type,
        int depth,
        @Nullable String reqifId) {
    /** Stands between two ReqIF specifications, so that no heading reaches from one into the next. */
    static Item divider(Place place) {
        return new Item(place, Map.of(), "", -1, null);
    }

    boolean isDivider() {
        return depth < 0;
    }

    /** Items that share one set of attributes. {@code freeText} names those that could hold a requirement's text. */
    record Batch(Place place, List<String> attributes, List<String> freeText, List<Item> items) {}

    /** All of one file. */
    record Batches(List<Batch> batches, List<String> notes) {}
}
