package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Validated;
import io.ninepoint.panel.PanelPictures;
import java.time.Duration;
import java.util.List;

/** What a powered panel shows during a long step. */
public record Pictures(
        @Doc("Full fields (white, black, red, green, blue, grey) or pictures of the panel's file, shown in"
                + " turn. A moving picture is added if the model's image-sticking rule requires it.")
        @Default("[white, red, green, blue, black]")
        List<String> patterns,

        @Doc("How long each is shown.") @Between(min = 1, max = 86400) @Default("1 min")
        Duration dwell)
        implements Validated {
    @Override
    public void validate(Findings findings) {
        for (int i = 0; i < patterns.size(); i++) {
            PanelPictures.validateName(patterns.get(i), "patterns/" + i, findings);
        }
        if (patterns.isEmpty() || patterns.size() > 32) {
            findings.reject(
                    "patterns",
                    "there must be 1 to 32 patterns",
                    "List some of white, black, red, green, blue and grey");
        }
    }
}
