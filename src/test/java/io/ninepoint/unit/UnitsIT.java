package io.ninepoint.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.Server;
import io.ninepoint.input.Document;
import io.ninepoint.panel.Panels;
import io.ninepoint.quality.Paper;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.SimulatedLine;
import io.ninepoint.time.SystemClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Units, routes and the MES check, through the API of a packaged server. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class UnitsIT {
    private static final String ROUTED = "P650QVN05.0";
    private static final String FREE = "T650QVJ02.0";
    private static final String ROUTE = """
            name: tv-line
            panels: [P650QVN05.0]
            stages:
              - { recipe: aging, stations: [rack] }
              - { recipe: light, max-attempts: 2 }
            """;

    private static final String LIMITS = "plant: Tight\npanels: { T650QVJ02.0: { contrast: { min: 90000 } } }";

    private SimulatedLine instruments;
    private WarmRouteSteps warmRoutes;
    private CheckingMes mes;
    private Server server;

    @BeforeAll
    void start(@TempDir Path home) throws IOException {
        instruments = new SimulatedLine(
                new SystemClock(1000),
                Panels.shipped().stream().map(Document::value).toList(),
                home.resolve("ports"));
        mes = new CheckingMes();
        write(
                home,
                "stations/bench.yaml",
                instruments.add(Layout.optical("bench")).stationYaml());
        write(
                home,
                "stations/rack.yaml",
                instruments.add(Layout.rack("rack", 2)).stationYaml());
        write(home, "recipes/aging.yaml", "name: aging\nsteps: [{soak: {for: 2 min}}]");
        write(home, "recipes/long.yaml", "name: long\nsteps: [{soak: {for: 900 h}}]");
        write(home, "recipes/light.yaml", "name: light\nsteps: [{measure: [luminance]}]");
        write(home, "recipes/bright.yaml", "name: bright\nsteps: [{measure: [contrast]}]");
        write(home, "recipes/limits/tight.yaml", LIMITS);
        write(home, "recipes/routes/tv-line.yaml", ROUTE);
        warmRoutes = new WarmRouteSteps(home);
        server = Server.serve(home, Map.of("NINEPOINT_MES_CHECK_URL", mes.url()));
    }

    @AfterAll
    void stop() throws Exception {
        for (AutoCloseable each : Stream.of(server, mes, instruments, warmRoutes)
                .filter(Objects::nonNull)
                .toList()) {
            each.close();
        }
    }

    @Test
    void everyScanOfALabelIsOneUnit() {
        List<String> scans = List.of("DIM-Case1", "dim-case1", "ＤＩＭ－ＣＡＳＥ１", "]C0DIM-CASE1");
        for (String scan : scans) {
            JsonNode run = server.awaitEnd(server.start("bench", scan, FREE, "light", "lot", "CASE"));
            assertThat(run.get("serial").asText()).isEqualTo(scan);
            assertThat(run.get("attempt").asInt()).isEqualTo(1 + scans.indexOf(scan));
            assertThat(run.get("verdict").asText()).isEqualTo("FAIL");
        }

        JsonNode unit = unit("dim-CASE1");
        assertThat(unit.get("serial").asText()).isEqualTo("DIM-Case1");
        assertThat(unit.get("panel").asText()).isEqualTo(FREE);
        assertThat(unit.get("status").asText()).isEqualTo("FAILED");
        assertThat(unit.get("runs")).hasSize(4);
        assertThat(yieldOf("CASE").get("units").asInt()).isEqualTo(1);
        assertThat(server.get("/api/v1/runs?serialContains=m-cas").json().get("items"))
                .hasSize(4);
        assertThat(server.get("/api/v1/runs?serialContains=%25").json().get("items"))
                .isEmpty();
        server.get("/api/v1/units?serial=nobody").expect(404);
    }

    @Test
    void aPanelUnderTestIsBusyInEverySpelling() {
        String id = server.start("rack", "Busy-1", FREE, "long");
        assertThat(refusal("bench", "BUSY-1", FREE, "light")).contains("already under test");
        decide("busy-1", "scrap").expect(409);
        server.stop(id);
    }

    @Test
    void aPassKeepsAnOpenFailureOnItsRecordAndGetsNoCertificate() {
        JsonNode failed = test("bench", "DIM-OPEN", FREE, "light");
        JsonNode passed = test("rack", "DIM-OPEN", FREE, "aging");

        assertThat(passed.get("verdict").asText()).isEqualTo("PASS");
        assertThat(passed.at("/unit/openFailures/0/run")).isEqualTo(failed.get("id"));
        assertThat(unit("DIM-OPEN").get("status").asText()).isEqualTo("FAILED");
        assertThat(certificate(passed)).contains("not a certificate", "FAILED ANOTHER RUN");
    }

    @Test
    void aPassAsAnotherModelClearsNothing() {
        server.awaitEnd(server.start("bench", "RELABELLED", FREE, "bright", "lot", "MODEL"));
        JsonNode passed = server.awaitEnd(server.start("bench", "RELABELLED", "LC650EGY", "bright", "lot", "MODEL"));

        assertThat(passed.get("verdict").asText()).isEqualTo("PASS");
        assertThat(unit("RELABELLED").get("panel").asText()).isEqualTo(FREE);
        assertThat(unit("RELABELLED").get("status").asText()).isEqualTo("FAILED");
        assertThat(yieldOf("MODEL").get("finallyPassed").asInt()).isZero();
        assertThat(certificate(passed)).contains("TESTED AS ANOTHER MODEL");
    }

    @Test
    void laterGoldenSampleRunsHideNoFailure() {
        for (String model : List.of(FREE, "LC650EGY", "LC650EGY", "LC650EGY")) {
            server.awaitEnd(server.start("bench", "TICKED", model, "bright", "reference", true));
        }

        assertThat(unit("TICKED").get("panel").asText()).isEqualTo(FREE);
        assertThat(unit("TICKED").get("status").asText()).isEqualTo("FAILED");
    }

    @Test
    void aScanDoesNotRepeatTheModelOfAStoppedRun() {
        String serial = "OK04K7A10009-ZM0100";
        server.stop(server.start("rack", serial, FREE, "long"));

        assertThat(test("rack", serial, null, null).get("panel").asText()).isEqualTo(ROUTED);
        test("bench", serial, null, null);
    }

    @Test
    void aGoodPanelFollowsItsRouteFromItsLabelAlone() {
        String serial = "OK04K7A10001-ZM0100";
        assertThat(refusal("bench", serial, ROUTED, "light")).contains("light is not the next stage", "aging at rack");
        assertThat(refusal("bench", serial, null, null)).contains("is not at bench", "aging at rack");
        server.get("/api/v1/units?serial=" + serial).expect(404);

        Map<String, String> scan = Map.of("station", "rack", "serial", serial);
        JsonNode aged = server.awaitEnd(server.post("/api/v1/runs", scan, "Idempotency-Key", "first")
                .json()
                .get("id")
                .asText());
        assertThat(server.post("/api/v1/runs", scan, "Idempotency-Key", "first")
                        .json()
                        .get("id"))
                .isEqualTo(aged.get("id"));
        assertThat(unit(serial).get("status").asText()).isEqualTo("IN_PROCESS");
        assertThat(certificate(aged)).contains("ROUTE NOT COMPLETE");
        assertThat(refusal("bench", serial, FREE, "light"))
                .contains("recorded as model " + ROUTED, "next stage: light");
        server.awaitJson(
                "/api/v1/quality/routes",
                all -> all.at("/items/0/stages/1/waiting").asInt() > 0);

        JsonNode lit = test("bench", serial.toLowerCase(Locale.ROOT), null, null);
        assertThat(lit.get("recipe").asText()).isEqualTo("light");
        assertThat(unit(serial).get("status").asText()).isEqualTo("PASSED");
        assertThat(certificate(lit)).doesNotContain("ROUTE NOT COMPLETE");
        assertThat(refusal("bench", serial, null, null)).contains("already completed the route tv-line");
    }

    @Test
    void aWarmPanelIsShownAsReadyAndMeasuredAtOnceAndACooledOneGoesBackToTheRack() {
        warmRoutes.run(server);
    }

    @Test
    void aPanelOutOfAttemptsWaitsForAnEngineer() {
        String serial = "DIM4K7A10002-ZM0100";
        test("rack", serial, null, null);
        test("bench", serial, null, null);
        test("bench", serial, null, null);
        assertThat(unit(serial).get("status").asText()).isEqualTo("HELD");
        assertThat(refusal("bench", serial, ROUTED, "light")).contains("on hold", "engineer");
        await().atMost(Server.PATIENCE)
                .untilAsserted(() -> assertThat(server.get("/q/metrics").text())
                        .contains(
                                "ninepoint_route_units{route=\"tv-line\",simulated=\"true\",stage=\"light\",state=\"held\"} 1.0")
                        .contains("ninepoint_route_rolled_throughput_yield_ratio{route=\"tv-line\""));

        server.post("/api/v1/units/dispositions", Map.of("serial", serial, "action", "release", "reason", " "))
                .expect(422);
        assertThat(decide(serial, "release").expect(200).json().get("status").asText())
                .isEqualTo("FAILED");
        decide(serial, "release").expect(409);
        assertThat(decide(serial, "rework")
                        .expect(200)
                        .json()
                        .at("/route/next/recipe")
                        .asText())
                .isEqualTo("aging");
        assertThat(decide(serial, "scrap").expect(200).json().get("status").asText())
                .isEqualTo("SCRAPPED");
        assertThat(refusal("rack", serial, null, null)).contains("is scrapped");
        assertThat(server.get("/api/v1/audit").text())
                .contains("unit.release", "unit.rework", "unit.scrap", "cracked glass");
        server.awaitJson(
                "/api/v1/quality/routes",
                all -> all.at("/items/0/stages/1/held").asInt() == 0);
    }

    @Test
    void theMesNamesTheModelAndIsAskedBeforeTheStart() {
        mes.reply("NO-LABEL", 200, "{\"allow\": true, \"panel\": \"p650qvn05.0\"}");

        assertThat(refusal("bench", "NO-LABEL", FREE, "light")).contains("MES reports", FREE);
        JsonNode run = test("rack", "NO-LABEL", null, null);

        assertThat(run.get("panel").asText()).isEqualTo(ROUTED);
        assertThat(run.at("/unit/mesCheck").asText()).isEqualTo("ALLOWED");
        assertThat(mes.questionsOn("NO-LABEL"))
                .endsWith(
                        "{\"serial\":\"NO-LABEL\",\"station\":\"rack\",\"panel\":\"P650QVN05.0\",\"recipe\":\"aging\"}");
        assertThat(server.post("/api/v1/runs", Map.of("station", "rack", "serial", "UNKNOWN"))
                        .expect(422)
                        .text())
                .contains("Choose the model");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | {"allow": false, "message": "请先做 <b>AOI</b>."} | refuses the panel MES-1: 请先做 <b>AOI</b>.
            409 | {"allow": false}                 | refuses the panel MES-1
            200 | {"allow": "false"}               | refuses the panel MES-1
            500 | {"allow": true}                  | status 500
            302 | {"allow": true}                  | status 302
            200 | {"allow": "yes"}                 | no answer
            200 | {"allow": false, "allow": true}  | no answer
            200 | <html>Sign in</html>             | no answer
            200 | ''                               | no answer
            0   | ''                               | within 5 s
            """)
    void nothingButAClearYesStartsARun(int status, String body, String reason) {
        mes.reply("MES-1", status, body);

        assertThat(refusal("bench", "MES-1", FREE, "light")).contains(reason);
        assertThat(server.get("/api/v1/runs?serial=MES-1").json().get("items")).isEmpty();
    }

    @Test
    void aPlantWithRealInstrumentsAndItsOwnChoices(@TempDir Path home) throws IOException {
        try (SimulatedLine line = new SimulatedLine(
                new SystemClock(1),
                Panels.shipped().stream().map(Document::value).toList(),
                home.resolve("ports"))) {
            write(
                    home,
                    "stations/real.yaml",
                    line.add(Layout.rack("real", 1)).stationYaml().replaceFirst("simulator: .*", ""));
            write(home, "recipes/long.yaml", "name: long\nsteps: [{instruct: Wait}, {soak: {for: 900 h}}]");
            mes.reply("small", 503, "");
            mes.reply("refused", 403, "{\"allow\": false}");
            try (Server plant = Server.serve(
                    home,
                    Map.of(
                            "NINEPOINT_MES_CHECK_URL", mes.url(),
                            "NINEPOINT_MES_CHECK_NO_ANSWER", "run",
                            "NINEPOINT_CASE_SENSITIVE_SERIALS", "true"))) {
                JsonNode unchecked = plant.stop(plant.start("real", "small", "P0650VGF2MA30", "long"));
                assertThat(unchecked.at("/unit/mesCheck").asText()).isEqualTo("NO_ANSWER");
                plant.post("/api/v1/runs", Server.newRun("real", "refused", FREE, "long"))
                        .expect(409);

                assertThat(plant.post("/api/v1/runs", Server.newRun("real", "ｓｍａｌｌ", FREE, "long"))
                                .expect(409)
                                .text())
                        .contains("would be 12 V, but the rating is 3.6 V");
                assertThat(plant.stop(plant.start("real", "SMALL", FREE, "long"))
                                .get("attempt")
                                .asInt())
                        .isEqualTo(1);
                assertThat(plant.get("/api/v1/runs?serial=small").json().get("items"))
                        .hasSize(1);

                plant.post(
                                "/api/v1/units/dispositions",
                                Map.of(
                                        "serial",
                                        "small",
                                        "action",
                                        "change-model",
                                        "panel",
                                        FREE,
                                        "reason",
                                        "wrong choice"))
                        .expect(200);
                plant.stop(plant.start("real", "small", FREE, "long"));
            }
        }
    }

    private JsonNode test(String station, String serial, String panel, String recipe) {
        return server.awaitEnd(start(station, serial, panel, recipe)
                .expect(201)
                .json()
                .get("id")
                .asText());
    }

    private String refusal(String station, String serial, String panel, String recipe) {
        return start(station, serial, panel, recipe)
                .expect(409)
                .json()
                .get("detail")
                .asText();
    }

    private Server.Reply start(String station, String serial, String panel, String recipe) {
        return server.post(
                "/api/v1/runs",
                panel == null
                        ? Map.of("station", station, "serial", serial)
                        : Server.newRun(station, serial, panel, recipe));
    }

    private JsonNode yieldOf(String lot) {
        return server.get("/api/v1/quality/yield?lot=" + lot).json().get("total");
    }

    private JsonNode unit(String serial) {
        return server.get("/api/v1/units?serial=" + serial).expect(200).json();
    }

    private Server.Reply decide(String serial, String action) {
        return server.post(
                "/api/v1/units/dispositions", Map.of("serial", serial, "action", action, "reason", "cracked glass"));
    }

    private String certificate(JsonNode run) {
        return Paper.text(server, "/api/v1/exports/runs/" + run.get("id").asText() + "/certificate.pdf");
    }

    private static void write(Path home, String name, String text) throws IOException {
        Files.createDirectories(home.resolve(name).getParent());
        Files.writeString(home.resolve(name), text);
    }
}
