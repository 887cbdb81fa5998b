package io.ninepoint.cli;

import io.ninepoint.store.Backup;
import io.ninepoint.store.Home;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "backup",
        description =
                "Writes a home's database and files into one zip file, and prints its name. The server may be running.")
final class BackupCommand implements Callable<Integer> {
    private static final DateTimeFormatter NAME = DateTimeFormatter.ofPattern(
                    "'ninepoint-'uuuuMMdd'T'HHmmss'Z.zip'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    @Option(names = "--home", required = true, paramLabel = "DIR", description = "The server's home.")
    Path folder;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "PATH",
            description = "A new file, or a folder in which to name one by the time.")
    Path out;

    @Override
    public Integer call() {
        Path file = Files.isDirectory(out) ? out.resolve(NAME.format(Instant.now())) : out;
        Backup.write(new Home(folder), file);
        System.out.println(file);
        return Exit.FINE;
    }
}
