package org.eeopt.files.internal.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.eeopt.files.internal.JsonOutput;

/** Collects the fields of a JSON object that is being written, in order. */
final class Fields {
    private final Map<String, Object> map = new LinkedHashMap<>();
    private final int links;

    Fields(int links) {
        this.links = links;
    }

    Fields put(String name, Object value) {
        map.put(name, value);
        return this;
    }

    /** Adds a per-link field, as one number if all links agree. */
    Fields perLink(String name, IntToDoubleFunction value) {
        List<Double> values = JsonOutput.numbers(links, value);
        return put(name, values.stream().distinct().count() == 1 ? values.get(0) : values);
    }

    Map<String, Object> map() {
        return map;
    }
}
