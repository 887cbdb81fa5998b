package io.ninepoint.web;

import io.ninepoint.text.Bundle;
import io.ninepoint.text.Language;
import io.ninepoint.text.Text;
import io.quarkus.qute.EngineConfiguration;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.NamespaceResolver;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;

/** The screens' words. A template says <code>{t:key}</code> or <code>{t:key(value)}</code>. */
@EngineConfiguration
public class Messages implements NamespaceResolver {
    private static final Bundle ENGLISH = Bundle.ENGLISH.withResource("/web/messages.properties");
    private static final Map<Language, Bundle> IN_FORCE = new ConcurrentHashMap<>(Map.of(Language.ENGLISH, ENGLISH));

    /** Lays a properties file over a shipped language, and gives those of its keys that name no message. */
    static List<String> translate(Language language, String file) throws IOException {
        Bundle own = shipped(language).with(new StringReader(file));
        IN_FORCE.put(language, own);
        return own.keys().stream().filter(key -> !ENGLISH.has(key)).sorted().toList();
    }

    private static Bundle shipped(Language language) {
        return ENGLISH.translatedInto(language).withResource("/web/" + language.bundleFile());
    }

    static boolean isEnglishReplaced() {
        return !ENGLISH.equals(IN_FORCE.get(Language.ENGLISH));
    }

    public static String text(String key, Object... values) {
        if (!ENGLISH.has(key)) {
            throw new IllegalArgumentException("no message " + key);
        }
        return local(Text.of(key, values));
    }

    /** In the reader's language. */
    public static String local(Text text) {
        return Titles.inPlaceOfIds(text).in(IN_FORCE.computeIfAbsent(ReaderLanguage.current(), Messages::shipped));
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
}
