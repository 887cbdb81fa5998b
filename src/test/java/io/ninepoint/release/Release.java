package io.ninepoint.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The release that this checkout builds. */
final class Release {
    /** A backup of each release's home, and beside it what that release's API said of it. */
    static final Path FIXTURES = Path.of("src/test/resources/releases");

    private Release() {}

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
