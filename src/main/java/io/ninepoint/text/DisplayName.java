package io.ninepoint.text;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A user's own name or prompt, in at least one of the shipped languages. Any script may stand in any of them. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record DisplayName(
        @Nullable String en,
        @JsonProperty("zh-Hans") @Nullable String simplified,
        @JsonProperty("zh-Hant") @Nullable String traditional,
        @Nullable String ko)
        implements Text {
    /** The key under which a record stores one. Its values are the texts. */
    static final String KEY = "display_name";

    static final List<Language> STORED_ORDER =
            List.of(Language.ENGLISH, Language.SIMPLIFIED_CHINESE, Language.TRADITIONAL_CHINESE, Language.KOREAN);

    public static DisplayName of(Function<Language, @Nullable String> given) {
        return new DisplayName(
                given.apply(Language.ENGLISH),
                given.apply(Language.SIMPLIFIED_CHINESE),
                given.apply(Language.TRADITIONAL_CHINESE),
                given.apply(Language.KOREAN));
    }

    /** The same words in every language. */
    public static DisplayName literal(String words) {
        return of(language -> words);
    }

    /** With a text for every language. Where the name has none that the reader can use, {@code fallback} gives it. */
    public static DisplayName orElse(@Nullable DisplayName name, Text fallback) {
        return of(language -> {
            String own = name == null ? null : name.nearest(language);
            return own != null ? own : fallback.in(language);
        });
    }

    @Override
    public String in(Language language) {
        return requireNonNullElse(firstOrNull(nearest(language), simplified, traditional, ko), "");
    }

    @Override
    public String in(Bundle bundle) {
        return in(bundle.language());
    }

    /** Absent if it reads the same in every language, as the English then says it all. */
    @Override
    public @Nullable Message message() {
        List<Text> texts = STORED_ORDER.stream()
                .map(language -> Text.literal(in(language)))
                .toList();
        return texts.stream().distinct().count() == 1 ? null : new Message(KEY, texts);
    }

    @Override
    public String toString() {
        return english();
    }

    /** Readers of one Chinese script read the other more easily than English. */
    private @Nullable String nearest(Language language) {
        return switch (language) {
            case ENGLISH -> en;
            case SIMPLIFIED_CHINESE -> firstOrNull(simplified, traditional, en);
            case TRADITIONAL_CHINESE -> firstOrNull(traditional, simplified, en);
            case KOREAN -> firstOrNull(ko, en);
        };
    }

    private static @Nullable String firstOrNull(@Nullable String... texts) {
        return Arrays.stream(texts).filter(Objects::nonNull).findFirst().orElse(null);
    }
}
