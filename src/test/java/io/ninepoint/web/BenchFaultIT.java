package io.ninepoint.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.Server;
import io.ninepoint.monitoring.Scrape;
import io.ninepoint.panel.Panels;
import io.ninepoint.quality.Paper;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.SimulatedLine;
import io.ninepoint.simulator.SimulatedStation;
import io.ninepoint.simulator.world.BenchFault;
import io.ninepoint.time.SystemClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** A faulty bench on the packaged product: the station check, a stopped station and a rescan, in Chromium and at the command line. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BenchFaultIT {
    private static final String MODEL = "T650QVJ02.0";
    private static final String PASSWORD = "a long enough password";

    private SimulatedLine instruments;
    private SimulatedStation bench;
    private SimulatedStation rack;
    private Server server;
    private Browser browser;

    @BeforeAll
    void start(@TempDir Path home) throws IOException {
        Browser.assumeInstalled();

        instruments = new SimulatedLine(
                new SystemClock(300), List.of(Panels.find(MODEL).value()), home.resolve("ports"));
        bench = instruments.add(Layout.optical("bench"));
        rack = instruments.add(Layout.rack("rack", 2)
                .withMeter("minolta-ca410")
                .withStage(true)
                .withFixture(Duration.ofSeconds(20)));
        Path stations = Files.createDirectories(home.resolve("stations"));
        Files.writeString(stations.resolve("bench.yaml"), bench.stationYaml() + "stop-after-failures: 2\n");
        Files.writeString(stations.resolve("rack.yaml"), rack.stationYaml());
        Files.writeString(
                stations.resolve("probes.yaml"),
                instruments
                        .add(Layout.nineProbes("probes").withReferenceMeter())
                        .stationYaml());
        Files.writeString(
                Files.createDirectories(home.resolve("recipes")).resolve("angles.yaml"),
                "name: angles\nsteps: [viewing-angle]");
        server = Server.serve(home);
        server.post("/api/v1/people", Map.of("name", "operator", "role", "operator", "password", PASSWORD))
                .expect(201);
        browser = new Browser(server);
        browser.signIn("operator", PASSWORD);
    }

    @AfterAll
    void stop() throws Exception {
        for (AutoCloseable each :
                Stream.of(browser, server, instruments).filter(Objects::nonNull).toList()) {
            each.close();
        }
    }

    private void checkStation(String outcome) {
        browser.open("/stations/bench/instruments");
        browser.find("#station-check [name=serial]").sendKeys("GOLDEN-1");
        browser.choose("panel", MODEL);
        browser.click("#station-check button");
        browser.awaitText(".verdict", outcome, "GOLDEN-1");
    }

    @Test
    void failuresInARowStopAStationThroughAKillUntilItsCheckPasses() {
        for (String serial : List.of("DIM-1", "DIM-2")) {
            JsonNode run = server.awaitEnd(server.start("bench", serial, MODEL, "optical-quick"));
            assertThat(run.get("verdict").asText()).isEqualTo("FAIL");
            assertThat(run.at("/validation/selfChecks/aim").asInt()).isPositive();
        }
        server.awaitJson("/api/v1/stations/bench", station -> station.has("stopped"));
        await().atMost(Server.PATIENCE)
                .until(() -> Scrape.sum(server, "ninepoint_station_stopped", "station=\"bench\"") == 1);
        server.kill();
        server.restartInPlace();
        JsonNode refusal = server.post("/api/v1/runs", Server.newRun("bench", "SN-1", MODEL, "optical-quick"))
                .expect(409)
                .json();
        assertThat(refusal.at("/detailMessage/args/0/key").asText()).isEqualTo("station_stopped");
        browser.open("/");
        browser.awaitText("main", "The station is stopped");

        bench.inject("1", BenchFault.ROOM_LIGHT, 0.03);
        checkStation("FAIL");
        browser.awaitText(".verdict", "Stray light");
        browser.awaitText("#stopped", "golden sample");
        browser.awaitText("#watchdog", "No watchdog");
        bench.repair("1", BenchFault.ROOM_LIGHT);
        checkStation("PASS");
        browser.awaitGone("#stopped");
        assertThat(server.get("/api/v1/runs?serial=GOLDEN-1").json().findValuesAsText("reference"))
                .containsExactly("true", "true");
        assertThat(server.awaitEnd(server.start("bench", "SN-1", MODEL, "optical-quick"))
                        .get("verdict")
                        .asText())
                .isEqualTo("PASS");
    }

    @Test
    void anEmptiedSlotStaysOffThroughAKillUntilItsOwnPanelIsScanned() {
        String id = server.start("rack", "SOAK-1", MODEL, "burn-in-24h", "slot", "2");
        server.awaitRun(id, run -> run.get("exposureSeconds").asDouble() > 0);
        rack.unload("2");
        int asked =
                server.awaitRun(id, run -> run.has("prompt")).at("/prompt/id").asInt();
        server.kill();
        server.restartInPlace();
        double exposure = server.awaitRun(id, run -> run.at("/prompt/id").asInt() > asked)
                .get("exposureSeconds")
                .asDouble();

        browser.open("/stations/rack?slot=2");
        browser.awaitText(".prompt", "Power is off", "SOAK-1", "The panel has failed");
        browser.awaitText("#watchdog", "Watchdog 20 s");
        browser.type("OTHER-1", Keys.ENTER);
        browser.awaitText("#reply", "only with the panel SOAK-1");
        assertThat(rack.panel("2").logic()).isFalse();
        assertThat(rack.powerUpsIntoFault("2")).isZero();
        browser.type("SOAK-1", Keys.ENTER);
        server.awaitRun(id, run -> run.get("exposureSeconds").asDouble() > exposure);

        rack.inject("2", BenchFault.SHORT_CIRCUIT, 0);
        browser.open("/stations/rack?slot=2");
        browser.awaitText(".prompt", "tripped");
        assertThat(rack.powerUpsIntoFault("2")).isEqualTo(1);
        // A button ignores a press that comes too soon after a scan.
        browser.until(() -> {
            browser.script("document.querySelector('[value=panel-failure]')?.click()");
            assertThat(server.run(id).get("state").asText()).isEqualTo("FINISHED");
        });
        browser.awaitText(".verdict", "FAIL", "recorded by operator");
        assertThat(server.get("/api/v1/audit").text()).contains("panel-failure", "rescan");
    }

    @Test
    void probesAreMarkedUnmatchedUntilTheirCorrectionIsMadeAndReleased() {
        String unmatched = server.start("probes", "SN-20", MODEL, "optical-quick");
        assertThat(server.awaitEnd(unmatched).findValues("unmatchedProbes")).hasSize(1);
        assertThat(Paper.text(server, "/api/v1/exports/runs/" + unmatched + "/certificate.pdf"))
                .contains("unmatched probes");
        browser.open("/runs/" + unmatched);
        browser.awaitText("#checks", "unmatched probes");

        browser.open("/stations/probes/instruments");
        browser.find("#station-check [name=serial]").sendKeys("GOLDEN-2");
        browser.choose("panel", MODEL);
        browser.click("#match");
        browser.awaitText(".prompt", "Aim the reference meter at point 1");
        String matching = server.get("/api/v1/runs?serial=GOLDEN-2")
                .json()
                .at("/items/0/id")
                .asText();
        for (int prompt = 1; prompt <= 10; prompt++) {
            int wanted = prompt;
            server.awaitRun(matching, run -> run.at("/prompt/id").asInt() == wanted);
            server.post("/api/v1/runs/" + matching + "/answer", Map.of("prompt", prompt, "choice", "done"))
                    .expect(200);
        }
        assertThat(server.awaitEnd(matching).get("verdict").asText()).isEqualTo("PASS");

        server.post("/api/v1/people", Map.of("name", "qa", "role", "engineer", "password", PASSWORD))
                .expect(201);
        String name = "probes-" + MODEL;
        try {
            browser.signIn("qa", PASSWORD);
            browser.open("/runs/" + matching);
            browser.click("#correction a");
            browser.awaitText("#corrections", "CA-P427");
            browser.click("#save button");
            browser.awaitText("h1", name + " v1");
        } finally {
            browser.signIn("operator", PASSWORD);
        }
        assertThat(server.awaitEnd(server.start("probes", "SN-21", MODEL, "optical-quick"))
                        .findValues("correction"))
                .isEmpty();

        server.post("/api/v1/versions/corrections/" + name + "/1/release?against=0", Map.of())
                .expect(200);
        String matched = server.start("probes", "SN-22", MODEL, "optical-quick");
        JsonNode run = server.awaitEnd(matched);
        assertThat(run.get("verdict").asText()).isEqualTo("PASS");
        assertThat(run.findValues("unmatchedProbes")).isEmpty();
        assertThat(run.findValues("matrix")).hasSize(9);
        assertThat(run.at("/readings/0/raw/lv").asDouble())
                .isPositive()
                .isNotEqualTo(run.at("/readings/0/lv").asDouble());
        assertThat(Paper.text(server, "/api/v1/exports/runs/" + matched + "/certificate.pdf"))
                .contains(name)
                .doesNotContain("unmatched");
    }

    @Test
    void aMeterLeftAtAnAngleIsRememberedThroughARestart() {
        String turning = server.start("rack", "SN-7", MODEL, "angles", "slot", "1");
        server.awaitRun(turning, run -> run.has("prompt"));
        server.stop(turning);
        server.terminate();
        server.restartInPlace();
        String next = server.start("rack", "SN-8", MODEL, "optical-quick", "slot", "1");
        JsonNode prompt = server.awaitRun(next, run -> run.has("prompt")).get("prompt");
        assertThat(prompt.get("text").asText()).contains("centre at 0°");
        server.post(
                        "/api/v1/runs/" + next + "/answer",
                        Map.of("prompt", prompt.get("id").asInt(), "choice", "done"))
                .expect(200);
        assertThat(server.awaitEnd(next).get("verdict").asText()).isEqualTo("PASS");
    }
}
