package io.ninepoint.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.Server;
import java.io.ByteArrayInputStream;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the routes give, and how they refuse. */
class RunsApiIT {
    private static final String MODEL = "P650QVN05.0";
    private static final String RUNS = "/api/v1/runs";

    private final Server demo = Server.sharedDemo();

    @Test
    void makesNoRunForInputThatCanNeverStart() {
        for (String serial : List.of("", "  ", "A".repeat(65), "A\nB", "A\0")) {
            assertThat(problem(
                            demo.post(RUNS, Server.newRun("optical-1", serial, MODEL, "optical", "lot", "refused")),
                            422))
                    .contains("1 to 64 printable");
        }
        assertThat(refusal("optical-9", MODEL, "optical")).contains("no station", "optical-1");
        assertThat(refusal("optical-1", "recipes/panels/LC650EGY.yaml", "optical"))
                .contains("no panel model");
        assertThat(refusal(
                        "optical-1",
                        MODEL,
                        Path.of("recipes/optical.yaml").toAbsolutePath().toString()))
                .contains("no recipe");
        assertThat(refusal("shock-1", MODEL, "optical")).contains("does not have what this run needs");
        assertThat(problem(demo.post(RUNS, Map.of("station", "optical-1", "lot", "refused")), 422))
                .contains("serial");
        assertThat(demo.get(RUNS + "?lot=refused").json().get("items")).isEmpty();
    }

    private String refusal(String station, String panel, String recipe) {
        return problem(demo.post(RUNS, Server.newRun(station, "NEVER", panel, recipe, "lot", "refused")), 422);
    }

    @Test
    void answersEveryErrorWithAProblemDocument() {
        problem(demo.send(demo.anonymous(RUNS)), 401);
        problem(demo.send(demo.anonymous(RUNS).header("Authorization", "Bearer wrong")), 401);
        for (String path :
                List.of("/api/v1/nothing", RUNS + "/none", RUNS + "/none/samples", "/api/v1/stations/none")) {
            problem(demo.get(path), 404);
        }
        problem(demo.post(RUNS + "/none/stop", ""), 404);
        problem(demo.send(demo.request(RUNS).DELETE()), 405);
        problem(demo.post(RUNS, "a=b", "Content-Type", "text/plain"), 415);
        for (String body : List.of(
                "{", "[]", "{} {}", "{\"serial\":\"A\",\"serial\":\"B\"}", "{\"hours\":\"many\"}", "{\"serial\":{}}")) {
            problem(demo.post(RUNS, body), 400);
        }
        assertThat(problem(demo.post(RUNS, "{\"seriel\":\"A\"}"), 400)).contains("\"serial\"");
        problem(demo.post(RUNS, ""), 422);
        problem(demo.post(RUNS, "null"), 422);
        problem(demo.get(RUNS + "?verdict=MAYBE"), 400);
        problem(demo.get(RUNS + "?page=x"), 400);
        problem(demo.get(RUNS + "?size=100000"), 422);
        problem(demo.get(RUNS + "?from=yesterday"), 422);
    }

