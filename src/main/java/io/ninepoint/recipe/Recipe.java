package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Document;
import io.ninepoint.input.Matches;
import io.ninepoint.input.Prose;
import io.ninepoint.input.Shipped;
import io.ninepoint.input.Validated;
import io.ninepoint.input.YamlFormat;
import io.ninepoint.text.DisplayName;
import io.ninepoint.text.Text;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("The test steps for a panel, in order. The panel is powered on and off automatically.")
public record Recipe(
        @Doc("Identifies it in the API, exports and statistics.") @Matches(remedy = Matches.OR_TITLE)
        String name,

        @Doc("Its display name. Without it: its name.") @Nullable
        DisplayName title,

        @Doc("A one-line description of its purpose.") @Nullable
        String description,

        @Doc("Refuse a serial that does not match the model's label format.") @Default("false")
        boolean requireLabel,

        @Doc("Why this recipe exceeds the panel's ratings. Without a reason, such a run is refused.") @Prose @Nullable
        DisplayName overstress,

        @Doc("The longest interruption of a soak that does not need an operator's decision.")
        @Between(min = 1, max = 2_592_000)
        @Default("30 min")
        Duration longestGap,

        @Doc("Whether a run continues after a failed check, or ends there.") @Default("continue")
        OnFail onFail,

        @Doc("How a reliability campaign uses this recipe.") @Nullable
        CampaignRules campaign,

        @Doc("The steps, in order.") List<Step> steps)
        implements Validated {

    public static final YamlFormat<Recipe> FORMAT = new YamlFormat<>(Recipe.class);
    public static final int MAX_STEPS = 1000;
    /** The shipped recipe that checks a station. */
    public static final String STATION_CHECK = "station-check";

    /** The shipped recipe that makes a correction for a station's meters. */
    public static final String MATCH_METERS = "match-meters";

    public enum OnFail {
        CONTINUE,
        STOP
    }

    /** A shipped recipe by name, or a file by its path. */
    public static Document<Recipe> find(String nameOrPath) {
        return FORMAT.read(Shipped.find(nameOrPath, Shipped.recipes(), "recipe"));
    }

    public DisplayName displayName() {
        return DisplayName.orElse(title, Text.literal(name));
    }

    /** Whether a run must say which of the panel's reliability tests it is. */
    public boolean takesTest() {
        return Step.leaves(steps).anyMatch(ReliabilityTestStep.class::isInstance);
    }

    /** The names of the station's tools that it calls. */
    public List<String> tools() {
        return Step.leaves(steps)
                .filter(Call.class::isInstance)
                .map(step -> ((Call) step).tool())
                .distinct()
                .toList();
    }

    /** Whether its runs judge the station, and so are those of a golden sample. */
    public boolean checksStation() {
        return Step.leaves(steps).anyMatch(step -> step instanceof StationCheck || step instanceof MatchMeters);
    }

    @Override
    public void validate(Findings findings) {
        if (Step.leaves(steps).noneMatch(Step::judges)) {
            findings.reject(
                    "steps", "no step checks anything, so no panel could pass", "Add a step such as measure or soak");
        }
        if (Step.count(steps) > MAX_STEPS) {
            findings.reject(
                    "steps",
                    "with its repeats, the recipe has more than " + MAX_STEPS + " steps",
                    "Use fewer repeats, or use the times of power-cycle or the cycles of thermal-shock");
        }
        if (overstress != null && overstress.english().isBlank()) {
            findings.reject("overstress", "overstress has no reason", "State why the recipe exceeds the ratings");
        }
        if (campaign != null && !takesTest()) {
            findings.reject(
                    "campaign",
                    "a campaign's recipe needs a reliability-test step",
                    "Add that step, or remove campaign");
        }
    }
}
