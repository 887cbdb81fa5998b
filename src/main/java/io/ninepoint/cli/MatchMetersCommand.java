package io.ninepoint.cli;

import io.ninepoint.engine.Job;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Source;
import io.ninepoint.recipe.MatchMeters;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.recipe.Step;
import io.ninepoint.station.CorrectionFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "match-meters",
        description = "Match a station's meters to its reference meter on a golden sample, and write the correction.")
final class MatchMetersCommand implements Callable<Integer> {

    @Mixin
    LocalRun local;

    @Mixin
    PanelOption model;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The correction file to write. It must not exist yet.")
    Path out;

    @Option(
            names = "--recipe",
            paramLabel = "NAME",
            description = "Another recipe with a match-meters step, such as one with a shorter warm-up.")
    String recipe = Recipe.MATCH_METERS;

    @Override
    public Integer call() {
        Job job = new Job(model.read(), Recipe.find(recipe));
        if (Step.leaves(job.recipe().value().steps()).noneMatch(MatchMeters.class::isInstance)) {
            throw new BadInput(
                    "the recipe " + job.recipe().value().name() + " has no match-meters step",
                    "Add that step, or leave out --recipe");
        }
        // It would be too late to say so after an hour's work.
        Path folder = out.toAbsolutePath().getParent();
        if (Files.exists(out) || folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new BadInput(
                    out + " already exists, or cannot be written", "Give a new file in a folder that you can write to");
        }
        return local.offeringAttachmentsTo(this::save).run(job);
    }

    private boolean save(Source file) {
        if (!file.name().endsWith(CorrectionFile.ATTACHMENT)) {
            return false;
        }
        PrintWriter err = local.command.commandLine().getErr();
        try {
            Files.writeString(out, file.text(), StandardOpenOption.CREATE_NEW);
            err.println("The correction is in " + out);
            return true;
        } catch (IOException e) {
            err.println(out + " could not be written, so the correction is saved with the run's attachments: "
                    + e.getMessage());
            return false;
        }
    }
}
