package io.ninepoint.engine;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ninepoint.panel.ReliabilityTest;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.station.StationFile;
import io.ninepoint.text.DisplayName;
import io.ninepoint.text.Text;
import org.jspecify.annotations.Nullable;

/** The display names that a run was started with. Each is absent if its file gave none. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RunTitles(
        @Nullable DisplayName station,
        @Nullable DisplayName recipe,
        @Nullable DisplayName test) {
    /** Absent if there are none. */
    public static @Nullable RunTitles of(Job job, StationFile station) {
        Recipe recipe = job.recipe().value();
        String id = job.test();
        ReliabilityTest test =
                id == null ? null : job.panel().value().reliability().tests().get(id);
        if (station.title() == null && recipe.title() == null && test == null) {
            return null;
        }
        return new RunTitles(
                station.title() == null ? null : station.displayName(),
                recipe.title() == null ? null : recipe.displayName(),
                test == null ? null : DisplayName.orElse(null, test.title()));
    }

    static Text orId(@Nullable DisplayName title, String id) {
        return title == null ? Text.literal(id) : title;
    }
}
