package io.ninepoint.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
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
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
                        "languages/web/messages.properties",
                        "languages/text/messages_ko.properties",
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
    void itsManualLinksOnlyToWhatItHolds() throws IOException {
        Manual manual = new Manual(installed);
        assertThat(manual.pages()).contains(installed.resolve("README.md"), installed.resolve("OVERVIEW.md"));
        assertThat(manual.brokenLinks()).isEmpty();
        assertThat(manual.missingExamples()).isEmpty();
        assertThat(Files.readString(installed.resolve("README.md"))).doesNotContain("Maven", "mvn ");
    }

    @Test
    void listsEveryLibraryInItsBillOfMaterialsAndItsNotices() throws IOException {
        String notices = Files.readString(installed.resolve("THIRD-PARTY-NOTICES.txt"));
        List<String> listed = new ArrayList<>();
        for (JsonNode library : new ObjectMapper()
                .readTree(installed.resolve("sbom.cdx.json").toFile())
                .get("components")) {
            String[] name = {
                library.get("group").asText(),
                library.get("name").asText(),
                library.get("version").asText()
            };
            assertThat(notices).contains(String.join(":", name) + "\n  Licence: ");
            listed.add(name[0] + "." + name[1] + "-" + name[2] + ".jar");
        }
        try (Stream<Path> files = Files.walk(installed.resolve("lib/lib"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(jar -> jar.getFileName().toString()))
                    .hasSizeGreaterThan(100)
                    .isSubsetOf(listed);
        }
    }

    @Test
    void namesItsVersion() throws IOException {
        assertThat(Program.run(ninepoint("--version")).expect(0).out())
                .isEqualTo("ninepoint " + Release.version() + "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Xmx1k", "-XX:+NoSuchOption", "-XX:+UseG1GC", "-javaagent:absent.jar"})
    void aJavaThatCannotStartIsNoFailedPanel(String option) {
        Program run =
                Program.run(withOptions(ninepoint("check", "recipes"), option)).expect(3);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("Java cannot start");
    }

    @Test
    void anUnusableTemporaryFolderIsNamed() {
        ProcessBuilder serve = ninepoint("serve", "--home", "no-temporary", "--port", "0");
        assertThat(Program.run(withOptions(serve, "-Djava.io.tmpdir=/proc"))
                        .expect(3)
                        .err())
                .contains("the temporary folder /proc does not exist or cannot be written", "-Djava.io.tmpdir=FOLDER");
    }

    private static ProcessBuilder withOptions(ProcessBuilder launcher, String options) {
        launcher.environment().merge("NINEPOINT_JAVA_OPTS", options, (usual, more) -> usual + " " + more);
        return launcher;
    }

    /** The newest Java on this machine, which is the one with the most to warn of. */
    private static ProcessBuilder onNewestJava(ProcessBuilder launcher) throws IOException {
        Path installations = Path.of("/usr/lib/jvm");
        try (Stream<Path> homes = Files.isDirectory(installations) ? Files.list(installations) : Stream.empty()) {
            homes.filter(home -> home.getFileName().toString().matches("\\D+-[2-9]\\d-.*")
                            && Files.isExecutable(home.resolve("bin/java")))
                    .max(Comparator.comparing(
                            home -> home.getFileName().toString().replaceFirst("\\D+", "")))
                    .ifPresent(home -> launcher.environment().put("JAVA_HOME", home.toString()));
        }
        return launcher;
    }

    /** The second is a jssc whose private field has another name. */
    @ParameterizedTest
    @ValueSource(strings = {"", "-Dninepoint.jssc.handle=renamed"})
    void testsAPanel(String options) throws IOException {
        try (SimulatedLine line = new SimulatedLine(
                new SystemClock(200),
                List.of(Panels.find(MODEL).value()),
                folder.resolve("ports" + options.length()))) {
            Files.writeString(
                    folder.resolve("bench.yaml"),
                    line.add(Layout.optical("bench")).stationYaml());
            Program run = Program.run(withOptions(
                    onNewestJava(ninepoint(
                            "run",
                            "--station",
                            "bench.yaml",
                            "--panel",
                            MODEL,
                            "--recipe",
                            "optical-quick",
                            "--serial",
                            "SN-1",
                            "--json")),
                    options));
            assertThat(run.err()).doesNotContain("WARNING");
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
        ProcessBuilder serve = ninepoint("serve", "--home", "my plant", "--port", "0");
        serve.environment().put("NINEPOINT_ADMIN_TOKEN", "admin123");
        Process server =
                serve.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            await().atMost(Server.PATIENCE)
                    .until(() -> !server.isAlive()
                            || (Files.readString(out).endsWith("\n")
                                    && Files.readString(err).contains("/setup?code=")));
            assertThat(Files.readString(err))
                    .contains(
                            "no stations yet",
                            "NINEPOINT_ADMIN_TOKEN is easy to guess",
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

    @Test
    void logsItsStartEachRunAndItsStopAsJson() throws IOException {
        Path home = folder.resolve("logged");
        String version = Release.version();
        Map<String, String> environment =
                new HashMap<>(onNewestJava(new ProcessBuilder()).environment());
        environment.keySet().retainAll(List.of("JAVA_HOME"));
        try (SimulatedLine line = new SimulatedLine(
                new SystemClock(200), List.of(Panels.find(MODEL).value()), folder.resolve("logged-ports"))) {
            Files.writeString(
                    Files.createDirectories(home.resolve("stations")).resolve("bench.yaml"),
                    line.add(Layout.optical("bench")).stationYaml());
            try (Server server = Server.serve(home, environment, "--log-format", "json")) {
                server.awaitJson(
                        "/api/v1/stations/bench",
                        station -> station.get("state").asText().equals("IDLE"));
                String serial = "DIM \"1\" %s";
                String id = server.start("bench", serial, MODEL, "optical-line");
                await().atMost(Server.PATIENCE).until(() -> server.log().contains("ended:"));
                server.terminate();

                List<JsonNode> lines = new ArrayList<>();
                for (String each : server.log().lines().toList()) {
                    lines.add(new ObjectMapper().readTree(each));
                }
                assertThat(lines)
                        .extracting(each -> each.get("message").asText())
                        .anyMatch(said -> said.startsWith("Ninepoint " + version + " started on http://"))
                        .anyMatch(said -> said.endsWith("at bench/1 is running"))
                        .anyMatch(said -> said.endsWith("ended: state=finished verdict=fail failed=luminance"))
                        .anyMatch(said -> said.startsWith("Ninepoint is stopping"))
                        .noneMatch(said -> said.contains("easy to guess"));
                assertThat(lines)
                        .filteredOn(each -> each.at("/mdc/run").asText().equals(id))
                        .extracting(each -> each.at("/mdc/serial").asText())
                        .containsExactly(serial, serial);
            }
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
