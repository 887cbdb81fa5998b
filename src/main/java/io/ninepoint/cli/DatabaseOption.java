package io.ninepoint.cli;

import io.ninepoint.input.BadInput;
import io.ninepoint.store.Backend;
import io.ninepoint.store.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The one setting that puts a server on PostgreSQL. */
final class DatabaseOption {
    @Option(
            names = "--database",
            paramLabel = "URL",
            defaultValue = "${env:NINEPOINT_DATABASE}",
            description =
                    "PostgreSQL, as jdbc:postgresql://HOST:5432/DATABASE?user=NAME. Default: NINEPOINT_DATABASE. The password is read from NINEPOINT_DATABASE_PASSWORD.")
    @Nullable
    String url;

    Optional<Backend.Shared> shared() {
        return shared(url);
    }

    Backend backendFor(Home home) throws IOException {
        return backendFor(home, url);
    }

    private static Optional<Backend.Shared> shared(@Nullable String url) {
        return Optional.ofNullable(url)
                .filter(given -> !given.isBlank())
                .map(given -> new Backend.Shared(given.strip(), System.getenv("NINEPOINT_DATABASE_PASSWORD")));
    }

    /** A home that has joined others must not drive its stations alone because a setting was forgotten. */
    static Backend backendFor(Home home, @Nullable String url) throws IOException {
        Backend.Shared shared = shared(url).orElse(null);
        if (shared == null) {
            if (Files.exists(home.serverName())) {
                throw new BadInput(
                        home.root().toString(),
                        0,
                        "the records of this data directory are in PostgreSQL, but no database is specified",
                        "Use --database or set NINEPOINT_DATABASE. To use the embedded database instead, delete "
                                + home.serverName().getFileName());
            }
            return new Backend.Embedded(home.database());
        }
        if (Files.exists(home.database()) && !Files.exists(home.serverName())) {
            throw new BadInput(
                    home.database().toString(),
                    0,
                    "the records in this file would no longer be used",
                    "Copy them with move-database, or move the file out of the data directory");
        }
        try {
            shared.reach().close();
        } catch (SQLException e) {
            throw new IOException(e);
        }
        home.nameServer();
        return shared;
    }
}
