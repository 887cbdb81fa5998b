package io.ninepoint.cli;

import io.ninepoint.engine.Job;
import io.ninepoint.input.BadInput;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.time.Durations;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Test one panel, with no server and no database.")
final class RunCommand implements Callable<Integer> {

    @Mixin
    LocalRun local;

    @Mixin
    SpecOptions options;

    @Mixin
    CorrectionOption corrections;

    @Option(
            names = "--recipe",
            required = true,
            paramLabel = "NAME",
            description = "A shipped recipe, or a recipe file.")
    String recipe;

    @Option(
            names = "--test",
            paramLabel = "ID",
            description = "The panel's reliability test, for a recipe that takes one.")
    @Nullable
    String test;

    @Option(
            names = "--hours",
            paramLabel = "N",
            description = "The duration of that test in hours, instead of the data sheet value.")
    @Nullable
    Double hours;

    @Override
    public Integer call() {
        if (hours != null && !(hours > 0 && hours <= 1e6)) {
            throw new BadInput("--hours " + hours + " is not a valid test duration", "Give a number such as 240");
        }
        Job job = new Job(
                options.panel(),
                Recipe.find(recipe),
                options.limits(),
                test,
                hours == null ? null : Durations.ofSeconds(hours * 3600));
        return local.correctedBy(corrections.files).run(job);
    }
}
