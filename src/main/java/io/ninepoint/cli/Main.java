package io.ninepoint.cli;

import io.ninepoint.input.BadInput;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.link.TemporaryFolder;
import io.ninepoint.store.Unavailable;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The one entry point. Only the commands that serve go on to start Quarkus. */
@QuarkusMain
@Command(
        name = "ninepoint",
        versionProvider = Version.class,
        description = "Production test and burn-in (aging) of LCD panels.",
        footer = "%nExit status: 0 pass or success, 1 fail, 2 bad input or usage, 3 no verdict.",
        subcommands = {
            DemoCommand.class,
            ServeCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            ReadArchiveCommand.class,
            RunCommand.class,
            ScoreCommand.class,
            SimulateCommand.class,
            ResponseTimeCommand.class,
            GaugeCommand.class,
            CheckCommand.class,
            SchemaCommand.class,
            DoctorCommand.class,
            StationCheckCommand.class,
            MatchMetersCommand.class,
            MeasureWaitsCommand.class,
            MoveDatabaseCommand.class,
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    public static void main(String... args) {
        // Results are UTF-8 whatever the locale, so that scripts can rely on them.
        System.setOut(new PrintStream(System.out, true, StandardCharsets.UTF_8));
        System.setErr(new PrintStream(System.err, true, StandardCharsets.UTF_8));
        // An Error, such as running out of memory, would otherwise end the process with 1.
        Thread.currentThread()
                .setUncaughtExceptionHandler((thread, crash) ->
                        System.exit(report(crash, new PrintWriter(System.err, true, StandardCharsets.UTF_8))));
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, command.getErr()));
    }

    /** A crash must not exit with 1, which says that a panel failed. */
    private static int report(Throwable failure, PrintWriter err) {
        Optional<String> library = TemporaryFolder.explain(failure);
        if (library.isPresent()) {
            err.println(library.get());
            return Exit.NO_VERDICT;
        }
        if (failure instanceof BadInput) {
            err.println(failure.getMessage());
            return Exit.BAD_INPUT;
        }
        if (failure instanceof EquipmentFault fault) {
            err.println(fault.getMessage() + ". " + fault.remedy() + ".");
        } else if (failure instanceof Unavailable) {
            err.println(failure.getMessage());
        } else {
            failure.printStackTrace(err);
        }
        return Exit.NO_VERDICT;
    }
}
