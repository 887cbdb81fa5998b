package io.ninepoint.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The release that this checkout builds. */
final class Release {
    /** A backup of each release's home, and beside it what that release's API said of it. */
    static final Path FIXTURES = Path.of("src/test/resources/releases");

    /** The end of the name of each release's list of {@link OfferedTypes}. */
    static final String TYPES = ".types.txt";

    private Release() {}

    static List<Path> fixtures(String ending) throws IOException {
        try (Stream<Path> files = Files.list(FIXTURES)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    static String version() throws IOException {
        return Pattern.compile("<version>(.+)</version>")
                .matcher(Files.readString(Path.of("pom.xml")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    static Path answersOf(Path backup) {
        return Path.of(backup.toString().replaceFirst("\\.zip$", ".json.gz"));
    }
}
