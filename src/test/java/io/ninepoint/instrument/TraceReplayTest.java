package io.ninepoint.instrument;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ninepoint.input.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every file in src/test/resources/traces is a test. */
class TraceReplayTest {
    private static final Path FOLDER = Path.of("src/test/resources/traces");

    static List<Path> traces() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.sorted().toList();
        }
    }

    private static String read(Path file) {
        return Source.read(file, 1 << 20).text();
    }

    @ParameterizedTest
    @MethodSource("traces")
    void replays(Path file) throws Exception {
        Replay.check(read(file));
    }

    @Test
    void anotherResultFails() {
        String trace = read(FOLDER.resolve("espec-refuses-a-set-point.txt"));

        assertThatThrownBy(() -> Replay.check(trace.replace("temperature=41.3", "temperature=41.4")))
                .hasMessageContaining("temperature=41.4");
    }

    @Test
    void aCommandThatIsNoLongerSentFails() {
        String trace = read(FOLDER.resolve("espec-refuses-a-set-point.txt"));

        assertThatThrownBy(() -> Replay.check(trace.replace("call read\n", "call read\n> KEYPROTECT,ON\\r\\n\n")))
                .hasMessageContaining("KEYPROTECT");
    }
}
