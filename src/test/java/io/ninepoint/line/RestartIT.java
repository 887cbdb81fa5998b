package io.ninepoint.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.OnDatabase;
import io.ninepoint.Server;
import io.ninepoint.TestDatabases;
import io.ninepoint.access.Visitor;
import io.ninepoint.panel.Panels;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.SimulatedLine;
import io.ninepoint.simulator.SimulatedStation;
import io.ninepoint.simulator.port.LinkFault;
import io.ninepoint.time.SystemClock;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** A server whose instruments outlive it, so that what it leaves behind can be seen. The tests share it, in order. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class RestartIT {
    private static final String MODEL = "P650QVN05.0";
    private static final Path PRLIMIT = Path.of("/usr/bin/prlimit");
    private static final double SPEED = 100;
    private static final String SOAK = """
            name: long-soak
            longest-gap: 20 d
            steps:
              - soak: { for: 500 h, patterns: [white], sample-every: 10 s }
            """;

    private Path home;
    private SimulatedLine simulated;
    private SimulatedStation rack;
    private SimulatedStation bench;
    private Server server;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        home = folder.resolve("home with ?odd $name");
        simulated = new SimulatedLine(
                new SystemClock(SPEED), List.of(Panels.find(MODEL).value()), folder.resolve("ports"));
        rack = simulated.add(Layout.rack("rack", 3));
        bench = simulated.add(Layout.optical("bench"));
        Files.createDirectories(home.resolve("stations"));
        Files.createDirectories(home.resolve("recipes"));
        Files.writeString(home.resolve("recipes/long-soak.yaml"), SOAK);
        install(rack);
        install(bench);
        server = Server.serve(home);
    }

    @AfterAll
    void close() {
        server.close();
        simulated.close();
    }

    @Test
    @Order(1)
    void keepsRecordsWholeAndResumesSoaksThroughKills() {
        String finished = server.start("bench", "DONE", MODEL, "optical-quick");
        List<String> soaks = Stream.of("SOAK-1", "SOAK-2")
                .map(serial -> server.start("rack", serial, MODEL, "long-soak"))
                .toList();
        JsonNode record = server.awaitEnd(finished);
        for (int kill = 1; kill <= 2; kill++) {
            Map<String, Double> acknowledged = new HashMap<>();
            soaks.forEach(id -> acknowledged.put(id, exposure(awaitMoreExposure(id))));
            String cut = server.start("bench", "CUT-" + kill, MODEL, "optical");
            await().atMost(Server.PATIENCE).until(() -> isLit(bench, "1"));
            server.kill();
            Instant killed = Instant.now();
            server.restart();

            assertThat(server.run(finished)).isEqualTo(record);
            JsonNode ended = server.awaitEnd(cut);
            assertThat(ended.get("state").asText()).isEqualTo("ERROR");
            assertThat(ended.get("verdict").asText()).isEqualTo("INCOMPLETE");
            assertThat(isLit(bench, "1")).isFalse();
            for (String id : soaks) {
                JsonNode resumed = awaitMoreExposure(id);
                assertThat(resumed.get("interruptions").size())
                        .as(resumed::toString)
                        .isGreaterThanOrEqualTo(kill);
                assertNothingCountedAcross(id, killed, acknowledged.get(id));
            }
        }
        soaks.forEach(server::stop);
    }

    /** The first sample after the restart has exactly the exposure of the last before the kill. */
    private void assertNothingCountedAcross(String id, Instant killed, double acknowledged) {
        JsonNode before = null;
        JsonNode after = null;
        for (JsonNode sample :
                server.get("/api/v1/runs/" + id + "/samples?size=10000").json().get("items")) {
            if (Instant.parse(sample.get("at").asText()).isBefore(killed)) {
                before = sample;
            } else if (after == null) {
                after = sample;
            }
        }
        assertThat(exposure(before)).isGreaterThanOrEqualTo(acknowledged);
        assertThat(exposure(after)).isEqualTo(exposure(before));
    }

    @Test
    @Order(2)
    void makesPanelsSafeOnSigtermAndHoldsASoakWhoseStationIsGone() throws IOException {
        String kept = server.start("rack", "KEPT", MODEL, "long-soak", "slot", "1");
        String dropped = server.start("rack", "DROPPED", MODEL, "long-soak", "slot", "2");
        String optical = server.start("bench", "WARMING", MODEL, "optical");
        awaitMoreExposure(kept);
        awaitMoreExposure(dropped);
        await().atMost(Server.PATIENCE).until(() -> isLit(bench, "1") && isLit(rack, "1") && isLit(rack, "2"));
        server.terminate();
        assertThat(List.of(isLit(bench, "1"), isLit(rack, "1"), isLit(rack, "2")))
                .containsOnly(false);

        Files.writeString(home.resolve("stations/rack.yaml"), "id: rack\ninstrumnts: {}\n");
        server.restart();
        assertThat(server.run(optical).get("state").asText()).isEqualTo("STOPPED");
        JsonNode station = server.get("/api/v1/stations/rack").json();
        assertThat(station.get("state").asText()).isEqualTo("DISABLED");
        assertThat(station.get("cause").asText()).contains("rack.yaml, line");
        server.post("/api/v1/runs", Server.newRun("rack", "NEW", MODEL, "long-soak"))
                .expect(409);
        server.post("/api/v1/runs", Server.newRun("bench", "KEPT", MODEL, "optical"))
                .expect(409);
        JsonNode held = server.run(kept);
        assertThat(held.get("state").asText()).isEqualTo("INTERRUPTED");
        assertThat(held.get("notes").toString()).containsPattern("(missing|offline) or disabled");
        assertThat(held.at("/fault/cause").asText()).containsPattern("(missing|offline) or disabled");
        assertThat(server.stop(dropped).get("state").asText()).isEqualTo("STOPPED");

        // It resumes on the text that it began with.
        Files.delete(home.resolve("recipes/long-soak.yaml"));
        install(rack);
        assertThat(awaitMoreExposure(kept).get("interruptions").toString()).contains("shut down");
        assertThat(isLit(rack, "1")).isTrue();
        assertThat(isLit(rack, "2")).isFalse();
        server.stop(kept);
        assertThat(isLit(rack, "1")).isFalse();
        Files.writeString(home.resolve("recipes/long-soak.yaml"), SOAK);
    }

    @Test
    @Order(3)
    void finishesOtherStationsWhileOnePortIsSilent() throws IOException {
        List<String> ids = List.of("a", "b", "c", "d", "e");
        for (String id : ids) {
            install(simulated.add(Layout.optical(id)));
        }
        server.awaitJson("/api/v1/stations", all -> all.get("items").size() == 2 + ids.size());
        bench.inject("meter", LinkFault.SILENT, Integer.MAX_VALUE);
        String stuck = server.start("bench", "STUCK", MODEL, "optical-quick");
        for (String id : ids.stream()
                .map(each -> server.start(each, "ON-" + each, MODEL, "optical-quick"))
                .toList()) {
            assertThat(server.awaitEnd(id).get("verdict").asText()).isEqualTo("PASS");
        }
        JsonNode ended = server.awaitEnd(stuck);
        bench.heal("meter");
        assertThat(ended.get("state").asText()).isEqualTo("ERROR");
        assertThat(ended.at("/fault/instrument").asText()).isEqualTo("meter");
        String attachments = "/api/v1/runs/" + stuck + "/attachments";
        String trace = server.get(attachments).json().at("/items/0").asText();
        assertThat(server.get(attachments + "/" + trace).expect(200).text()).isNotEmpty();
    }

    @Test
    @Order(4)
    void letsTheDatabaseItselfRefuseASecondActiveRunOfASerial() throws SQLException {
        String insert =
                "insert into run (id, serial, station, slot, panel, recipe, attempt, simulated, reference, state, verdict, started_at)"
                        + " values ('%1$s', 'TWICE', '%1$s', '1', 'p', '%1$s', 1, true, false, 'RUNNING', 'INCOMPLETE', 0)";
        try (Connection database = server.database();
                Statement sql = database.createStatement()) {
            database.setAutoCommit(false);
            sql.executeUpdate(insert.formatted("first"));
            assertThatThrownBy(() -> sql.executeUpdate(insert.formatted("second")))
                    .hasMessageFindingMatch("run\\.serial|run_active_serial");
            database.rollback();
        }
    }

    @Test
    @Order(5)
    void refusesNewRunsWhileTheDiskFailsAndThenCarriesOn() throws Exception {
        assumeTrue(TestDatabases.kind() == OnDatabase.Kind.SQLITE, "DatabaseTroubleIT makes PostgreSQL fail");
        assumeTrue(Files.isExecutable(PRLIMIT), "prlimit is not installed");
        String soak = server.start("rack", "PATIENT", MODEL, "long-soak", "slot", "3");
        awaitMoreExposure(soak);
        Visitor operator = operatorLastSeenHoursAgo();

        limitFileSize("40000");
        try {
            JsonNode health = server.awaitJson(
                    "/q/health/ready", ready -> ready.get("status").asText().equals("DOWN"));
            assertThat(health.toString()).contains("the database cannot be");
            server.post("/api/v1/runs", Server.newRun("bench", "UNSTORED", MODEL, "optical-quick"))
                    .expect(503);
            await().atMost(Server.PATIENCE).until(() -> !isLit(rack, "3"));
            assertThat(operator.get("/stations/rack").expect(200).text()).contains("PATIENT");
        } finally {
            limitFileSize("unlimited");
        }
        server.awaitJson(
                "/q/health/ready", ready -> ready.get("status").asText().equals("UP"));
        assertThat(awaitMoreExposure(soak).get("interruptions")).isNotEmpty();
        assertThat(server.stop(server.start("bench", "UNSTORED", MODEL, "optical-quick"))
                        .get("attempt")
                        .asInt())
                .isOne();
        server.stop(soak);
    }

    private Visitor operatorLastSeenHoursAgo() throws SQLException {
        String password = "a long enough pass phrase";
        server.post("/api/v1/people", Map.of("name", "operator", "role", "operator", "password", password))
                .expect(201);
        Visitor operator = new Visitor(server);
        operator.signIn("operator", password).expect(303);
        try (Connection database = server.database();
                Statement sql = database.createStatement()) {
            assertThat(sql.executeUpdate("update browser_session set seen_at = seen_at - 7200000"))
                    .isOne();
        }
        return operator;
    }

    /** The kernel then fails writes past this size, as it would on a full disk. The log is shorter, and the database longer. */
    private void limitFileSize(String bytes) throws Exception {
        assertThat(new ProcessBuilder(
                                PRLIMIT.toString(), "--pid", Long.toString(server.pid()), "--fsize=" + bytes + ":")
                        .start()
                        .waitFor())
                .isZero();
    }

    @Test
    @Order(6)
    void refusesAHomeOrAPortThatIsNotFree(@TempDir Path other) throws Exception {
        assertThat(refusal("serve", "--home", home.toString(), "--port", "0"))
                .contains("another server is using this data directory");
        assertThat(refusal(
                        "serve",
                        "--home",
                        other.toString(),
                        "--port",
                        Integer.toString(server.uri("/").getPort())))
                .contains("cannot listen");
        Files.writeString(other.resolve("stations/real.yaml"), "id: real\n");
        assertThat(refusal("demo", "--home", other.toString(), "--port", "0")).contains("real instruments");
    }

    private static String refusal(String... arguments) throws Exception {
        Process process = Server.launcher(List.of(arguments)).start();
        try {
            assertThat(process.waitFor(Server.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .isTrue();
            assertThat(process.exitValue()).isEqualTo(2);
            return new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        } finally {
            process.destroyForcibly();
        }
    }

    private JsonNode awaitMoreExposure(String id) {
        double before = exposure(server.run(id));
        return server.awaitRun(id, run -> exposure(run) > before);
    }

    private static double exposure(JsonNode runOrSample) {
        return runOrSample.path("exposureSeconds").asDouble();
    }

    private static boolean isLit(SimulatedStation station, String slot) {
        return station.panel(slot).backlight();
    }

    private void install(SimulatedStation station) throws IOException {
        Path written = Files.writeString(home.resolve("station.tmp"), station.stationYaml());
        Files.move(written, home.resolve("stations/" + station.id() + ".yaml"), StandardCopyOption.ATOMIC_MOVE);
    }
}
