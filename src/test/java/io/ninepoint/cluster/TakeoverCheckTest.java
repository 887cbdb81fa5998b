package io.ninepoint.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.input.Source;
import io.ninepoint.station.StationFile;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TakeoverCheckTest {
    @Test
    void takesOnlyTheSameInstrumentsOverTcp() throws IOException {
        String port;
        try (ServerSocket instrument = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            port = "tcp://127.0.0.1:" + instrument.getLocalPort();
            assertThat(obstacle(port, port, "first")).isEmpty();
            assertThat(obstacle(port, port, "second")).contains(port + " is a local port of a");
            assertThat(obstacle("/dev/ttyUSB0", port, "first"))
                    .contains("its station file here has different ports from the one on a");
        }
        assertThat(obstacle(port, port, "first")).contains(port + " cannot be reached from here");
    }

    @Test
    void leavesASerialStationToItsOwnServer() {
        assertThat(obstacle("/dev/ttyUSB0", "/dev/ttyUSB0", "first")).contains("/dev/ttyUSB0 is a local port of a");
    }

    private static Optional<String> obstacle(String lastPort, String ownPort, String ownMachine) {
        Claims.Claim last = new Claims.Claim("bench", null, "a", "first", file(lastPort), 1);
        return TakeoverCheck.obstacle(
                last,
                StationFile.FORMAT.read(new Source("bench.yaml", file(ownPort))).value(),
                ownMachine);
    }

    private static String file(String port) {
        return "id: bench\ninstruments:\n  supply: { driver: rigol-dp800, port: \"" + port + "\" }\n";
    }
}
