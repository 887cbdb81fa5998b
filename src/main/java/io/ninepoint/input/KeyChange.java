package io.ninepoint.input;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * One value that differs between two YAML texts. Comments, layout and the order of keys make no difference.
 *
 * @param path its keys with "/" between them. The items of a list are counted from 1
 * @param before absent if the key is new
 * @param after absent if the key is gone
 */
public record KeyChange(
        String path, @Nullable String before, @Nullable String after) {

    /** Throws {@link BadInput} if either text is not YAML. */
    public static List<KeyChange> between(Source older, Source newer) {
        Map<String, String> before = new Values(older).byPath;
        Map<String, String> after = new Values(newer).byPath;
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(path -> !Objects.equals(before.get(path), after.get(path)))
                .map(path -> new KeyChange(path, before.get(path), after.get(path)))
                .toList();
    }

    @Override
    public String toString() {
        return path + ": " + requireNonNullElse(before, "none") + " → " + requireNonNullElse(after, "none");
    }

    private static final class Values {
        private final Map<String, String> byPath = new LinkedHashMap<>();
        private final Source source;
        private int values;
        private long characters;

        Values(Source source) {
            this.source = source;
            add("", YamlTree.parse(source), 0);
        }

        private void add(String path, Node node, int depth) {
            // Aliases can make a short file stand for a huge or endless one.
            characters += path.length()
                    + (node instanceof ScalarNode text ? text.getValue().length() : 0);
            if (++values > YamlTree.MAX_VALUES
                    || characters > 4L * YamlFormat.MAX_BYTES
                    || depth > YamlTree.MAX_DEPTH) {
                throw new BadInput(List.of(YamlTree.tooLarge(source, YamlTree.line(node))));
            }
            String prefix = path.isEmpty() ? "" : path + "/";
            if (node instanceof ScalarNode scalar) {
                byPath.merge(path, scalar.getValue(), (first, again) -> first + ", and again " + again);
            } else if (node instanceof MappingNode mapping) {
                mapping.getValue().forEach(entry -> add(prefix + YamlTree.key(entry), entry.getValueNode(), depth + 1));
            } else if (node instanceof SequenceNode list) {
                for (int i = 0; i < list.getValue().size(); i++) {
                    add(prefix + (i + 1), list.getValue().get(i), depth + 1);
                }
            }
        }
    }

    /** In one line, with at most {@code most} of them written out. */
    public static String summary(List<?> changes, int most) {
        return changes.stream().limit(most).map(String::valueOf).collect(Collectors.joining("; "))
                + (changes.size() > most ? "; and " + (changes.size() - most) + " more" : "");
    }
}
