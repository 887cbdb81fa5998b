package io.ninepoint.link;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.link.SerialPorts.Port;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SerialPortsTest {
    @Test
    void eachPortIsListedOnceByItsMostStableName(@TempDir Path temp) throws IOException {
        Path dev = temp.toRealPath();
        for (String name : List.of("ttyUSB0", "ttyUSB1", "ttyACM0", "ttyS0", "ttyS1", "tty1", "null")) {
            Files.createFile(dev.resolve(name));
        }
        Path byId = Files.createDirectories(dev.resolve("serial/by-id"));
        Path byPath = Files.createDirectories(dev.resolve("serial/by-path"));
        Files.createSymbolicLink(byId.resolve("usb-FTDI_A1-if00"), Path.of("../../ttyUSB0"));
        Files.createSymbolicLink(byId.resolve("usb-unplugged"), Path.of("../../ttyUSB9"));
        Files.createSymbolicLink(byPath.resolve("usb-0:1"), Path.of("../../ttyUSB0"));
        Files.createSymbolicLink(byPath.resolve("usb-0:2"), Path.of("../../ttyUSB1"));
        Files.writeString(Files.createDirectories(dev.resolve("class/ttyS1")).resolve("type"), "0\n");

        assertThat(SerialPorts.list(dev, dev.resolve("class")))
                .containsExactly(
                        new Port(byId + "/usb-FTDI_A1-if00", dev + "/ttyUSB0", true),
                        new Port(byPath + "/usb-0:2", dev + "/ttyUSB1", true),
                        new Port(dev + "/ttyACM0", dev + "/ttyACM0", false),
                        new Port(dev + "/ttyS0", dev + "/ttyS0", true));
    }
}
