package io.ninepoint.cli;

import io.ninepoint.engine.Job;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunState;
import io.ninepoint.input.BadInput;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.safeguards.WaitSurvey;
import io.ninepoint.station.SimulatorControl;
import io.ninepoint.steps.Planner;
import io.ninepoint.steps.optical.MeasureWaitsTask;
import io.ninepoint.steps.optical.MeasuredWaits;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "measure-waits",
        description =
                "Measure a station's picture lag and lock time on a golden sample, and print the generator's settings.")
final class MeasureWaitsCommand implements Callable<Integer> {
    private static final int LEAST_MARGIN = 10;
    private static final int MOST_MARGIN = 500;

    @Mixin
    LocalRun local;

    @Mixin
    PanelOption model;

    @Option(
            names = "--margin",
            paramLabel = "PERCENT",
            description = "The margin to add to each measured time, from " + LEAST_MARGIN + " to " + MOST_MARGIN
                    + ". Default: " + MeasuredWaits.USUAL_MARGIN + ".")
    int margin = MeasuredWaits.USUAL_MARGIN;

    private WaitSurvey.@Nullable Result found;

    record Report(
            String station,
            String panel,
            long darkerLagMs,
            long brighterLagMs,
            long lockMs,
            boolean lockIsBound,
            int marginPercent,
            MeasuredWaits settings) {}

    @Override
    public Integer call() {
        if (margin < LEAST_MARGIN || margin > MOST_MARGIN) {
            throw new BadInput(
                    "--margin " + margin + " is out of range", "Give " + LEAST_MARGIN + " to " + MOST_MARGIN);
        }
        Job job = new Job(model.read(), Recipe.find(Recipe.STATION_CHECK));
        return local.run(
                job,
                (file, serial) -> {
                    if (SimulatorControl.speedOf(file) != 1) {
                        throw new BadInput(
                                "waits cannot be measured on a simulator that runs faster than real time",
                                "Simulate at speed 1");
                    }
                    return Planner.planAlone(job, new MeasureWaitsTask(result -> found = result));
                },
                this::report);
    }

    private int report(Run run) {
        PrintWriter out = local.command.commandLine().getOut();
        if (found == null || run.state() != RunState.FINISHED) {
            local.command.commandLine().getErr().println("No waits were measured.\n" + RunReport.text(run));
            local.finish(run);
            return Exit.NO_VERDICT;
        }
        Report report = new Report(
                run.header().station(),
                run.header().panel(),
                found.darker().toMillis(),
                found.brighter().toMillis(),
                found.lock().toMillis(),
                found.lockIsBound(),
                margin,
                MeasuredWaits.of(found, margin));
        out.println(local.json.render(report, () -> text(report)));
        out.flush();
        return Exit.OK;
    }

    private static String text(Report report) {
        return String.join(
                "\n",
                report.station() + " with " + report.panel(),
                "  lag to a darker picture    " + report.darkerLagMs() + " ms",
                "  lag to a brighter picture  " + report.brighterLagMs() + " ms",
                "  signal lock                " + report.lockMs() + " ms"
                        + (report.lockIsBound() ? " or less: the power sequence allows no earlier reading" : ""),
                "",
                "Add these settings to the generator in the station file. They include a margin of "
                        + report.marginPercent() + " %.",
                "    " + String.join("\n    ", report.settings().keys()),
                "",
                "If the station also tests other models, measure each model. Use the longest times."
                        + " Set keep-timing only if it is true for all models.");
    }
}
