package io.ninepoint.recipe;

import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Inline;
import io.ninepoint.input.Matches;
import io.ninepoint.input.Shorthand;
import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.panel.PanelPictures;
import io.ninepoint.panel.SpecLimit;
import io.ninepoint.text.DisplayName;
import io.ninepoint.text.Text;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Doc("Runs a tool from the station file while the panel is lit." + " Each value that the tool returns becomes a check.")
public record Call(
        @Doc("The tool's name under tools in the station file.") @Shorthand @Matches
        String tool,

        @Doc("The pattern that the panel shows while the tool runs, as for inspect.") @Default("white")
        String pattern,

        @Doc("Limits, by value id. A value with no limit is only reported.") @Default("{}")
        Map<String, ValueLimit> limits)
        implements Step, Validated {
    public static final int MOST_VALUES = 100;

    @Doc("The limit of one of a tool's values.")
    public record ValueLimit(
            @Inline SpecLimit range,

            @Doc("Shown after the value.") @Matches(regex = "^.{1,16}$", remedy = "Use up to 16 characters") @Nullable
            String unit,

            @Doc("Its display name. Without it: its id.") @Nullable
            DisplayName label) {}

    public DisplayName labelOf(String id) {
        ValueLimit limit = limits.get(id);
        return DisplayName.orElse(limit == null ? null : limit.label(), Text.literal(id));
    }

    @Override
    public void validate(Findings findings) {
        PanelPictures.validateName(pattern, "pattern", findings);
        if (limits.size() > MOST_VALUES) {
            findings.reject("limits", "a call has at most " + MOST_VALUES + " limits", "Use several calls");
        }
        limits.keySet().stream()
                .filter(id -> !id.matches(Matches.NAME))
                .forEach(id -> findings.reject(
                        "limits/" + id,
                        Words.quote(id) + " is not a valid value id",
                        "Use up to 64 letters, digits, dots, dashes and underscores"));
    }
}
