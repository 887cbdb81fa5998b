package io.ninepoint.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ninepoint.OnDatabase;
import io.ninepoint.Server;
import io.ninepoint.mes.Receiver;
import io.ninepoint.web.Browser;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One demo with an MES. Each test keeps to a lot of its own. */
@OnDatabase(OnDatabase.Kind.POSTGRESQL)
class QualityIT {
    private static final String MODEL = "P650QVN05.0";
    private static final String QUICK = "optical-quick";
    private static final String SECRET = "a secret of twenty-four bytes";

    private static Receiver mes;
    private static Server server;

    @BeforeAll
    static void start(@TempDir Path home) throws IOException {
        Files.writeString(Files.createDirectories(home.resolve("recipes")).resolve("look.yaml"), """
                name: look
                steps:
                  - inspect: { pattern: grey, question: "Is it even?", defects: [line] }
                """);
        Files.writeString(home.resolve("recipes/looks.yaml"), "name: looks\nsteps: [inspect: black, inspect: white]");
        Files.writeString(home.resolve("recipes/dots.yaml"), LanguageSteps.RECIPE);
        mes = new Receiver();
        server = Server.demo(
                home, Map.of("NINEPOINT_MES_URL", mes.url(), "NINEPOINT_MES_SECRET", SECRET), "--speed", "1000");
        assertThat(backlogGauge()).isEqualTo("0.0");
    }

    @AfterAll
    static void stop() {
        server.close();
        mes.close();
    }

    @Test
    void aUnitCountsByItsFirstAndLatestVerdicts() {
        test("optical-1", "A", "LC650EGY", "yield");
        test("optical-1", "DIM-B", "LC650EGY", "yield");
        test("optical-2", "DIM-B", "LC650EGY", "yield");
        server.awaitEnd(server.start("optical-1", "GOLDEN", "LC650EGY", QUICK, "lot", "yield", "reference", true));
        server.stop(server.start("rack-1", "HALTED", "LC650EGY", "burn-in-24h", "lot", "yield"));
        inspect("optical-2", "C", "line", "FAIL");
        inspect("optical-1", "C", "pass", "PASS");

        JsonNode report = server.get("/api/v1/quality/yield?lot=yield&by=station")
                .expect(200)
                .json();
        assertThat(counts(report.get("total"))).containsExactly(3, 1, 2);
        assertThat(report.get("leftOut").asInt()).isEqualTo(2);
        assertThat(counts(report.at("/items/0"))).containsExactly(2, 1, 1);
        assertThat(counts(report.at("/items/1"))).containsExactly(1, 0, 1);
        assertThat(report.at("/selection/simulated").asBoolean()).isTrue();
        String twoDays = "&from=" + java.time.LocalDate.now().minusDays(1);
        for (Grouping grouping : Grouping.values()) {
            JsonNode items = server.get("/api/v1/quality/yield?lot=yield&by=" + grouping.word() + twoDays)
                    .expect(200)
                    .json()
                    .get("items");
            assertThat(items.findValues("finallyPassed").stream()
                            .mapToInt(JsonNode::asInt)
                            .sum())
                    .as(grouping.word())
                    .isEqualTo(2);
        }
        JsonNode pareto = server.get("/api/v1/quality/pareto?lot=yield&recipe=" + QUICK)
                .json()
                .get("items");
        assertThat(pareto.findValuesAsText("check")).contains("luminance");
        assertThat(pareto.findValuesAsText("failures"))
                .as("the retest is not counted")
                .containsOnly("1");
        assertThat(server.get("/api/v1/exports/yield.csv?lot=yield&station=optical-1&separator=semicolon")
                        .text())
                .endsWith("LC650EGY;2;1;1;0,5;0,5;true\r\n");
        assertThat(server.get("/api/v1/exports/runs.csv?lot=yield").text().lines())
                .hasSize(1 + 7);
    }

    private static String defect(String serial, String code) {
        String id = server.start("optical-1", serial, MODEL, "looks", "lot", "defects");
        choose(id, 1, code);
        server.awaitRun(id, run -> run.at("/prompt/id").asInt() == 2);
        return id;
    }

