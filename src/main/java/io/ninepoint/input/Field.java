package io.ninepoint.input;

import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One key of a record, as its component declares it. */
public record Field(RecordComponent component, String key) {
    /** Reflection is slow, and a long file asks for the same few records again and again. */
    private static final Map<Class<?>, List<Field>> DECLARED = new ConcurrentHashMap<>();

    public Field(RecordComponent component) {
        this(component, keyOf(component));
    }

    /** The record's keys in order, with those of inline components in their place. */
    public static List<Field> of(Class<?> record) {
        List<Field> fields = DECLARED.get(record);
        if (fields == null) {
            fields = declaredBy(record);
            DECLARED.put(record, fields);
        }
        return fields;
    }

    private static List<Field> declaredBy(Class<?> record) {
        return Arrays.stream(record.getRecordComponents())
                .flatMap(c -> c.isAnnotationPresent(Inline.class) ? of(c.getType()).stream() : Stream.of(new Field(c)))
                .toList();
    }

    /** The word that selects this record among its alternatives. */
    public static String nameOf(Class<?> record) {
        Key key = record.getAnnotation(Key.class);
        return key == null ? Words.kebab(record.getSimpleName()) : key.value();
    }

    public static String docOf(Class<?> record) {
        Doc doc = record.getAnnotation(Doc.class);
        return doc == null ? "" : doc.value();
    }

    static Optional<Field> shorthandOf(Class<?> record) {
        return of(record).stream()
                .filter(f -> f.component.isAnnotationPresent(Shorthand.class))
                .findFirst();
    }

    private static String keyOf(RecordComponent component) {
        Key key = component.getAnnotation(Key.class);
        return key == null ? Words.kebab(component.getName()) : key.value();
    }

    public String doc() {
        Doc doc = component.getAnnotation(Doc.class);
        return doc == null ? "" : doc.value();
    }

    public Optional<String> defaultYaml() {
        return Optional.ofNullable(component.getAnnotation(Default.class)).map(Default::value);
    }

    public boolean required() {
        return defaultYaml().isEmpty() && !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    boolean isProse() {
        return component.isAnnotationPresent(Prose.class);
    }

    boolean isAnyScript() {
        return component.isAnnotationPresent(AnyScript.class);
    }

    boolean isList() {
        return component.getType() == List.class;
    }

    Type type() {
        return component.getGenericType();
    }

    @Nullable
    Between between() {
        return component.getAnnotation(Between.class);
    }

    @Nullable
    Matches matches() {
        return component.getAnnotation(Matches.class);
    }
}
