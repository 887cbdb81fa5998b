package io.ninepoint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A real PostgreSQL of the tests' own, from its installed binaries, on a free loopback port. */
public final class Postgres {
    public static final String PASSWORD = "test $ password";

    private static final boolean ROOT = System.getProperty("user.name").equals("root");
    private static Postgres shared;

    private final Path binaries;
    private final Path folder;
    private final int port;
    private int databases;

    private Postgres(Path binaries) throws IOException {
        this.binaries = binaries;
        folder = Files.createTempDirectory("ninepoint-postgres");
        Path password = Files.writeString(folder.resolve("password"), PASSWORD);
        Files.setPosixFilePermissions(password, PosixFilePermissions.fromString("rw-r--r--"));
        if (ROOT) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
        }
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        tool(
                "initdb",
                "--no-sync",
                "-U",
                "plant",
                "-A",
                "scram-sha-256",
                "--pwfile",
                password.toString(),
                "-E",
                "UTF8",
                "--locale",
                "C");
        Runtime.getRuntime().addShutdownHook(new Thread(this::remove));
        start();
    }

    /** One for all the tests. Whoever stops it starts it again. */
    public static synchronized Postgres shared() {
        try {
            if (shared == null) {
                Optional<Path> found = installed();
                Assumptions.assumeTrue(found.isPresent(), "PostgreSQL is not installed");
                shared = new Postgres(found.get());
            }
            return shared;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<Path> installed() {
        java.io.File[] versions =
                Objects.requireNonNullElse(new java.io.File("/usr/lib/postgresql").listFiles(), new java.io.File[0]);
        return Stream.concat(
                        Stream.of(versions).map(version -> version.toPath().resolve("bin")),
                        Stream.of(System.getenv("PATH").split(":")).map(Path::of))
                .filter(each -> Files.isExecutable(each.resolve("initdb")))
                .findFirst();
    }

    /** Makes an empty database, and gives its URL, which holds no password. */
    public synchronized String newDatabase() {
        String name = "plant" + ++databases;
        try (Connection connection = connect(url("postgres"));
                Statement sql = connection.createStatement()) {
            sql.execute("create database " + name);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return url(name);
    }

    public static Connection connect(String url) throws SQLException {
        return DriverManager.getConnection(url, "plant", PASSWORD);
    }

    public void start() {
        tool(
                "pg_ctl",
                "start",
                "-w",
                "-l",
                folder.resolve("log").toString(),
                "-o",
                "-p " + port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories=");
    }

    /** With no checkpoint and no farewell to its clients, so the next start is a crash recovery. */
    public void crash() {
        tool("pg_ctl", "stop", "-w", "-m", "immediate");
    }

    private String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=plant";
    }

    private void remove() {
        if (Files.exists(folder.resolve("data/postmaster.pid"))) {
            crash();
        }
        run(List.of("rm", "-rf", folder.toString()));
    }

    /** PostgreSQL refuses to run as root. */
    private void tool(String name, String... arguments) {
        List<String> command = new ArrayList<>(
                ROOT ? List.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups") : List.of());
        command.addAll(List.of(
                binaries.resolve(name).toString(), "-D", folder.resolve("data").toString()));
        command.addAll(List.of(arguments));
        run(command);
    }

    private void run(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.onExit().join().exitValue()).as(output).isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
