package io.ninepoint.cli;

import io.ninepoint.access.DirectorySettings;
import io.ninepoint.cluster.Membership;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Shipped;
import io.ninepoint.store.Home;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Run the server with the stations of a data directory, and print its address.")
final class ServeCommand implements Callable<Integer> {
    @Option(
            names = "--home",
            required = true,
            paramLabel = "DIR",
            description = "The data directory, with the stations, the factory's recipes and the database."
                    + " An empty directory is set up automatically.")
    Path folder;

    @Option(
            names = "--host",
            defaultValue = "127.0.0.1",
            paramLabel = "ADDRESS",
            description = "The address to listen on; 0.0.0.0 for all. Default: ${DEFAULT-VALUE}.")
    String host;

    @Mixin
    PortOption port;

    @CommandLine.ArgGroup(exclusive = false)
    @Nullable
    TlsOptions tls;

    @Mixin
    DatabaseOption database;

    @Option(
            names = "--takeover",
            defaultValue = Membership.DEFAULT_TAKEOVER,
            paramLabel = "SECONDS",
            description = "On PostgreSQL, how long this server can be unresponsive before other servers take over its"
                    + " stations. Default: ${DEFAULT-VALUE}.")
    int takeover;

    @Option(
            names = "--log-format",
            defaultValue = "text",
            paramLabel = "FORMAT",
            description = "text, or json for one object on each line. Default: text.")
    LogFormat logFormat;

    @Override
    public Integer call() throws IOException {
        if (takeover < 9 || takeover > 3600) {
            throw new BadInput(
                    "a takeover time of " + takeover + " seconds is out of range", "Give --takeover from 9 to 3600");
        }
        System.setProperty(Membership.TAKEOVER, Integer.toString(takeover));
        logFormat.apply();
        // Bad settings are refused now, and not at the first sign-in.
        DirectorySettings.from(System.getenv());
        Home home = new Home(folder);
        try (Closeable ignored = home.occupy()) {
            Serving.checkAddress(host, port.number);
            // No setting from outside may bring the demo's accounts to a real line.
            System.setProperty("ninepoint.demo", "false");
            if (tls != null) {
                tls.serveOn(port.number);
            }
            if (logFormat == LogFormat.TEXT
                    && Shipped.yamlFiles(home.stations()).isEmpty()) {
                System.err.printf("""
                        This data directory has no stations yet. Next steps:
                          1. Write a station file. There are examples in %s.
                          2. Test it: ninepoint doctor --station FILE
                          3. Put it in %s. The server loads it within seconds.
                        """, Shipped.recipes().resolveSibling("stations"), home.stations());
            }
            return Serving.serve(home, database.backendFor(home), host, port.number);
        }
    }
}
