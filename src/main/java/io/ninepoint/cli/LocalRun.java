package io.ninepoint.cli;

import io.ninepoint.engine.Execution;
import io.ninepoint.engine.Job;
import io.ninepoint.engine.Plan;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunHeader;
import io.ninepoint.engine.RunState;
import io.ninepoint.engine.RunTitles;
import io.ninepoint.input.Document;
import io.ninepoint.input.Source;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.station.Busy;
import io.ninepoint.station.CorrectionFile;
import io.ninepoint.station.SimulatorControl;
import io.ninepoint.station.Slot;
import io.ninepoint.station.Station;
import io.ninepoint.station.StationFile;
import io.ninepoint.steps.Planner;
import io.ninepoint.time.Durations;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options and the work of one run with no server. */
final class LocalRun {
    private static final Duration LONGEST_SHUTDOWN = Duration.ofSeconds(90);

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(names = "--station", required = true, paramLabel = "FILE", description = "The station file.")
    Path stationFile;

    @Option(names = "--serial", required = true, paramLabel = "SN", description = "The panel's serial number.")
    String serial;

    @Option(
            names = "--slot",
            paramLabel = "ID",
            description = "The slot of a rack. Default: the first slot that can do the run.")
    @Nullable
    String slotId;

    @Mixin
    JsonOption json;

    private List<Path> correctionFiles = List.of();
    private Predicate<Source> takesAttachment = file -> false;

    LocalRun correctedBy(List<Path> files) {
        correctionFiles = files;
        return this;
    }

    /** @param taker says whether it has taken a file, which then does not go to a temporary folder */
    LocalRun offeringAttachmentsTo(Predicate<Source> taker) {
        takesAttachment = taker;
        return this;
    }

    /** Gives the exit status. */
    int run(Job job) {
        return run(
                job,
                (file, accepted) -> job.recipe().value().checksStation()
                        ? Planner.planGoldenSample(job, file, accepted)
                        : Planner.plan(job),
                this::report);
    }

    /** @param planner gets the station's file and the accepted serial */
    int run(Job job, BiFunction<StationFile, String, Plan> planner, ToIntFunction<Run> report) {
        String accepted = job.acceptSerial(serial);
        Document<StationFile> file = StationFile.FORMAT.read(stationFile);
        Plan plan = planner.apply(file.value(), accepted);
        boolean goldenSample = plan.requirements().goldenSample();
        List<CorrectionFile> corrections =
                CorrectionOption.read(correctionFiles, job.panel().value());
        Station station = Station.open(file.value(), SimulatorControl.clockFor(file), LinkObserver.NONE);
        PrintWriter err = command.commandLine().getErr();
        station.findCorrectionsWith(CorrectionOption.finder(corrections, err));
        if (file.value().stopAfterFailures() != null && !goldenSample) {
            err.println("stop-after-failures works only on a server. This command does not count earlier runs.");
        }
        Slot slot;
        try {
            slot = station.claim(slotId, plan.requirements());
        } catch (Busy busy) {
            err.println(busy.getMessage());
            return Exit.NO_VERDICT;
        }
        // Until a rack's other slots are known to be off, a generator that they share is never stopped.
        station.supervise();
        RunHeader header = new RunHeader(
                        UUID.randomUUID().toString(),
                        accepted,
                        station.id(),
                        slot.id(),
                        job.panel().value().model(),
                        job.recipe().value().name(),
                        1,
                        null,
                        null,
                        job.test(),
                        job.testTime() == null ? null : (Double) Durations.seconds(job.testTime()),
                        null,
                        null,
                        station.simulated(),
                        goldenSample,
                        job.fingerprints(),
                        station.clock().now())
                .titled(RunTitles.of(job, station.file()));
        try (Terminal terminal = new Terminal(System.in, err, atTerminal())) {
            Execution execution = Execution.begin(
                    header,
                    plan,
                    new Execution.Site(station, slot, new AttachmentFolder(err, takesAttachment), terminal::changed),
                    null);
            terminal.follow(execution);
            return stoppingOnSignal(execution, () -> report.applyAsInt(complete(execution, station, err)));
        }
    }

    @SuppressWarnings("SystemConsoleNull") // Java 17 has no other way to tell.
    private static boolean atTerminal() {
        return System.console() != null;
    }

    private static Run complete(Execution execution, Station station, PrintWriter err) {
        Run run = execution.complete();
        try {
            station.close();
        } catch (EquipmentFault fault) {
            err.println("The chamber may not be returning to room conditions. " + fault.getMessage() + ". "
                    + fault.remedy() + ".");
        }
        return run;
    }

    /** SIGTERM and Ctrl-C are the same as Stop: the slot is put in the safe state and the record is printed. */
    private static int stoppingOnSignal(Execution execution, Supplier<Integer> work) {
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Thread hook = new Thread(() -> {
            execution.stop("a signal");
            Runtime.getRuntime()
                    .halt(status.completeOnTimeout(Exit.NO_VERDICT, LONGEST_SHUTDOWN.toSeconds(), TimeUnit.SECONDS)
                            .join());
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            status.complete(work.get());
        } finally {
            status.complete(Exit.NO_VERDICT);
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException shuttingDown) {
                // The hook ends the process, with this same status.
            }
        }
        return status.join();
    }

    private int report(Run run) {
        PrintWriter out = command.commandLine().getOut();
        out.println(json.render(run, () -> RunReport.text(run)));
        out.flush();
        return finish(run);
    }

    /** Tells of a fault, and gives the exit status. */
    int finish(Run run) {
        Run.Fault fault = run.fault();
        if (fault != null) {
            command.commandLine().getErr().println("Equipment fault. " + fault.cause() + ". " + fault.remedy() + ".");
        }
        return run.state() == RunState.FINISHED ? Exit.of(run.verdict()) : Exit.NO_VERDICT;
    }
}
