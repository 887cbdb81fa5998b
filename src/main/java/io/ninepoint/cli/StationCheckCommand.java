package io.ninepoint.cli;

import io.ninepoint.engine.Job;
import io.ninepoint.recipe.Recipe;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "station-check",
        description = "Check a station on a golden sample: its meter, aim, settling and stray light.")
final class StationCheckCommand implements Callable<Integer> {
    @Mixin
    LocalRun local;

    @Mixin
    SpecOptions options;

    @Mixin
    CorrectionOption corrections;

    @Override
    public Integer call() {
        return local.correctedBy(corrections.files)
                .run(new Job(options.panel(), Recipe.find(Recipe.STATION_CHECK), options.limits(), null, null));
    }
}
