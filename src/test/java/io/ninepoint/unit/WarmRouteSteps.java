package io.ninepoint.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.Server;
import io.ninepoint.access.Visitor;
import io.ninepoint.input.Document;
import io.ninepoint.panel.Panels;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.SimulatedLine;
import io.ninepoint.time.SystemClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Two routes that warm panels in a rack, on the server of {@link UnitsIT}. */
final class WarmRouteSteps implements AutoCloseable {
    private static final String MODEL = "P0650VGF2MA30";
    private static final String PASSWORD = "a long enough password";

    /** At its stations' speed, this leaves more than a minute of real time. */
    private static final String ROUTE = """
        name: warm-line
        panels: [P0650VGF2MA30]
        stages:
          - { recipe: warm-up, stations: [slow-rack] }
          - { recipe: optical-warm, warm-within: 1 h, stations: [slow-bench] }
        """;

    private static final String LATE_ROUTE = """
        name: warm-line-late
        panels: [P0650VGF2MA30]
        serials: { pattern: "LATE-.*", description: late }
        stages:
          - { recipe: warm-up, stations: [rack] }
          - { recipe: optical-warm, warm-within: 10 s, stations: [bench] }
        """;

    private final SimulatedLine line;

    /** Before the server's first start. */
    WarmRouteSteps(Path home) throws IOException {
        line = new SimulatedLine(
                new SystemClock(40),
                Panels.shipped().stream().map(Document::value).toList(),
                home.resolve("ports"));
        Files.writeString(home.resolve("recipes/routes/warm-line.yaml"), ROUTE);
        Files.writeString(home.resolve("recipes/routes/warm-line-late.yaml"), LATE_ROUTE);
        Files.writeString(
                home.resolve("stations/slow-rack.yaml"),
                line.add(Layout.rack("slow-rack", 2)).stationYaml());
        Files.writeString(
                home.resolve("stations/slow-bench.yaml"),
                line.add(Layout.optical("slow-bench")).stationYaml());
    }

    void run(Server server) {
        server.post(
                        "/api/v1/people",
                        Map.of("name", "loader", "fullName", "Loader", "role", "operator", "password", PASSWORD))
                .expect(201);
        Visitor operator = new Visitor(server);
        operator.signIn("loader", PASSWORD).expect(303);
        server.awaitEnd(server.start("rack", "LATE-1", MODEL, "warm-up"));

        JsonNode warmed = server.awaitEnd(server.start("slow-rack", "WARM-1", MODEL, "warm-up"));
        awaitText(operator, "/", "WARM-1</b>.{0,80}from slow-rack, slot [12], to slow-bench.{0,80}Ready for");
        JsonNode measured = test(server, "slow-bench", "WARM-1");
        assertThat(measured.get("verdict").asText()).isEqualTo("PASS");
        assertThat(measured.at("/warmUp/full").asBoolean()).isTrue();
        assertThat(measured.at("/warmUp/credit/run")).isEqualTo(warmed.get("id"));
        assertThat(operator.get("/runs/" + measured.get("id").asText()).text())
                .contains("5 min at slow-rack", "Time breakdown");
        awaitText(operator, "/stations/slow-bench", "Cycle time <b>[0-9].{0,80}UPH <b>1</b>");

        awaitText(operator, "/", "LATE-1</b>.{0,80}Warm it up again: rack");
        assertThat(scan(server, "bench", "LATE-1")
                        .expect(409)
                        .json()
                        .get("detail")
                        .asText())
                .contains("must be powered on again within 10 s", "warm-up at rack");
        assertThat(test(server, "rack", "LATE-1").at("/unit/route/stage").asInt())
                .isEqualTo(1);
        assertThat(server.get("/api/v1/units?serial=LATE-1")
                        .json()
                        .get("status")
                        .asText())
                .isEqualTo("IN_PROCESS");
    }

    private static void awaitText(Visitor operator, String page, String pattern) {
        await().atMost(Server.PATIENCE)
                .untilAsserted(() -> assertThat(operator.get(page).text()).containsPattern("(?s)" + pattern));
    }

    private static JsonNode test(Server server, String station, String serial) {
        return server.awaitEnd(
                scan(server, station, serial).expect(201).json().get("id").asText());
    }

    private static Server.Reply scan(Server server, String station, String serial) {
        return server.post("/api/v1/runs", Map.of("station", station, "serial", serial));
    }

    @Override
    public void close() {
        line.close();
    }
}
