package io.ninepoint.instrument;

import io.ninepoint.input.Field;
import io.ninepoint.input.Inline;
import io.ninepoint.input.Words;
import io.ninepoint.time.Durations;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes settings as the one line of YAML that reads back to them, for the head of a wire trace. */
final class SettingsText {
    private SettingsText() {}

    static String of(InstrumentSettings settings) {
        return "{ driver: " + Field.nameOf(settings.getClass()) + ", " + keys(settings) + " }";
    }

    private static String keys(Object record) {
        StringJoiner keys = new StringJoiner(", ");
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            Object value;
            try {
                value = component.getAccessor().invoke(record);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(record.getClass() + " must be public", e);
            }
            if (value != null) {
                keys.add(
                        component.isAnnotationPresent(Inline.class)
                                ? keys(value)
                                : new Field(component).key() + ": " + text(value));
            }
        }
        return keys.toString();
    }

    private static String text(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> text(entry.getKey()) + ": " + text(entry.getValue()))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }
        if (value instanceof Duration duration) {
            return Words.plain(Durations.seconds(duration)) + " s";
        }
        if (value instanceof Enum<?> word) {
            return Words.kebab(word.name());
        }
        if (value instanceof String text) {
            return "'" + text.replaceAll("\\p{Cc}", "?").replace("'", "''") + "'";
        }
        return value instanceof Record ? "{ " + keys(value) + " }" : value.toString();
    }
}
