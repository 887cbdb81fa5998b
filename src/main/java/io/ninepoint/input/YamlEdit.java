package io.ninepoint.input;

import java.util.List;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;

/** Sets one value in a user's YAML. The rest of the text, with its comments, stays as it is. */
public final class YamlEdit {
    private YamlEdit() {}

    /** Keys that are missing are added. Neither they nor the value may need quotation marks. */
    public static Source set(Source source, List<String> path, String value) {
        Source edited = new Source(source.name(), set(source.text(), YamlTree.parse(source), path, value));
        String wanted = String.join("/", path);
        // With an alias, one place in the text stands for several values.
        if (!KeyChange.between(source, edited).stream()
                .allMatch(change -> change.path().equals(wanted) && value.equals(change.after()))) {
            throw new BadInput(
                    source.name(),
                    0,
                    wanted + " cannot be changed separately, because an alias shares it",
                    "Edit the text manually");
        }
        return edited;
    }

    private static String set(String text, Node node, List<String> path, String value) {
        if (path.isEmpty() || !(node instanceof MappingNode mapping)) {
            return text.substring(0, offset(text, node.getStartMark().getIndex()))
                    + nested(path, value)
                    + text.substring(offset(text, node.getEndMark().getIndex()));
        }
        List<String> rest = path.subList(1, path.size());
        for (NodeTuple entry : mapping.getValue()) {
            if (YamlTree.key(entry).equals(path.get(0))) {
                return set(text, entry.getValueNode(), rest, value);
            }
        }
        if (mapping.getValue().isEmpty()) {
            return set(text, node, List.of(), nested(path, value));
        }
        var first = mapping.getValue().get(0).getKeyNode().getStartMark();
        boolean flow = mapping.getFlowStyle() == DumperOptions.FlowStyle.FLOW;
        int at = offset(text, first.getIndex());
        String entry = path.get(0) + ": " + nested(rest, value);
        if (flow) {
            return text.substring(0, at) + entry + ", " + text.substring(at);
        }
        // Above any comments of the first entry, which belong to it.
        int line = text.lastIndexOf('\n', at - 1) + 1;
        while (line > 0
                && text.substring(text.lastIndexOf('\n', line - 2) + 1, line)
                        .strip()
                        .startsWith("#")) {
            line = text.lastIndexOf('\n', line - 2) + 1;
        }
        return text.substring(0, line) + " ".repeat(first.getColumn()) + entry + "\n" + text.substring(line);
    }

    private static String nested(List<String> path, String value) {
        return path.isEmpty() ? value : "{ " + path.get(0) + ": " + nested(path.subList(1, path.size()), value) + " }";
    }

    /** The parser counts code points. */
    private static int offset(String text, int index) {
        return text.offsetByCodePoints(0, index);
    }
}
