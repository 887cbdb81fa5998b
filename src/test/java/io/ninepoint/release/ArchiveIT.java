package io.ninepoint.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.ninepoint.Program;
import io.ninepoint.Server;
import io.ninepoint.panel.Panels;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.SimulatedLine;
import io.ninepoint.time.SystemClock;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked away from the checkout and used as a newcomer would. */
class ArchiveIT {
    private static final String MODEL = "P650QVN05.0";

    @TempDir
    static Path folder;

    private static Path installed;

    @BeforeAll
    static void unpack() throws IOException {
        String name = "ninepoint-" + Release.version();
        Program.run(
                        "unzip",
                        "-q",
                        "target/" + name + ".zip",
                        "-d",
                        folder.resolve("Program Files").toString())
                .expect(0);
        installed = folder.resolve("Program Files").resolve(name);
    }

    private static ProcessBuilder ninepoint(String... arguments) {
        ProcessBuilder builder = Server.launcher(List.of(arguments)).directory(folder.toFile());
        builder.command(Stream.concat(Stream.of(installed.resolve("ninepoint").toString()), Stream.of(arguments))
                .toList());
        return builder;
    }

    @Test
    void holdsWhatAPlantNeeds() throws IOException {
        assertThat(Stream.of(
                        "docs/deployment.md",
                        "stations/bench-minimal.yaml",
                        "deploy/ninepoint.service",
                        "deploy/compose.yaml",
                        "grafana/dashboards/line.json"))
                .allMatch(file -> Files.isRegularFile(installed.resolve(file)));
        assertThat(Files.readString(installed.resolve("ninepoint.cmd")))
                .contains("\r\n")
                .doesNotContainPattern("[^\r]\n");
    }

    @Test
    void testsAPanel() throws IOException {
        try (SimulatedLine line = new SimulatedLine(
                new SystemClock(200), List.of(Panels.find(MODEL).value()), folder.resolve("ports"))) {
            Files.writeString(
                    folder.resolve("bench.yaml"),
                    line.add(Layout.optical("bench")).stationYaml());
            Program run = Program.run(ninepoint(
                    "run",
                    "--station",
                    "bench.yaml",
                    "--panel",
                    MODEL,
                    "--recipe",
                    "optical-quick",
                    "--serial",
                    "SN-1",
                    "--json"));
            assertThat(new ObjectMapper()
                            .readTree(run.expect(0).out())
                            .get("verdict")
                            .asText())
                    .isEqualTo("PASS");
        }
    }

    @Test
    void setsUpAnEmptyHomeAndOutlivesABadStationFile() throws IOException {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        Process server = ninepoint("serve", "--home", "my plant", "--port", "0")
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            await().atMost(Server.PATIENCE)
                    .until(() -> !server.isAlive()
                            || (Files.readString(out).endsWith("\n")
                                    && Files.readString(err).contains("/setup?code=")));
            assertThat(Files.readString(err))
                    .contains(
                            "no stations yet",
                            installed.toRealPath().resolve("stations").toString(),
                            "/setup?code=");
            URI address = URI.create(Files.readString(out).strip());

            Files.writeString(folder.resolve("my plant/stations/bench.yaml"), "id: bench\ninstrumnts: {}\n");
            await().atMost(Server.PATIENCE)
                    .until(() ->
                            read(address.resolve("/q/metrics")).contains("state=\"DISABLED\",station=\"bench\"} 1.0"));
            assertThat(Files.readString(err)).contains("Station bench is disabled: bench.yaml, line");
            assertThat(read(address.resolve("/q/health/ready"))).contains("UP");

            server.destroy();
            // The systemd unit takes this status for a clean stop.
            assertThat(server.onExit()
                            .orTimeout(Server.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                            .join()
                            .exitValue())
                    .isIn(0, 143);
        } finally {
            server.destroyForcibly().onExit().join();
        }
    }

    private static String read(URI address) throws IOException {
        java.net.URLConnection connection = address.toURL().openConnection(Proxy.NO_PROXY);
        connection.setRequestProperty("Accept", "*/*");
        try (InputStream in = connection.getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
