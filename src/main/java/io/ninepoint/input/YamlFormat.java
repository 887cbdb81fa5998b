package io.ninepoint.input;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.nodes.MappingNode;

/**
 * A kind of YAML file, declared once as a record. Reading, checking and the JSON Schema all follow the declaration.
 *
 * <p>Components may be text, booleans, numbers, durations, display names, enums, lists, maps with text keys, records and sealed
 * interfaces of records. A key is required unless it is {@code @Nullable} or has a {@link Default}.
 */
public final class YamlFormat<T> {
    public static final int MAX_BYTES = 1024 * 1024;

    private final Class<T> root;
    private final Map<Class<?>, Variants> tagged;

    public YamlFormat(Class<T> root) {
        this(root, Map.of());
    }

    private YamlFormat(Class<T> root, Map<Class<?>, Variants> tagged) {
        this.root = root;
        this.tagged = tagged;
    }

    /** Lets the key {@code tag} choose which of the records stands for the interface {@code type}. */
    public <V> YamlFormat<T> tagged(Class<V> type, String tag, List<Class<? extends V>> records) {
        Map<Class<?>, Variants> more = new HashMap<>(tagged);
        more.put(type, Variants.of(tag, records));
        return new YamlFormat<>(root, more);
    }

    public Document<T> read(Path file) {
        return read(Source.read(file, MAX_BYTES));
    }

    public Document<T> read(Source source) {
        return new Binder(source, this::variants).bind(YamlTree.parse(source), root);
    }

    /** The keys that may stand at the top of such a file. */
    public List<String> keys() {
        return Field.of(root).stream().map(Field::key).toList();
    }

    public ObjectNode schema() {
        return new SchemaWriter(this::variants).write(root);
    }

    /** The keys at the top of a file, which tell what kind of file it is. */
    public static Set<String> topKeys(Source source) {
        return YamlTree.parse(source) instanceof MappingNode mapping
                ? mapping.getValue().stream().map(YamlTree::key).collect(Collectors.toSet())
                : Set.of();
    }

    private Variants variants(Class<?> type) {
        Variants variants = tagged.get(type);
        return variants != null ? variants : Variants.of(null, List.of(type.getPermittedSubclasses()));
    }
}
