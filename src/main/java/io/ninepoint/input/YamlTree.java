package io.ninepoint.input;

import java.util.List;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** YAML as a tree of nodes that know their lines. No object is ever built from a tag in the file. */
final class YamlTree {
    static final int MAX_DEPTH = 30;
    static final int MAX_VALUES = 50_000;
    private static final int MAX_ALIASES = 50;

    private YamlTree() {}

    /** A node takes a hundred times the room of its text, so too many are refused before the tree is whole. */
    private static final class Counting implements Parser {
        private final Source source;
        private final Parser parser;
        private int nodes;

        Counting(Source source, Parser parser) {
            this.source = source;
            this.parser = parser;
        }

        @Override
        public boolean checkEvent(Event.ID choice) {
            return parser.checkEvent(choice);
        }

        @Override
        public Event peekEvent() {
            return parser.peekEvent();
        }

        @Override
        public Event getEvent() {
            Event event = parser.getEvent();
            // Each value may have a key.
            if (event instanceof NodeEvent && ++nodes > 2 * MAX_VALUES) {
                throw new BadInput(
                        source.name(),
                        event.getStartMark().getLine() + 1,
                        "this file is too large",
                        "Keep it under " + MAX_VALUES + " values");
            }
            return event;
        }
    }

    static Node parse(Source source) {
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(MAX_DEPTH);
        options.setMaxAliasesForCollections(MAX_ALIASES);
        options.setCodePointLimit(YamlFormat.MAX_BYTES);
        refuseControlCharacters(source);
        // Text copied from a web page has no-break spaces, which YAML takes for letters.
        StreamReader reader = new StreamReader(source.text().replace('\u00A0', ' '));
        try {
            Node root = new Composer(new Counting(source, new ParserImpl(reader, options)), new Resolver(), options)
                    .getSingleNode();
            if (root == null || isEmpty(root)) {
                throw new BadInput(source.name(), 1, "the file is empty", "Start from a copy of a shipped file");
            }
            return root;
        } catch (MarkedYAMLException e) {
            int line = e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1;
            throw new BadInput(
                    source.name(),
                    line,
                    "this is not valid YAML: " + e.getProblem(),
                    // The second byte of a GBK or Big5 character may be a bracket or a backslash.
                    source.legacyEncoding()
                            ? DisplayTexts.SAVE_AS_UTF8
                            : "Indent with spaces, close every bracket, and put quotes around text that"
                                    + " contains a colon, a # or a ?");
        } catch (YAMLException | IllegalArgumentException e) {
            throw new BadInput(
                    source.name(),
                    reader.getLine() + 1,
                    "this YAML cannot be read: " + e.getMessage(),
                    "Use plain text of at most 1 MiB, " + MAX_DEPTH + " levels and " + MAX_ALIASES + " aliases");
        }
    }

    /** The parser would refuse them too, but without a line. */
    private static void refuseControlCharacters(Source source) {
        List<String> lines = source.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            if (!StreamReader.isPrintable(lines.get(i))) {
                throw new BadInput(
                        source.name(),
                        i + 1,
                        "the line contains an invisible control character",
                        "Type it again, and save the file as UTF-8");
            }
        }
    }

    static Problem tooLarge(Source source, int line) {
        return new Problem(
                source.name(),
                line,
                "this file, with its aliases, is too large or refers to itself",
                "Keep it under " + MAX_VALUES + " values and 1 MiB");
    }

    static int line(Node node) {
        return node.getStartMark().getLine() + 1;
    }

    static boolean isEmpty(Node node) {
        return node.getTag().equals(Tag.NULL);
    }

    static String key(NodeTuple entry) {
        return entry.getKeyNode() instanceof ScalarNode key ? key.getValue() : "";
    }

    /** The line of the deepest part of a "/"-separated path that exists. */
    static int lineOf(Node start, int startLine, String path) {
        Node node = start;
        int line = startLine;
        for (String step : path.split("/")) {
            if (node instanceof MappingNode mapping) {
                NodeTuple entry = mapping.getValue().stream()
                        .filter(e ->
                                key(e).equals(step) || Words.british(key(e)).equals(step))
                        .findFirst()
                        .orElse(null);
                if (entry == null) {
                    break;
                }
                node = entry.getValueNode();
                line = line(entry.getKeyNode());
            } else if (node instanceof SequenceNode list
                    && step.matches("[0-9]+")
                    && Integer.parseInt(step) < list.getValue().size()) {
                node = list.getValue().get(Integer.parseInt(step));
                line = line(node);
            }
        }
        return line;
    }
}
