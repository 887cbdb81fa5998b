package io.ninepoint.input;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.text.DisplayName;
import io.ninepoint.text.Language;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Builds records from a YAML tree, and collects every problem with its line. A null result means "reported". */
final class Binder {
    private static final int MAX_PROBLEMS = 50;

    private final Source source;
    private final Function<Class<?>, Variants> variants;
    private final List<Problem> problems = new ArrayList<>();
    private final IdentityHashMap<Object, Integer> lines = new IdentityHashMap<>();
    private int values;
    private int depth;
    private long characters;

    Binder(Source source, Function<Class<?>, Variants> variants) {
        this.source = source;
        this.variants = variants;
    }

    <T> Document<T> bind(Node root, Class<T> type) {
        Object value = record(root, YamlTree.line(root), type, null);
        if (value == null || !problems.isEmpty()) {
            throw refusal();
        }
        return new Document<>(source, type.cast(value), lines);
    }

    private @Nullable Object value(Node node, int line, Type type, Field field) {
        // Aliases can make a short file stand for a huge or endless one.
        characters += node instanceof ScalarNode text ? text.getValue().length() : 0;
        if (++values > YamlTree.MAX_VALUES || characters > 2L * YamlFormat.MAX_BYTES || depth > YamlTree.MAX_DEPTH) {
            problems.add(YamlTree.tooLarge(source, line));
            throw refusal();
        }
        depth++;
        try {
            if (type instanceof ParameterizedType generic) {
                Type[] arguments = generic.getActualTypeArguments();
                return generic.getRawType() == List.class
                        ? list(node, arguments[0], field)
                        : map(node, line, arguments[1], field);
            }
            Class<?> plain = (Class<?>) type;
            if (plain == DisplayName.class) {
                return displayName(node, field);
            }
            if (plain.isRecord()) {
                return record(node, line, plain, null);
            }
            return plain.isInterface() ? variant(node, line, plain, field) : scalar(node, plain, field);
        } finally {
            depth--;
        }
    }

    private @Nullable Object scalar(Node node, Class<?> type, Field field) {
        if (!(node instanceof ScalarNode scalar) || YamlTree.isEmpty(node)) {
            return reject(
                    YamlTree.line(node),
                    field.key() + " needs a single value",
                    "Write it after the colon" + hint(field));
        }
        try {
            if (type == Duration.class && !source.stored()) {
                Scalars.requireOneMeaning(scalar.getValue());
            }
            return type == DisplayName.class || field.isAnyScript()
                    ? DisplayTexts.accept(scalar.getValue(), field.isProse(), source)
                    : Scalars.convert(scalar.getValue().strip(), type, field);
        } catch (Scalars.Unfit e) {
            return reject(
                    YamlTree.line(node),
                    field.key()
                            + (e.remedy.equals(DisplayTexts.SAVE_AS_UTF8) ? "" : " " + Words.quote(scalar.getValue()))
                            + " " + e.getMessage(),
                    e.remedy);
        }
    }

    /** One text, or one for each language. */
    private @Nullable Object displayName(Node node, Field field) {
        if (!(node instanceof MappingNode mapping) || mapping.getValue().isEmpty()) {
            // Release 0.1.0 accepted any single text for these keys, and one refused recipe would stop every start.
            Class<?> rules = field.isProse() ? String.class : DisplayName.class;
            return scalar(node, rules, field) instanceof String text ? DisplayName.literal(text) : null;
        }
        int problemsBefore = problems.size();
        Map<Language, String> texts = new EnumMap<>(Language.class);
        entries(mapping).forEach((tag, entry) -> {
            int line = YamlTree.line(entry.getKeyNode());
            try {
                Language language = DisplayTexts.language(tag);
                if (scalar(entry.getValueNode(), DisplayName.class, field) instanceof String text
                        && texts.put(language, text) != null) {
                    reject(line, field.key() + " has two texts for " + language.tag(), "Keep one of the two");
                }
            } catch (Scalars.Unfit e) {
                // Between braces, a comma begins the next key.
                boolean afterComma = mapping.getFlowStyle() == DumperOptions.FlowStyle.FLOW
                        && YamlTree.isEmpty(entry.getValueNode());
                reject(
                        line,
                        Words.quote(tag) + " " + e.getMessage(),
                        afterComma ? "Put quotes around a text that contains a comma" : e.remedy);
            }
        });
        return problems.size() > problemsBefore ? null : DisplayName.of(texts::get);
    }

