package io.ninepoint.web;

import io.quarkus.qute.EngineConfiguration;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.NamespaceResolver;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The message bundle. A template says <code>{t:key}</code> or <code>{t:key(value)}</code>. */
@EngineConfiguration
public class Messages implements NamespaceResolver {
    private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");
    private static final Properties ENGLISH = english();
    private static volatile Properties inForce = ENGLISH;

    /** Lays a properties file over the English, and gives those of its keys that name no message. */
    static List<String> translate(String file) throws IOException {
        Properties own = new Properties(ENGLISH);
        own.load(new StringReader(file));
        inForce = own;
        return own.stringPropertyNames().stream()
                .filter(key -> !ENGLISH.containsKey(key))
                .sorted()
                .toList();
    }

    public static String text(String key, Object... values) {
        String text = inForce.getProperty(key);
        if (text == null) {
            throw new IllegalArgumentException("no message " + key);
        }
        return PLACE.matcher(text).replaceAll(place -> {
            int index = Integer.parseInt(place.group(1));
            return Matcher.quoteReplacement(index < values.length ? String.valueOf(values[index]) : place.group());
        });
    }

    @Override
    public String getNamespace() {
        return "t";
    }

    @Override
    public CompletionStage<Object> resolve(EvalContext context) {
        List<CompletableFuture<Object>> values = context.getParams().stream()
                .map(each -> context.evaluate(each).toCompletableFuture())
                .toList();
        return CompletableFuture.allOf(values.toArray(CompletableFuture[]::new))
                .thenApply(done -> text(
                        context.getName(),
                        values.stream().map(CompletableFuture::join).toArray()));
    }

    private static Properties english() {
        try (var in = new InputStreamReader(
                Objects.requireNonNull(Messages.class.getResourceAsStream("/web/messages.properties")),
                StandardCharsets.UTF_8)) {
            Properties texts = new Properties();
            texts.load(in);
            return texts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
