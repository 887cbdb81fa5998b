package io.ninepoint.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.Server;
import io.ninepoint.input.Document;
import io.ninepoint.panel.Panels;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.SimulatedLine;
import io.ninepoint.simulator.SimulatedStation;
import io.ninepoint.time.SystemClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;

/** One real server with simulated instruments for all tests of the operator's screens, and a signed-in browser for each class. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class FloorFixture {
    static final String MODEL = "T650QVJ02.0";
    static final String PASSWORD = "a long enough password";
    static final LocalDate CALIBRATION_DUE = LocalDate.now().plusDays(9);
    private static final Map<String, String> RECIPES = Map.of(
            "patient",
            "steps: [{warm-up: 24 h}, {measure: [luminance]}]",
            "by-hand",
            """
                    steps:
                      - instruct: Wipe the <b>glass</b>
                      - measure: [luminance]
                      - inspect: { pattern: grey, question: "Is it even?", defects: [mura, line, scuff] }
                    """,
            "named",
            """
            title: { en: Look, zh-Hans: <i>目检</i> }
            steps:
              - inspect: { pattern: black, question: { zh-CN: 画面是否干净？ }, defects: [亮点, { code: D7, title: <b>划伤</b> }] }
            """,
            "brief",
            "steps: [{measure: [luminance]}]",
            "dropped",
            "steps: [{guided: {id: drop, title: Drop, instructions: Drop the carton twice}}]",
            "scope",
            "steps: [response-time]",
            "touchy",
            "longest-gap: 1 s\nsteps: [{soak: {for: 900 h, temperature: 25, sample-every: 1 min}}]");

    static final Map<String, SimulatedStation> stations = new HashMap<>();
    static Server server;
    Browser browser;

    @BeforeAll
    void openBrowser() throws IOException {
        Browser.assumeInstalled();
        if (server == null) {
            startServer(
                    Files.createTempDirectory(Path.of("target"), "floor-home").toAbsolutePath());
        }
        browser = new Browser(server);
        browser.signIn("operator", PASSWORD);
    }

    private static void startServer(Path home) throws IOException {
        SimulatedLine instruments = new SimulatedLine(
                new SystemClock(300),
                Panels.shipped().stream().map(Document::value).toList(),
                home.resolve("ports"));
        Files.createDirectories(home.resolve("stations"));
        Files.createDirectories(home.resolve("recipes"));
        for (Layout layout : List.of(
                Layout.optical("bench"),
                Layout.optical("spare"),
                Layout.optical("manual").withStage(false),
                Layout.optical("faulty").withTimeout(Duration.ofMillis(300)),
                Layout.optical("scanner"),
                Layout.optical("desk"),
                Layout.rack("tower", 3),
                Layout.rack("rack", 3),
                Layout.rack("shelf", 2),
                Layout.rack("kiln", 2).withChamber("espec"),
                Layout.rack("oven", 2).withChamber("espec"))) {
            stations.put(layout.id(), instruments.add(layout));
            String yaml = stations.get(layout.id()).stationYaml();
            Files.writeString(
                    home.resolve("stations/" + layout.id() + ".yaml"),
                    layout.id().equals("spare")
                            ? yaml.replace("  meter:\n", "  meter:\n    calibration-due: " + CALIBRATION_DUE + "\n")
                            : yaml);
        }
        for (var recipe : RECIPES.entrySet()) {
            Files.writeString(
                    home.resolve("recipes/" + recipe.getKey() + ".yaml"),
                    "name: " + recipe.getKey() + "\n" + recipe.getValue());
        }
        Files.writeString(home.resolve("messages.properties"), "ready_help=请扫描面板标签");
        server = Server.serve(home);
        server.post("/api/v1/people", Map.of("name", "operator", "role", "operator", "password", PASSWORD))
                .expect(201);
    }

    @AfterAll
    void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void leaveTheLineIdle() {
        server.get("/api/v1/runs?size=200").json().get("items").forEach(run -> {
            if (!run.has("endedAt")) {
                server.stop(run.get("id").asText());
            }
        });
        assertThat(browser.errors()).isEmpty();
    }

    void setUp(String station, String recipe) {
        browser.open("/stations/" + station);
        browser.choose("panel", MODEL);
        browser.choose("recipe", recipe);
        browser.click("h1");
    }

    JsonNode runsOf(String serial) {
        return server.get("/api/v1/runs?serial=" + Formats.inUrl(serial)).json().get("items");
    }

    /** One of Chromium's DevTools commands. */
    Map<String, Object> command(String name, Map<String, Object> parameters) {
        return browser.driver().executeCdpCommand(name, parameters);
    }
}
