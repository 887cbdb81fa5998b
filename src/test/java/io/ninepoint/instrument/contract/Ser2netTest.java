package io.ninepoint.instrument.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.ninepoint.instrument.Meter;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.port.Pty;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A serial meter behind a real device server. */
class Ser2netTest {
    private static final Path SER2NET = Path.of("/usr/sbin/ser2net");

    @TempDir
    Path folder;

    @Test
    void aMeterIsReadThroughSer2netAndOutlastsItsRestart() throws Exception {
        assumeTrue(Files.isExecutable(SER2NET) && Pty.available(), "needs ser2net and pseudo-terminals");
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        try (Rig rig = new Rig(Layout.optical("ser2net").withStage(false).withSupply(null), folder)) {
            Files.writeString(folder.resolve("ser2net.yaml"), """
                    connection: &meter
                      accepter: tcp,127.0.0.1,%s
                      connector: serialdev,%s,38400o71,local
                      options: { kickolduser: true }
                    """.formatted(port, rig.truth.port("meter")));
            rig.startSignal();
            rig.showGrey(1023);
            Meter meter = rig.lab.connect("topcon-sr3", "tcp://127.0.0.1:" + port);
            for (int start = 0; start < 2; start++) {
                Process server = new ProcessBuilder(SER2NET.toString(), "-n", "-u", "-c", folder + "/ser2net.yaml")
                        .redirectErrorStream(true)
                        .redirectOutput(folder.resolve("log").toFile())
                        .start();
                try {
                    await().atMost(Duration.ofSeconds(30))
                            .ignoreException(EquipmentFault.class)
                            .until(() -> meter.identify() != null);
                    assertThat(meter.measure().lv()).isBetween(400.0, 600.0);
                } finally {
                    server.destroyForcibly().waitFor();
                }
            }
        }
    }
}