    private static void choose(String id, int prompt, String choice) {
        server.awaitRun(id, run -> run.at("/prompt/id").asInt() == prompt);
        server.post("/api/v1/runs/" + id + "/answer", Map.of("prompt", prompt, "choice", choice))
                .expect(200);
    }

    @Test
    void aDefectIsShownAtOnceAndCountsAfterAStop() {
        try (Browser browser = new Browser(server)) {
            browser.open("/signin");
            browser.click("button[value=engineer-1]");
            browser.find("#line");
            browser.open("/stations/optical-1");
            String id = defect("SEEN-1", "mura");
            browser.awaitText(".working .notice.fail", "This panel has failed", "Mura");
            server.stop(id);
            browser.awaitText(".verdict", "SEEN-1", "Mura");
            server.stop(defect("SEEN-2", "mura"));
            server.stop(defect("SEEN-3", "line"));
            server.stop(defect("SEEN-4", "pass"));

            browser.open("/quality?lot=defects");
            browser.awaitText(".pareto .defect", "Mura", "2");
        }
        JsonNode report = server.get("/api/v1/quality/yield?lot=defects").json();
        assertThat(counts(report.get("total"))).containsExactly(3, 0, 0);
        assertThat(report.get("leftOut").asInt()).isEqualTo(1);
        assertThat(server.get("/api/v1/quality/pareto?lot=defects").json().at("/items/0/defects"))
                .hasToString("[{\"code\":\"mura\",\"failures\":2},{\"code\":\"line\",\"failures\":1}]");
        assertThat(server.get("/api/v1/exports/checks.csv?lot=defects").text().lines())
                .anyMatch(row -> row.contains("SEEN-3") && row.contains("STOPPED,FAIL") && row.endsWith(",line"));
        assertThat(server.get("/q/metrics").text())
                .containsPattern("ninepoint_panel_failures_total\\{check=\"inspect\".*optical-1\"} [3-9]");
    }

    @Test
    void aFailedReliabilityTestIsMadeGoodOnlyByPassingThatTest() {
        String report = "/api/v1/quality/yield?lot=shaken";
        guided("drop", "fail");
        guided("vibration", "pass");
        assertThat(counts(server.get(report).json().get("total"))).containsExactly(1, 0, 0);
        guided("drop", "pass");
        assertThat(counts(server.get(report).json().get("total"))).containsExactly(1, 0, 1);
    }

    private static void guided(String test, String choice) {
        answer(
                server.start("optical-1", "SHAKEN", MODEL, "reliability", "test", test, "lot", "shaken"),
                choice,
                choice.toUpperCase(Locale.ROOT));
    }

    @Test
    void aRealStationTakesSimulatedRunsOutOfTheFigures() throws IOException {
        test("optical-1", "D", "LC650EGY", "real");
        Path file = server.home().resolve("stations/real.yaml");
        Files.writeString(file, """
                id: real
                instruments:
                  meter: { driver: topcon-sr3, port: "%1$s/unplugged-meter" }
                  generator: { driver: astro-vg, port: "%1$s/unplugged-generator", timings: { "3840x2160@60": 2286 } }
                """.formatted(server.home()));
        assertThat(server.awaitJson(
                                "/api/v1/quality/yield",
                                report -> !report.at("/selection/simulated").asBoolean())
                        .at("/total/units")
                        .asInt())
                .isZero();
        Files.delete(file);
        server.awaitJson(
                "/api/v1/quality/yield?lot=real",
                report -> report.at("/total/units").asInt() == 1);
    }

    @Test
    void aStationThatReadsLowRaisesANoticeAndIsCharted() {
        List<Double> luminances = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            String dim = server.start("optical-2", "DIM-" + i, MODEL, QUICK, "lot", "drift");
            luminances.add(test("optical-1", "SOUND-" + i, MODEL, "drift")
                    .at("/checks/0/value")
                    .asDouble());
            server.awaitEnd(dim);
        }
        JsonNode notice = server.awaitJson(
                        "/api/v1/quality/drift", found -> !found.get("items").isEmpty())
                .at("/items/0");
        assertThat(notice.get("message").asText()).startsWith("optical-2 reads Luminance lower than optical-1");

