package io.ninepoint.cli;

import io.ninepoint.input.BadInput;
import io.ninepoint.store.Backup;
import io.ninepoint.store.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "backup",
        description = "Back up a data directory to one zip file, and print the file's name. The server can be running.")
final class BackupCommand implements Callable<Integer> {
    private static final DateTimeFormatter NAME = DateTimeFormatter.ofPattern(
                    "'ninepoint-'uuuuMMdd'T'HHmmss'Z.zip'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    @Option(names = "--home", required = true, paramLabel = "DIR", description = "The server's data directory.")
    Path folder;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "PATH",
            description = "An existing folder, or a new file such as backup.zip."
                    + " In a folder, the file name includes the time.")
    String out;

    @Override
    public Integer call() {
        Path file = file();
        Home home = new Home(folder);
        Backup.write(home, file);
        System.out.println(file);
        try {
            Backup.noteMade(home);
        } catch (IOException e) {
            System.err.println("The backup is complete, but it could not be recorded for monitoring (" + e
                    + "). Run this command as the server's user.");
        }
        return Exit.OK;
    }

    /** A missing folder is not made: it may be a disk that is not mounted. */
    private Path file() {
        Path path = Path.of(out).toAbsolutePath();
        if (Files.isDirectory(path)) {
            return Path.of(out, NAME.format(Instant.now()));
        }
        boolean namesFile = out.matches("(?s).*[^/\\\\]\\.[A-Za-z][A-Za-z0-9]+");
        Path wanted = namesFile ? Objects.requireNonNull(path.getParent()) : path;
        if (!Files.isDirectory(wanted)) {
            throw new BadInput(
                    wanted.toString(),
                    0,
                    "the folder does not exist, so no backup was created",
                    "Create or mount the folder. To name the file yourself, end its name with .zip");
        }
        return Path.of(out);
    }
}