    @Test
    void refusesAnOversizedBodyWhetherOrNotItsLengthIsDeclared() {
        String body = "{\"serial\":\"" + "A".repeat(4_300_000) + "\"}";
        problem(demo.post(RUNS, body), 413);
        problem(
                demo.send(demo.request(RUNS)
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofInputStream(
                                () -> new ByteArrayInputStream(body.getBytes(StandardCharsets.UTF_8))))),
                413);
    }

    @Test
    void findsRunsByEachColumnNewestFirstInPages() {
        String odd = "O'Neil %_ <b>é";
        for (String serial : List.of("FOUND-1", "DIM-FOUND", odd)) {
            demo.awaitEnd(demo.start("optical-2", serial, MODEL, "optical-quick", "lot", "L-7"));
        }
        assertThat(serials("")).containsExactly(odd, "DIM-FOUND", "FOUND-1");
        assertThat(serials("&serial=" + URLEncoder.encode(odd, StandardCharsets.UTF_8)))
                .containsExactly(odd);
        assertThat(serials("&serial=%25")).isEmpty();
        assertThat(serials("&verdict=FAIL&state=FINISHED&station=optical-2&recipe=optical-quick&panel=" + MODEL))
                .containsExactly("DIM-FOUND");
        assertThat(serials("&station=optical-1")).isEmpty();
        assertThat(serials("&from=2020-01-01&to=2999-01-01T00:00:00Z")).hasSize(3);
        assertThat(serials("&to=2020-01-01")).isEmpty();
        assertThat(serials("&size=2&page=1")).containsExactly("FOUND-1");
        assertThat(demo.get(RUNS + "?lot=L-7&size=2").json().get("more").asBoolean())
                .isTrue();
        assertThat(demo.get(RUNS + "?lot=L-7&size=3").json().get("more").asBoolean())
                .isFalse();
    }

    private List<String> serials(String query) {
        List<String> serials = new ArrayList<>();
        demo.get(RUNS + "?lot=L-7" + query)
                .expect(200)
                .json()
                .get("items")
                .forEach(run -> serials.add(run.get("serial").asText()));
        return serials;
    }

    @Test
    void keepsTheExactTextsAndEachCheckValueOfARun() throws Exception {
        Server.Reply created = demo.post(RUNS, Server.newRun("optical-1", "KEPT", MODEL, "optical-quick"))
                .expect(201);
        String id = created.json().get("id").asText();
        JsonNode run = demo.awaitEnd(id);
        String path = created.header("Location");
        assertThat(demo.get(path + "/documents/recipe").text())
                .isEqualTo(Files.readString(Path.of("recipes/optical-quick.yaml")));
        assertThat(demo.get(path + "/documents/panel").text())
                .isEqualTo(Files.readString(Path.of("recipes/panels/" + MODEL + ".yaml")));
        assertThat(demo.get(path + "/documents/limits").text())
                .isEqualTo(Files.readString(Path.of("recipes/limits/example-plant.yaml")));
        try (Connection database = demo.database();
                PreparedStatement query = database.prepareStatement(
                        "select check_id, measured, status from check_value where run_id = ? order by seq")) {
            query.setString(1, id);
            ResultSet rows = query.executeQuery();
            assertThat(run.get("checks")).isNotEmpty();
            for (JsonNode check : run.get("checks")) {
                assertThat(rows.next()).isTrue();
                assertThat(rows.getString(1)).isEqualTo(check.get("id").asText());
                assertThat(rows.getDouble(2)).isEqualTo(check.path("value").asDouble());
                assertThat(rows.getString(3)).isEqualTo(check.get("status").asText());
            }
        }
    }

    @Test
    void thinsSamplesWithoutLosingASpike() throws SQLException {
        String id = demo.start("optical-1", "CHARTED", MODEL, "optical-quick");
        demo.awaitEnd(id);
        try (Connection database = demo.database();
                PreparedStatement insert = database.prepareStatement("""
                        with recursive n(i) as (select 1 union all select i + 1 from n where i < 10007)
                        insert into sample (run_id, seq, taken_at, elapsed_seconds, exposure_seconds, uncounted, temperature)
                        select ?, i, i, i * 10, i * 9, case i when 5 then 'cold' end, case i when 4321 then 99 when 10007 then -7 else 50 end from n""")) {
            insert.setString(1, id);
            insert.executeUpdate();
        }
        List<JsonNode> spans = new ArrayList<>();
        demo.get(RUNS + "/" + id + "/samples/thinned?spans=100")
                .expect(200)
                .json()
                .get("items")
                .forEach(spans::add);
        assertThat(spans).hasSizeBetween(99, 100).noneMatch(span -> span.has("lv"));
        assertThat(spans.stream().mapToInt(span -> span.get("samples").asInt()).sum())
                .isEqualTo(10_007);
        assertThat(spans.get(0).get("uncounted").asInt()).isOne();
        assertThat(spans.get(spans.size() - 1).at("/temperature/min").asDouble())
                .isEqualTo(-7);
        assertThat(spans)
                .filteredOn(span -> span.at("/temperature/max").asDouble() == 99)
                .singleElement()
                .matches(span -> span.get("fromSeconds").asDouble() <= 43_210
                        && span.get("toSeconds").asDouble() >= 43_210);
        JsonNode page = demo.get(RUNS + "/" + id + "/samples?page=432&size=10").json();
        assertThat(page.get("items")).hasSize(10);
        assertThat(page.at("/items/0/temperature").asDouble()).isEqualTo(99);
    }

    @Test
    void describesItselfAndCountsRunsWithoutSignIn() {
        JsonNode api =
                demo.send(demo.anonymous("/q/openapi?format=json")).expect(200).json();
        assertThat(api.get("paths").fieldNames())
                .toIterable()
                .contains(RUNS, RUNS + "/{id}", RUNS + "/{id}/stop", "/api/v1/stations")
                .allMatch(path -> path.startsWith("/api/"));
        assertThat(api.at("/components/schemas/Run/properties").fieldNames())
                .toIterable()
                .contains("id", "serial", "verdict", "checks");
        demo.send(demo.anonymous("/q/health/ready")).expect(200);
        assertThat(demo.get("/api/v1/panels").json().get("items").findValuesAsText("name"))
                .contains(MODEL, "LC650EGY");
        assertThat(demo.get("/api/v1/recipes").json().get("items").findValuesAsText("name"))
                .contains("optical", "burn-in-4h");

        String failedReferences =
                "ninepoint_runs_total{reference=\"true\",simulated=\"true\",state=\"FINISHED\",station=\"optical-2\",verdict=\"FAIL\"} ";
        assertThat(metrics())
                .contains(
                        failedReferences + "0.0",
                        "ninepoint_instrument_errors_total{instrument=\"meter\",kind=\"identity\",simulated=\"true\",station=\"optical-2\"} 0.0");
        String id = demo.start("optical-2", "DIM-COUNTED", MODEL, "optical-quick", "reference", true);
        await().atMost(Server.PATIENCE).until(this::metrics, text -> text.contains(failedReferences + "1.0"));
        demo.run(id);
        assertThat(metrics())
                .containsPattern(
                        "ninepoint_cycle_seconds_count\\{reference=\"true\",simulated=\"true\",station=\"optical-2\"} [1-9]")
                .containsPattern(
                        "ninepoint_instrument_latency_seconds_count\\{instrument=\"meter\",simulated=\"true\",station=\"optical-2\"} [1-9]")
                .doesNotContain("COUNTED", id);
    }

    private String metrics() {
        return demo.send(demo.anonymous("/q/metrics")).expect(200).text();
    }

    private static String problem(Server.Reply reply, int status) {
        reply.expect(status);
        assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
        assertThat(reply.json().get("status").asInt()).isEqualTo(status);
        assertThat(reply.json().get("detail").asText()).isNotBlank().doesNotContain("io.ninepoint", "Exception");
        return reply.json().get("detail").asText();
    }
}
