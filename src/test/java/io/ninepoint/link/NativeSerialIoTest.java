package io.ninepoint.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.ninepoint.simulator.port.Pty;
import java.io.IOException;
import java.nio.file.Path;
import jssc.SerialPort;
import jssc.SerialPortException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeSerialIoTest {
    /** It reads a private field of jssc, which another release may not have. */
    @Test
    void ringsForBytesAndLeavesThemUnreadButGivesUpOnAnUnpluggedPort(@TempDir Path folder)
            throws IOException, SerialPortException {
        assumeTrue(Pty.available(), "pseudo-terminals");
        Pty pty = Pty.open(folder.resolve("port"));
        SerialPort port = new SerialPort(pty.path().toRealPath().toString());
        try (pty) {
            port.openPort();
            pty.write(new byte[] {'A'});
            assertThat(NativeSerialIo.await(port, 60_000)).isTrue();
            assertThat(NativeSerialIo.take(port, 1)).containsExactly('A');
            pty.close();
            assertThat(NativeSerialIo.await(port, 60_000)).isFalse();
        } finally {
            port.closePort();
        }
    }
}
