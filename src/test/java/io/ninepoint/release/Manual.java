package io.ninepoint.release;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/** The Markdown pages of a checkout or of an unpacked archive: those at its top, and all under {@code docs}. */
final class Manual {
    private static final Pattern EXAMPLE = Pattern.compile("docs/examples/[\\w./-]*\\w");

    private final Path root;
    private final Map<Path, Page> pages = new LinkedHashMap<>();

    Manual(Path root) throws IOException {
        this.root = root.toAbsolutePath().normalize();
        try (Stream<Path> top = Files.list(this.root);
                Stream<Path> docs = Files.walk(this.root.resolve("docs"))) {
            for (Path file : Stream.concat(top, docs).sorted().toList()) {
                if (file.toString().endsWith(".md")) {
                    pages.put(file, new Page(Files.readString(file)));
                }
            }
        }
    }

    Set<Path> pages() {
        return pages.keySet();
    }

    /** The relative links, each after its page, whose file or heading does not exist. */
    List<String> brokenLinks() {
        List<String> broken = new ArrayList<>();
        pages.forEach((file, page) -> page.links.stream()
                .filter(link -> !link.isAbsolute() && !resolves(file, link))
                .forEach(link -> broken.add(root.relativize(file) + ": " + link)));
        return broken;
    }

    /** The example files that a page names, as in a command, and that do not exist. */
    List<String> missingExamples() {
        return pages.values().stream()
                .flatMap(page -> EXAMPLE.matcher(page.text).results().map(MatchResult::group))
                .filter(example -> !Files.exists(root.resolve(example)))
                .toList();
    }

    /** The pages that no other page links to. */
    List<Path> unlinkedPages() {
        Set<Path> unlinked = new HashSet<>(pages.keySet());
        pages.forEach((file, page) -> page.links.stream()
                .filter(link -> !link.isAbsolute() && !link.getPath().isEmpty())
                .forEach(link -> unlinked.remove(target(file, link))));
        return unlinked.stream().map(root::relativize).sorted().toList();
    }

    private boolean resolves(Path from, URI link) {
        Path target = target(from, link);
        if (link.getFragment() != null) {
            return pages.containsKey(target) && pages.get(target).anchors.contains(link.getFragment());
        }
        return target.startsWith(root) && Files.exists(target);
    }

    private static Path target(Path from, URI link) {
        return link.getPath().isEmpty()
                ? from
                : from.resolveSibling(link.getPath()).normalize();
    }

    private static final class Page extends AbstractVisitor {
        private final String text;
        private final List<URI> links = new ArrayList<>();
        private final Set<String> anchors = new HashSet<>();

        Page(String text) {
            this.text = text;
            Parser.builder().build().parse(text).accept(this);
        }

        @Override
        public void visit(Link link) {
            links.add(URI.create(link.getDestination()));
            visitChildren(link);
        }

        @Override
        public void visit(Image image) {
            links.add(URI.create(image.getDestination()));
        }

        /** Names the heading as GitHub does, where a repeated one gets a number. */
        @Override
        public void visit(Heading heading) {
            String name = TextContentRenderer.builder()
                    .build()
                    .render(heading)
                    .strip()
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{Nd}_ -]", "")
                    .replace(' ', '-');
            String anchor = name;
            for (int repeat = 1; !anchors.add(anchor); repeat++) {
                anchor = name + "-" + repeat;
            }
            visitChildren(heading);
        }
    }
}
