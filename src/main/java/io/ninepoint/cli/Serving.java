package io.ninepoint.cli;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.access.FirstAdministrator;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.link.TemporaryFolder;
import io.ninepoint.store.Backend;
import io.ninepoint.store.ChosenBackend;
import io.ninepoint.store.Home;
import io.quarkus.logging.Log;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.vertx.http.HttpServer;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.flywaydb.core.api.FlywayException;

/** The server's life, for the commands that start one. */
public final class Serving implements QuarkusApplication {

    private final HttpServer http;
    private final FirstAdministrator first;
    private final String host;
    private final String version;

    @Inject
    Serving(
            HttpServer http,
            FirstAdministrator first,
            @ConfigProperty(name = "quarkus.http.host") String host,
            @ConfigProperty(name = "quarkus.application.version") String version) {
        this.version = version;
        this.http = http;
        this.first = first;
        this.host = host;
    }

    /** Refuses an address that cannot be listened on, before any instrument is touched. */
    static void checkAddress(String host, int port) {
        try (ServerSocket trial = new ServerSocket()) {
            trial.bind(new InetSocketAddress(host, port));
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInput(
                    "cannot listen on port " + port + " of " + Words.quote(host) + " (" + e.getMessage() + ")",
                    "Use another --port, or 0 for any free port. The address must belong to this machine");
        }
    }

    /** Serves until the process is told to end, and gives the exit status. */
    static int serve(Home home, Backend backend, String host, int port) {
        ChosenBackend.choose(backend);
        System.setProperty(Home.PROPERTY, home.uri());
        System.setProperty("quarkus.http.host", host);
        System.setProperty("quarkus.http.port", Integer.toString(port));
        AtomicInteger status = new AtomicInteger();
        Quarkus.run(Serving.class, (code, failure) -> {
            if (failure != null) {
                System.err.println(whyNot(failure));
                status.set(Exit.NO_VERDICT);
            }
        });
        return status.get();
    }

    private static String whyNot(Throwable failure) {
        Optional<String> library = TemporaryFolder.explain(failure);
        if (library.isPresent()) {
            return "The server could not start. " + library.get();
        }
        Throwable root =
                Stream.iterate(failure, Objects::nonNull, Throwable::getCause).reduce(failure, (outer, inner) -> inner);
        String remedy = root instanceof FlywayException
                ? "The database was created by another release, or was changed manually."
                        + " Use that release, or restore a backup."
                : "Check the data directory and its database.";
        return "The server could not start: " + requireNonNullElse(root.getMessage(), root.toString()) + "\n" + remedy;
    }

    @Override
    public int run(String... args) {
        boolean secure = http.getSecurePort() > 0;
        String address = (secure ? "https://" : "http://") + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + (secure ? http.getSecurePort() : http.getPort());
        Log.infof("Ninepoint %s started on %s, with Java %s", version, address, Runtime.version());
        first.setUpPath()
                .ifPresent(path -> Log.warnf(
                        "There is no administrator yet. To create one, open %s%s",
                        address.replace("//0.0.0.0:", "//localhost:"), path));
        System.out.println(address + "/");
        Quarkus.waitForExit();
        Log.info("Ninepoint is stopping. It powers off every panel first.");
        return Exit.OK;
    }
}
