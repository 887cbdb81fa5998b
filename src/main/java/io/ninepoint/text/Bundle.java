package io.ninepoint.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The words of each message, in one language. */
public final class Bundle {
    public static final Bundle ENGLISH =
            new Bundle(Language.ENGLISH, Map.of()).withResource("/text/messages.properties");

    private static final Map<Language, Bundle> SHIPPED = new ConcurrentHashMap<>(Map.of(Language.ENGLISH, ENGLISH));

    private final Language language;
    private final Map<String, String> templates;

    private Bundle(Language language, Map<String, String> templates) {
        this.language = language;
        this.templates = templates;
    }

    static Bundle shipped(Language language) {
        return SHIPPED.computeIfAbsent(language, ENGLISH::translatedInto);
    }

    /** This bundle with the shipped translation of the records' sentences laid over it. */
    public Bundle translatedInto(Language other) {
        return new Bundle(other, templates).withResource("/text/" + other.bundleFile());
    }

    Language language() {
        return language;
    }

    /** This bundle with a properties file laid over it. */
    public Bundle with(Reader file) throws IOException {
        Properties own = new Properties();
        own.load(file);
        Map<String, String> all = new HashMap<>(templates);
        own.stringPropertyNames().forEach(key -> all.put(key, own.getProperty(key)));
        return new Bundle(language, Map.copyOf(all));
    }

    public Bundle withResource(String name) {
        try (Reader file =
                new InputStreamReader(requireNonNull(Bundle.class.getResourceAsStream(name)), StandardCharsets.UTF_8)) {
            return with(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Set<String> keys() {
        return templates.keySet();
    }

    public boolean has(String key) {
        return templates.containsKey(key);
    }

    /** A value is never read as a template. An unknown key is shown as it is, so that no run ends for want of words. */
    String fill(String key, List<Text> values) {
        String template = templates.get(key);
        if (template == null) {
            return values.isEmpty() ? key : key + " " + values;
        }
        if (values.isEmpty()) {
            return template;
        }
        StringBuilder words = new StringBuilder();
        int from = 0;
        for (int at = template.indexOf('{'); at >= 0; at = template.indexOf('{', at + 1)) {
            int index = template.startsWith("}", at + 2) ? template.charAt(at + 1) - '0' : -1;
            if (index >= 0 && index < values.size()) {
                words.append(template, from, at).append(values.get(index).in(this));
                from = at + 3;
            }
        }
        return words.append(template, from, template.length()).toString();
    }
}
