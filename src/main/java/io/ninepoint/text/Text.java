package io.ninepoint.text;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that a person reads. It is put into a language only where it is shown; {@code toString} gives the English. */
public sealed interface Text permits Message, Literal, DisplayName {
    static Text empty() {
        return new Literal("");
    }

    /** @param values each is a text of its own, a duration, or anything that is shown as it prints */
    static Message of(String key, @Nullable Object... values) {
        return new Message(key, Arrays.stream(values).map(Text::valueOf).toList());
    }

    /** Words that are never translated, such as a name or a user's own text. */
    static Text literal(String words) {
        return new Literal(words);
    }

    /** A recipe by its name. A page shows its display name instead. */
    static Message recipe(String name) {
        return of("named_recipe", name);
    }

    /** A station by its id. A page shows its display name instead. */
    static Message station(String id) {
        return of("named_station", id);
    }

    /** What a record says. One from an earlier or a later release may have only its English. */
    static Text stored(String english, @Nullable Message message) {
        return message != null && message.isKnown() ? message : new Literal(english);
    }

    /** @param pair the key of a message that puts two texts together */
    static Text join(String pair, List<? extends Text> parts) {
        // Halving keeps a long list from nesting deeply.
        int half = parts.size() / 2;
        return half == 0
                ? parts.isEmpty() ? empty() : parts.get(0)
                : of(pair, join(pair, parts.subList(0, half)), join(pair, parts.subList(half, parts.size())));
    }

    static Text withCommas(List<? extends Text> parts) {
        return join("join_comma", parts);
    }

    static Text withSemicolons(List<? extends Text> parts) {
        return join("join_semicolon", parts);
    }

    static Text sentences(List<? extends Text> parts) {
        return join("join_sentences", parts);
    }

    /** A cause and its remedy, neither with a closing full stop, as two sentences. */
    static Text causeAndRemedy(Text cause, Text remedy) {
        return of("join_cause_and_remedy", cause, remedy);
    }

    /** For a cause and its remedy that go inside another sentence. */
    default Text withoutFullStop() {
        return this instanceof Message both && both.key().equals("join_cause_and_remedy")
                ? of("join_cause_then_remedy", both.args().toArray())
                : this;
    }

    String in(Bundle bundle);

    /** In the shipped wording of a language. */
    default String in(Language language) {
        return in(Bundle.shipped(language));
    }

    default String english() {
        return in(Bundle.ENGLISH);
    }

    /** What a record keeps beside the English. */
    default @Nullable Message message() {
        return this instanceof Message message ? message : null;
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Text fromJson(JsonNode json) {
        if (json.isObject() && !json.has("key")) {
            return DisplayName.of(language -> json.path(language.tag()).textValue());
        }
        return json.isObject()
                ? new Message(
                        json.path("key").asText(),
                        json.path("args").valueStream().map(Text::fromJson).toList())
                : new Literal(json.asText());
    }

    private static Text valueOf(@Nullable Object value) {
        if (value instanceof DisplayName name) {
            return requireNonNullElse(name.message(), literal(name.english()));
        }
        if (value instanceof Text text) {
            return text;
        }
        return new Literal(value instanceof Duration time ? Durations.format(time) : String.valueOf(value));
    }
}
