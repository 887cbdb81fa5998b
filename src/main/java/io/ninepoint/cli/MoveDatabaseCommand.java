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
        description =
                "Copies a stopped server's embedded database into an empty PostgreSQL database, and prints each table's rows.")
final class MoveDatabaseCommand implements Callable<Integer> {
    @Option(names = "--home", required = true, paramLabel = "DIR", description = "The server's home.")
    Path folder;

    @Mixin
    DatabaseOption database;

    @Override
    public Integer call() throws IOException {
        Backend.Shared target = database.shared()
                .orElseThrow(() ->
                        new BadInput("no PostgreSQL database is named", "Give --database or set NINEPOINT_DATABASE"));
        Home home = new Home(folder);
        if (!Files.isRegularFile(home.database())) {
            throw new BadInput(
                    home.database().toString(),
                    0,
                    "there is no database to move",
                    "Name the home that the server used");
        }
        if (Files.exists(home.serverName())) {
            throw new BadInput(
                    home.root().toString(),
                    0,
                    "this home's records are in PostgreSQL already, and its embedded database is out of date",
                    "Copy one PostgreSQL database to another with pg_dump");
        }
        try (Closeable ignored = home.occupy()) {
            Move.copy(new Backend.Embedded(home.database()), target)
                    .forEach((table, rows) -> System.out.println(table + "\t" + rows));
            home.nameServer();
        }
        System.err.println("Moved to " + target + ". Start the server with the same --database. " + home.database()
                + " is kept, and no longer used.");
        return Exit.FINE;
    }
}
