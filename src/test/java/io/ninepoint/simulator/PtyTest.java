package io.ninepoint.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.ninepoint.simulator.port.Pty;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import jssc.SerialPort;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(30)
class PtyTest {
    @TempDir
    Path folder;

    @BeforeEach
    void needsPseudoTerminals() {
        assumeTrue(Pty.available(), "this system has no pseudo-terminals");
    }

    @Test
    void carriesEveryByteUnchangedAndUnechoedForOneClientAfterAnother() throws Exception {
        byte[] all = new byte[256];
        IntStream.range(0, 256).forEach(i -> all[i] = (byte) i);
        try (Pty pty = Pty.open(folder.resolve("port"))) {
            for (int client = 0; client < 3; client++) {
                SerialPort port = new SerialPort(pty.path().toString());
                port.openPort();
                pty.write(all);
                assertThat(port.readBytes(all.length)).isEqualTo(all);
                port.writeBytes(all);
                ByteArrayOutputStream heard = new ByteArrayOutputStream();
                while (heard.size() < all.length) {
                    heard.writeBytes(pty.read());
                }
                assertThat(heard.toByteArray()).isEqualTo(all);
                port.closePort();
            }
        }
    }

    @Test
    void closingEndsAReadAndTakesTheNameAway() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("port"), folder.resolve("left by a killed simulator"));
        Pty pty = Pty.open(link);
        assertThat(link).exists();
        CompletableFuture<byte[]> read = CompletableFuture.supplyAsync(pty::read);
        pty.close();
        assertThat(read.get()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void neverReplacesAFile() throws IOException {
        Path file = Files.writeString(folder.resolve("port"), "notes");
        assertThatThrownBy(() -> Pty.open(file)).isInstanceOf(IOException.class);
        assertThat(file).hasContent("notes");
    }
}
