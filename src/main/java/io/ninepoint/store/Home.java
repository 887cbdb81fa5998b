package io.ninepoint.store;

import io.ninepoint.input.BadInput;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The folder that holds one server's stations, recipes and database. */
@Singleton
public final class Home {
    /** The setting that names the folder, as a URI so that any path survives configuration and JDBC. */
    public static final String PROPERTY = "ninepoint.home";

    static final String DATABASE = "ninepoint.db";
    static final String LOCK = "server.lock";

    private final Path root;

    @Inject
    Home(@ConfigProperty(name = PROPERTY) String uri) {
        this(Path.of(URI.create(uri)));
    }

    public Home(Path root) {
        this.root = root.toAbsolutePath().normalize();
    }

    public Path root() {
        return root;
    }

    public Path stations() {
        return root.resolve("stations");
    }

    /** The plant's own recipes, with the folders {@code panels}, {@code limits}, {@code routes} and {@code corrections}. */
    public Path recipes() {
        return root.resolve("recipes");
    }

    public Path database() {
        return root.resolve(DATABASE);
    }

    /** The file by which other servers know this one. Only a home whose records are in PostgreSQL has it. */
    public Path serverName() {
        return root.resolve("server.name");
    }

    /** Gives the server a name, unless it has one. */
    public void nameServer() throws IOException {
        if (!Files.exists(serverName())) {
            Files.writeString(
                    serverName(), machine() + "-" + UUID.randomUUID().toString().substring(0, 4) + "\n");
        }
    }

    public static String machine() {
        try {
            return InetAddress.getLocalHost().getHostName();
        } catch (UnknownHostException unlisted) {
            // The message begins with the name that could not be looked up.
            return String.valueOf(unlisted.getMessage()).replaceFirst(":.*", "");
        }
    }

    /** The value of {@link #PROPERTY}, once the folder exists. */
    public String uri() {
        return root.toUri().toASCIIString().replace("$", "%24");
    }

    /** Makes the folders that are missing, and keeps other servers out until the result is closed or the process dies. */
    public Closeable occupy() {
        try {
            for (Path folder : List.of(
                    stations(),
                    recipes().resolve("panels"),
                    recipes().resolve("limits"),
                    recipes().resolve("routes"),
                    recipes().resolve("corrections"))) {
                Files.createDirectories(folder);
            }
            FileChannel channel =
                    FileChannel.open(root.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!locks(channel)) {
                channel.close();
                throw new BadInput(
                        root.toString(),
                        0,
                        "another server is using this data directory",
                        "Stop that server, or give this one another --home");
            }
            return channel;
        } catch (IOException e) {
            throw new BadInput(
                    root.toString(),
                    0,
                    "the data directory cannot be set up (" + e + ")",
                    "Specify a folder that you can write to");
        }
    }

    private static boolean locks(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        }
    }
}