    private @Nullable Object list(Node node, Type item, Field field) {
        if (!(node instanceof SequenceNode sequence)) {
            return reject(
                    YamlTree.line(node), field.key() + " must be a list", "Write [a, b], or one \"- item\" per line");
        }
        List<@Nullable Object> items = new ArrayList<>();
        sequence.getValue().forEach(each -> items.add(value(each, YamlTree.line(each), item, field)));
        if (items.contains(null)) {
            return null;
        }
        List<@Nullable Object> result = Collections.unmodifiableList(items);
        lines.put(result, YamlTree.line(node));
        return result;
    }

    private @Nullable Object map(Node node, int line, Type item, Field field) {
        if (!(node instanceof MappingNode mapping)) {
            return reject(
                    YamlTree.line(node),
                    field.key() + " must contain names with values",
                    "Write one \"name: value\" per line");
        }
        Map<String, @Nullable Object> items = new LinkedHashMap<>();
        entries(mapping)
                .forEach((key, entry) ->
                        items.put(key, value(entry.getValueNode(), YamlTree.line(entry.getKeyNode()), item, field)));
        Map<String, @Nullable Object> result = Collections.unmodifiableMap(items);
        lines.put(result, line);
        return items.containsValue(null) ? null : result;
    }

    private @Nullable Object variant(Node node, int line, Class<?> type, Field field) {
        Variants choice = variants.apply(type);
        Set<String> names = choice.byName().keySet();
        Map<String, NodeTuple> entries = node instanceof MappingNode mapping ? entries(mapping) : Map.of();
        Node name = node;
        Node body = null;
        if (choice.tag() != null) {
            NodeTuple tag = entries.get(choice.tag());
            if (tag == null) {
                return reject(line, choice.tag() + " is missing", "Add it, with one of: " + String.join(", ", names));
            }
            name = tag.getValueNode();
            body = node;
        } else if (entries.size() == 1) {
            NodeTuple only = entries.values().iterator().next();
            name = only.getKeyNode();
            body = only.getValueNode();
        }
        if (!(name instanceof ScalarNode word)) {
            return reject(
                    line,
                    "each item of " + field.key() + " must be one name, with its settings indented under it",
                    "Use one of: " + String.join(", ", names));
        }
        Class<?> record = choice.byName().get(word.getValue());
        if (record == null) {
            String what = requireNonNullElse(choice.tag(), Words.kebab(type.getSimpleName()));
            return reject(
                    YamlTree.line(word),
                    "unknown " + what + " " + Words.quote(word.getValue()),
                    Words.suggest(word.getValue(), names));
        }
        return record(body, line, record, choice.tag());
    }

    private @Nullable Object record(@Nullable Node node, int line, Class<?> type, @Nullable String tag) {
        Map<String, NodeTuple> entries = Map.of();
        List<String> keys = Field.of(type).stream().map(Field::key).toList();
        if (node instanceof MappingNode mapping && !isShorthandName(mapping, type, keys)) {
            entries = entries(mapping, key -> keys.contains(Words.british(key)) ? Words.british(key) : key);
        } else if (node != null && !YamlTree.isEmpty(node)) {
            Field shorthand = Field.shorthandOf(type).orElse(null);
            if (shorthand == null) {
                return reject(
                        YamlTree.line(node),
                        "keys with values are expected here",
                        "Use the keys: " + String.join(", ", keys));
            }
            // One word stands for a list of one, as in "measure: all".
            Node given = node instanceof ScalarNode && shorthand.isList()
                    ? new SequenceNode(
                            Tag.SEQ,
                            true,
                            List.of(node),
                            node.getStartMark(),
                            node.getEndMark(),
                            DumperOptions.FlowStyle.FLOW)
                    : node;
            entries = Map.of(shorthand.key(), new NodeTuple(node, given));
        }
        Set<String> misspelt = new HashSet<>();
        entries.forEach((key, entry) -> {
            if (!keys.contains(key) && !key.equals(tag)) {
                String remedy = Words.suggest(key, keys);
                keys.stream()
                        .filter(known -> remedy.contains(Words.quote(known)))
                        .forEach(misspelt::add);
                reject(YamlTree.line(entry.getKeyNode()), "unknown key " + Words.quote(key), remedy);
            }
        });
        return construct(type, new Given(node, line, entries, misspelt));
    }