        try (Browser browser = new Browser(server)) {
            browser.open("/signin");
            browser.click("button[value=engineer-1]");
            browser.awaitText(".attention", "optical-2 reads Luminance lower");
            browser.open("/quality?lot=drift");
            browser.awaitText(".stat", "First-pass yield", "50.0 %");
            browser.awaitText("h1", "Simulated");
            browser.click(".notice a");
            browser.awaitText("h2", "Luminance", "Latest units: 10");
            browser.click(".tabs a[href*=exports]");
            browser.awaitText(".downloads", "checks.csv");
            browser.click(".tabs a[href*=mes]");
            browser.awaitText(".stat", "Backlog");
            browser.open("/quality?from=yesterday");
            browser.awaitText(".notice", "is not a valid date");
            assertThat(browser.errors()).isEmpty();
        }

        JsonNode study = server.get("/api/v1/quality/checks/luminance?panel=" + MODEL + "&recipe=" + QUICK
                        + "&station=optical-1&units=3")
                .expect(200)
                .json();
        List<Double> last = luminances.subList(7, 10);
        assertThat(study.get("points").findValues("value"))
                .extracting(JsonNode::asDouble)
                .isEqualTo(last);
        double sigma = (Math.abs(last.get(1) - last.get(0)) + Math.abs(last.get(2) - last.get(1))) / 2 / 1.128;
        assertThat(study.get("cpk").asDouble())
                .isCloseTo(
                        ((last.get(0) + last.get(1) + last.get(2)) / 3
                                        - study.get("min").asDouble())
                                / 3
                                / sigma,
                        within(1e-9));
    }

    @Test
    void exportedReadingsScoreAsTheRunDid(@TempDir Path folder) throws Exception {
        JsonNode run = test("optical-1", "=面板+1", "LC650EGY", "export");
        Server.Reply export = server.get("/api/v1/exports/runs/" + run.get("id").asText() + "/readings.csv")
                .expect(200);
        assertThat(export.header("Content-Disposition")).contains(URLEncoder.encode("面板", StandardCharsets.UTF_8));
        Path file = Files.writeString(folder.resolve("readings.csv"), export.text());
        JsonNode scored = new ObjectMapper()
                .readTree(Server.launcher(List.of("score", "--panel", "LC650EGY", "--json", file.toString()))
                        .start()
                        .getInputStream());

        assertThat(scored.get("checks").size()).isGreaterThanOrEqualTo(14);
        for (JsonNode check : scored.get("checks")) {
            JsonNode original = run.get("checks").findParents("id").stream()
                    .filter(each -> each.get("id").equals(check.get("id")))
                    .findFirst()
                    .orElseThrow();
            assertThat(check.get("value").asDouble())
                    .as(check.toString())
                    .isCloseTo(original.get("value").asDouble(), within(1e-9));
        }
        assertThat(server.get("/api/v1/exports/checks.csv?lot=export")
                        .text()
                        .lines()
                        .skip(1))
                .hasSize(run.get("checks").size())
                .allMatch(row -> row.contains(",'=面板+1,"));
    }

    @Test
    void aRecordOnPaperKeepsItsTextAndSaysWhatItIs() {
        JsonNode run = test("optical-1", "DIM-<b>Яא&", "LC650EGY", "<i>paper");
        assertThat(Paper.text(server, "/api/v1/exports/runs/" + run.get("id").asText() + "/certificate.pdf"))
                .contains(
                        "not a certificate",
                        "SIMULATED · FAILED",
                        "DIM-<b>Я[U+05D0]&",
                        "<i>paper",
                        "optical-quick v1",
                        "≥ 1600 cd/m²",
                        "Primaries",
                        run.at("/instruments/meter/model").asText(),
                        run.at("/documents/recipe").asText());
    }

    @Test
    void thePagesAndPdfsAreInTheReadersLanguage() {
        new LanguageSteps(server).all();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "quality/yield?from=2026-02-30",
                "quality/yield?by=colour",
                "quality/yield?from=2026-03-02&to=2026-03-01",
                "quality/pareto?from=1990-01-01",
                "quality/checks/luminance",
                "quality/checks/luminance?panel=a&recipe=b&units=1000000",
                "exports/runs.csv?separator=tab",
                "exports/checks.csv?to=tomorrow"
            })
    void aBadQueryIsRefusedWithARemedy(String query) {
        assertThat(server.get("/api/v1/" + query)
                        .expect(422)
                        .json()
                        .at("/problems/0/remedy")
                        .asText())
                .isNotEmpty();
    }

    @Test
    void resultsOutliveAFailingMesAndAKill() throws Exception {
        server.awaitJson("/api/v1/mes", status -> status.get("backlog").asInt() == 0);
        mes.answer(503);
        String id = test("optical-1", "E", "LC650EGY", "mes").get("id").asText();
        JsonNode waiting = server.awaitJson(
                "/api/v1/mes",
                status -> mes.about(id).size() >= 2 && status.at("/items/0").has("lastError"));
        assertThat(waiting.at("/items/0/lastError").asText()).contains("503");
        assertThat(waiting.toString()).doesNotContain("private", SECRET);
        assertThat(backlogGauge()).isEqualTo("1.0");

        server.kill();
        mes.answer(204);
        server.restart();
        server.post("/api/v1/mes/retry", "").expect(200);
        server.awaitJson("/api/v1/mes", status -> status.get("backlog").asInt() == 0);

        List<Receiver.Received> attempts = mes.about(id);
        assertThat(attempts)
                .extracting(Receiver.Received::answered)
                .startsWith(503, 503)
                .endsWith(204);
        assertThat(attempts)
                .extracting(Receiver.Received::body)
                .containsOnly(attempts.get(0).body());
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(SECRET.getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
        assertThat(attempts)
                .allSatisfy(each -> assertThat(each.signature())
                        .isEqualTo("v1,"
                                + Base64.getEncoder()
                                        .encodeToString(mac.doFinal((id + "." + each.timestamp() + "." + each.body())
                                                .getBytes(StandardCharsets.UTF_8)))));
        JsonNode message = new ObjectMapper().readTree(attempts.get(0).body());
        assertThat(message.get("type").asText()).isEqualTo("simulated_run.ended");
        assertThat(message.get("data")).isEqualTo(server.run(id));
    }

    @Test
    void theLineWorksWhileTheMesHangs() {
        server.awaitJson("/api/v1/mes", status -> status.get("backlog").asInt() == 0);
        mes.answer(Receiver.HANG);
        String held = test("optical-1", "F", "LC650EGY", "mes").get("id").asText();
        await().atMost(Server.PATIENCE).until(() -> !mes.about(held).isEmpty());

        assertThat(test("optical-1", "G", "LC650EGY", "mes").get("verdict").asText())
                .isEqualTo("PASS");
        assertThat(server.get("/api/v1/mes").json().get("backlog").asInt()).isEqualTo(2);
        mes.answer(204);
        mes.hangUp();
    }

    private static JsonNode test(String station, String serial, String model, String lot) {
        return server.awaitEnd(server.start(station, serial, model, QUICK, "lot", lot));
    }

    private static void inspect(String station, String serial, String choice, String verdict) {
        answer(server.start(station, serial, "LC650EGY", "look", "lot", "yield"), choice, verdict);
    }

    static void answer(String id, String choice, String verdict) {
        JsonNode prompt = server.awaitRun(id, run -> run.has("prompt")).get("prompt");
        server.post(
                        "/api/v1/runs/" + id + "/answer",
                        Map.of("prompt", prompt.get("id").asInt(), "choice", choice))
                .expect(200);
        assertThat(server.awaitEnd(id).get("verdict").asText()).isEqualTo(verdict);
    }

    private static List<Integer> counts(JsonNode group) {
        return Stream.of("units", "firstPassed", "finallyPassed")
                .map(key -> group.get(key).asInt())
                .toList();
    }

    private static String backlogGauge() {
        return server.get("/q/metrics")
                .text()
                .lines()
                .filter(line -> line.startsWith("ninepoint_outbox_backlog "))
                .findFirst()
                .orElseThrow()
                .split(" ")[1];
    }
}
