package io.ninepoint.engine;

import io.ninepoint.input.BadInput;
import io.ninepoint.text.DisplayName;
import io.ninepoint.text.Text;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a step asks of a person. On the record it is a {@link Prompt}.
 *
 * @param point where the meter is wanted
 * @param vetting refuses an answer with {@link BadInput}, on the thread that gave it; the prompt then stays open
 */
public record Question(
        Prompt.Kind kind,
        Text text,
        List<String> choices,
        @Nullable Integer point,
        Consumer<Answer> vetting,
        @Nullable Map<String, DisplayName> choiceTitles) {
    public Question(Prompt.Kind kind, Text text, List<String> choices) {
        this(kind, text, choices, null, answer -> {}, null);
    }

    public Question atPoint(int wanted) {
        return new Question(kind, text, choices, wanted, vetting, choiceTitles);
    }

    public Question vettedBy(Consumer<Answer> check) {
        return new Question(kind, text, choices, point, check, choiceTitles);
    }

    public Question titled(Map<String, DisplayName> titles) {
        return new Question(kind, text, choices, point, vetting, titles);
    }
}
