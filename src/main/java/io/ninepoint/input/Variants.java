package io.ninepoint.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The records that may stand where an interface is declared.
 *
 * @param tag the key that names the record, as in {@code driver: grbl}; without one the name is the only key, as in
 *     {@code soak: {...}}
 */
record Variants(@Nullable String tag, Map<String, Class<?>> byName) {
    static Variants of(@Nullable String tag, List<? extends Class<?>> records) {
        Map<String, Class<?>> byName = new LinkedHashMap<>();
        records.forEach(record -> byName.put(Field.nameOf(record), record));
        return new Variants(tag, byName);
    }
}
