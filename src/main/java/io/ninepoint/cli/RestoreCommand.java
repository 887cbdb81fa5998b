package io.ninepoint.cli;

import io.ninepoint.store.Backend;
import io.ninepoint.store.Home;
import io.ninepoint.store.Restore;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        description = "Restore a data directory from a backup, and list the runs that were in progress.")
final class RestoreCommand implements Callable<Integer> {
    @Option(names = "--home", required = true, paramLabel = "DIR", description = "A new or empty folder.")
    Path folder;

    @Parameters(paramLabel = "FILE", description = "The zip file that the backup command created.")
    Path backup;

    @Override
    public Integer call() throws SQLException {
        Home home = new Home(folder);
        List<Restore.Unended> unended = Restore.into(home, backup);
        new Backend.Embedded(home.database()).markRestored();
        System.err.println("Restored into " + home.root()
                + ". Make sure that the old server is stopped before you start this one.");
        if (!unended.isEmpty()) {
            System.err.println(
                    "These runs were in progress. Soaks resume, but the time since the backup is not counted."
                            + " Check that each slot has the listed panel or is empty:");
            unended.forEach(run -> System.out.println(run.station() + "\t" + run.slot() + "\t" + run.serial()));
        }
        return Exit.OK;
    }
}
