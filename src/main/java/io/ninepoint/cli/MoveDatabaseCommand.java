package io.ninepoint.cli;

import io.ninepoint.input.BadInput;
import io.ninepoint.store.Backend;
import io.ninepoint.store.Home;
import io.ninepoint.store.Move;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "move-database",
        description = "Copy a stopped server's embedded database to an empty PostgreSQL database, and print the row"
                + " count of each table.")
final class MoveDatabaseCommand implements Callable<Integer> {
    @Option(names = "--home", required = true, paramLabel = "DIR", description = "The server's data directory.")
    Path folder;

    @Mixin
    DatabaseOption database;

    @Override
    public Integer call() throws IOException {
        Backend.Shared target = database.shared()
                .orElseThrow(() -> new BadInput(
                        "no PostgreSQL database is specified", "Use --database or set NINEPOINT_DATABASE"));
        Home home = new Home(folder);
        if (!Files.isRegularFile(home.database())) {
            throw new BadInput(
                    home.database().toString(),
                    0,
                    "there is no database to move",
                    "Specify the data directory that the server used");
        }
        if (Files.exists(home.serverName())) {
            throw new BadInput(
                    home.root().toString(),
                    0,
                    "the records of this data directory are already in PostgreSQL, and its embedded database"
                            + " is out of date",
                    "Copy one PostgreSQL database to another with pg_dump");
        }
        try (Closeable ignored = home.occupy()) {
            Move.copy(new Backend.Embedded(home.database()), target)
                    .forEach((table, rows) -> System.out.println(table + "\t" + rows));
            home.nameServer();
        }
        System.err.println("Moved to " + target + ". Start the server with the same --database. " + home.database()
                + " is kept, but is no longer used.");
        return Exit.OK;
    }
}