    /** As in {@code instruct: {en: ..., ko: ...}}, where the languages stand for the record's only text. */
    private static boolean isShorthandName(MappingNode mapping, Class<?> type, List<String> keys) {
        return Field.shorthandOf(type)
                        .filter(field -> field.type() == DisplayName.class)
                        .isPresent()
                && mapping.getValue().stream().map(YamlTree::key).noneMatch(keys::contains)
                && mapping.getValue().stream()
                        .map(YamlTree::key)
                        .anyMatch(key -> Language.of(key.replace('_', '-')).isPresent());
    }

    /** What the file says for one record. A required key that is only misspelt is not also reported as missing. */
    private record Given(@Nullable Node node, int line, Map<String, NodeTuple> entries, Set<String> misspelt) {
        int lineOf(String path) {
            return node == null ? line : YamlTree.lineOf(node, line, path);
        }
    }

    private @Nullable Object construct(Class<?> type, Given given) {
        RecordComponent[] components = type.getRecordComponents();
        @Nullable Object[] arguments = new Object[components.length];
        int problemsBefore = problems.size();
        for (int i = 0; i < components.length; i++) {
            arguments[i] = components[i].isAnnotationPresent(Inline.class)
                    ? construct(components[i].getType(), given)
                    : argument(new Field(components[i]), given);
        }
        if (problems.size() > problemsBefore || !given.misspelt().isEmpty()) {
            return null;
        }
        Object record = instantiate(type, arguments);
        lines.put(record, given.line());
        if (record instanceof Validated validated) {
            validated.validate((path, cause, remedy) -> reject(given.lineOf(path), cause, remedy));
        }
        return record;
    }

    private @Nullable Object argument(Field field, Given given) {
        NodeTuple entry = given.entries().get(field.key());
        if (entry != null) {
            return value(entry.getValueNode(), YamlTree.line(entry.getKeyNode()), field.type(), field);
        }
        if (field.required() && !given.misspelt().contains(field.key())) {
            return reject(given.line(), field.key() + " is missing", "Add it" + hint(field));
        }
        return field.defaultYaml()
                .map(yaml -> value(YamlTree.parse(new Source("default", yaml)), given.line(), field.type(), field))
                .orElse(null);
    }

    private static Object instantiate(Class<?> type, @Nullable Object[] arguments) {
        try {
            Class<?>[] types = Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new);
            Constructor<?> constructor = type.getDeclaredConstructor(types);
            constructor.setAccessible(true);
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(type + " must refuse values in validate(), not in its constructor", e);
        }
    }

    private Map<String, NodeTuple> entries(MappingNode mapping) {
        return entries(mapping, key -> key);
    }

    private Map<String, NodeTuple> entries(MappingNode mapping, UnaryOperator<String> spelling) {
        Map<String, NodeTuple> entries = new LinkedHashMap<>();
        for (NodeTuple entry : mapping.getValue()) {
            NodeTuple earlier = entries.putIfAbsent(spelling.apply(YamlTree.key(entry)), entry);
            if (earlier != null) {
                reject(
                        YamlTree.line(entry.getKeyNode()),
                        Words.quote(YamlTree.key(entry)) + " is already given on line "
                                + YamlTree.line(earlier.getKeyNode()),
                        "Keep one of the two");
            }
        }
        return entries;
    }

    private static String hint(Field field) {
        return field.doc().isEmpty() ? "" : " (" + field.doc().replaceFirst("\\.$", "") + ")";
    }

    private @Nullable Object reject(int line, String cause, String remedy) {
        problems.add(new Problem(source.name(), line, cause, remedy));
        if (problems.size() >= MAX_PROBLEMS) {
            throw refusal();
        }
        return null;
    }

    private BadInput refusal() {
        return BadInput.byLine(problems);
    }
}
