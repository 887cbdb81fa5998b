package io.ninepoint.engine;

import io.ninepoint.input.Source;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.scoring.InternalLimits;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files of a {@link Job}, unread, as they are stored and as they travel between servers. */
public record JobTexts(
        Source panel, Source recipe, @Nullable Source limits) {
    public static JobTexts of(Job job) {
        return new JobTexts(
                job.panel().source(),
                job.recipe().source(),
                job.limits() == null ? null : job.limits().source());
    }

    public Stream<Source> all() {
        return Stream.concat(Stream.of(panel, recipe), Stream.ofNullable(limits));
    }

    /** With no test and no baseline. */
    public Job read() {
        return new Job(
                PanelModel.FORMAT.read(panel),
                Recipe.FORMAT.read(recipe),
                limits == null ? null : InternalLimits.FORMAT.read(limits),
                null,
                null);
    }
}
