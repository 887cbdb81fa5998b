package io.ninepoint.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds English in what should be Chinese or Korean: any word in Latin letters that is not a unit, an abbreviation or a given name. */
public final class EnglishWords {
    private static final Pattern WORD = Pattern.compile("[A-Za-z0-9]+(?:[-._/][A-Za-z0-9]+)*");

    /** Serials, model numbers and ids have a digit, and symbols such as x, V and h are one letter. */
    private static final Pattern NOT_A_WORD = Pattern.compile(".*[0-9].*|.");

    private static final Set<String> UNITS = Set.of("cd/m", "min", "ms", "mm", "RH", "Hz", "KiB", "MiB");
    private static final Set<String> ABBREVIATIONS = Set.of(
            "Ninepoint",
            "Enter",
            "Gamma",
            "CIE",
            "NTSC",
            "UPH",
            "FPY",
            "Mura",
            "On/Off",
            "MES",
            "PDF",
            "CSV",
            "JSON",
            "ID");

    /** What is hidden counts too, as a script may show it. A file's text, and an element with a language of its own, do not. */
    private static final String TEXTS = """
            const texts = [];
            const read = node => {
              if (node.nodeType === Node.TEXT_NODE) texts.push(node.data);
              if (node.nodeType !== Node.ELEMENT_NODE) return;
              if (node.matches('script, style, pre, code, textarea, [translate=no], body [lang]')) return;
              for (const name of ['title', 'placeholder', 'aria-label', 'alt', 'data-ask-slot', 'data-ask-panel']) {
                texts.push(node.getAttribute(name) ?? '');
              }
              (node instanceof HTMLTemplateElement ? node.content : node).childNodes.forEach(read);
            };
            read(document.documentElement);
            return texts.map(text => text.trim()).filter(text => text);
            """;

    private final Set<String> names = new HashSet<>();

    /** @param names what users have named, such as recipes and accounts */
    public EnglishWords(Collection<String> names) {
        names.forEach(name -> this.names.addAll(words(name)));
    }

    /** Checks the page as it is now: its text, title, tooltips, placeholders and labels for screen readers. */
    public void assertNoneOn(Browser browser) {
        assertThat(on(browser))
                .as("English on %s", browser.driver().getCurrentUrl())
                .isEmpty();
    }

    /** The page's texts that have an English word. */
    public List<String> on(Browser browser) {
        return ((List<?>) browser.script(TEXTS))
                .stream()
                        .map(String::valueOf)
                        .filter(text -> !in(text).isEmpty())
                        .distinct()
                        .toList();
    }

    public List<String> in(String text) {
        return words(text).stream()
                .filter(word -> !NOT_A_WORD.matcher(word).matches())
                .filter(word -> !UNITS.contains(word) && !ABBREVIATIONS.contains(word) && !names.contains(word))
                .toList();
    }

    private static List<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }
}
