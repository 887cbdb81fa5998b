package io.ninepoint.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.Server;
import io.ninepoint.quality.Paper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CampaignIT {
    private static final String ROUTE = "/api/v1/campaigns";

    private static Map<String, Object> campaign(List<String> samples, Object... more) {
        Map<String, Object> body = new HashMap<>(Map.of(
                "panel",
                "P650QVN05.0",
                "lot",
                "<b>L-1</b>",
                "test",
                "hot-operation",
                "samples",
                samples,
                "opticalStation",
                "optical-1",
                "stressStation",
                "chamber-1"));
        for (int i = 0; i < more.length; i += 2) {
            body.put((String) more[i], more[i + 1]);
        }
        return body;
    }

    @Test
    void samplesGoThroughEveryStageToOneVerdictDespiteAKill(@TempDir Path home) throws IOException {
        Files.writeString(Files.createDirectories(home.resolve("recipes")).resolve("short.yaml"), """
                name: short
                longest-gap: 2 h
                campaign: { read-points: [1 h], drift: { luminance-kept: 95 } }
                steps: [reliability-test]
                """);
        Path fonts = home.resolve("fonts");
        try (Server server =
                Server.demo(home, Map.of("NINEPOINT_FONT_FOLDERS", fonts.toString()), "--speed", "10000")) {
            JsonNode created = server.post(
                            ROUTE,
                            campaign(List.of("C-1", "FADING-1"), "recipe", "short", "hours", 48, "automatic", true))
                    .expect(201)
                    .json();
            String route = ROUTE + "/" + created.get("id").asText();
            server.awaitJson(
                    route,
                    now -> now.at("/samples/0/stages/3/runs/0/exposureSeconds").asDouble() > 0);
            // The kill also resets the simulated panels, so enough hours must remain for one to fade again.
            server.kill();
            server.restart();

            JsonNode ended = server.awaitJson(route, now -> now.has("endedAt"));
            assertThat(ended.get("verdict").asText()).isEqualTo("FAIL");
            JsonNode good = ended.at("/samples/0");
            assertThat(good.get("verdict").asText()).as(ended.toString()).isEqualTo("PASS");
            assertThat(good.findValues("exposureSeconds").stream()
                            .mapToDouble(JsonNode::asDouble)
                            .sum())
                    .isEqualTo(48 * 3600);
            assertThat(good.get("comparisons"))
                    .hasSize(14)
                    .allMatch(pair -> pair.at("/before/value").isNumber()
                            && pair.at("/after/value").isNumber());
            assertThat(ended.at("/samples/1/drift/0/status").asText())
                    .as(ended.toString())
                    .isEqualTo("FAIL");
            assertThat(Paper.text(
                            server,
                            "/api/v1/exports/campaigns/" + created.get("id").asText() + "/report.pdf"))
                    .contains(
                            "SIMULATED · FAILED",
                            "<b>L-1</b>",
                            "FADING-1:",
                            "Luminance maintenance is",
                            "48 h",
                            "short v1",
                            "Temperature, Stress to 48 h",
                            "Instruments");
            aTranslatedReportNeedsAFont(server, route.replace("/v1/", "/v1/exports/") + "/report.pdf", fonts);
        }
    }

    private static void aTranslatedReportNeedsAFont(Server server, String report, Path fonts) throws IOException {
        assertThat(server.get(report + "?language=ko")
                        .expect(409)
                        .json()
                        .get("detail")
                        .asText())
                .contains("no font", "apt install fonts-wqy-microhei");
        assertThat(server.send(server.request(report + "?language=ko").header("Accept", "text/html"))
                        .expect(409)
                        .text())
                .contains("글꼴이 필요합니다", "fonts-wqy-microhei", "href=\"?language=en");

        Files.copy(Paper.cjkFont(), Files.createDirectory(fonts).resolve("installed-now.ttc"));
        String korean = Paper.text(server, report + "?language=ko");
        assertThat(korean).contains("신뢰성 시험 보고서", "시뮬레이션 · 불합격", "휘도 유지율", "온도, ");
        Paper.assertNoEnglish(korean, "사용한 문서");
    }

    @Test
    void aPersonStartsWhatIsDueAndNothingElse() {
        Server server = Server.sharedDemo();
        String route = ROUTE + "/"
                + server.post(ROUTE, campaign(List.of("CM-1")))
                        .expect(201)
                        .json()
                        .get("id")
                        .asText();
        server.post(ROUTE, campaign(List.of("CM-1"))).expect(409);
        server.post(route + "/start", Map.of()).expect(409);
        server.awaitEnd(server.post(route + "/start", Map.of("serial", "CM-1"))
                .expect(201)
                .json()
                .at("/items/0/id")
                .asText());
        JsonNode due = server.get(route).json().at("/due/0");
        assertThat(List.of(
                        due.get("station").asText(),
                        due.get("slot").asText(),
                        due.at("/stage/id").asText()))
                .containsExactly("chamber-1", "1", "stress-1");

        String stress = server.post(route + "/start", Map.of())
                .expect(201)
                .json()
                .at("/items/0/id")
                .asText();
        JsonNode abandoned = server.post(route + "/abandon", "").expect(200).json();
        assertThat(abandoned.get("verdict").asText()).isEqualTo("INCOMPLETE");
        assertThat(abandoned.get("due")).isEmpty();
        assertThat(server.awaitEnd(stress).get("state").asText()).isEqualTo("STOPPED");
        assertThat(Paper.text(server, route.replace("/v1/", "/v1/exports/") + "/report.pdf"))
                .contains("ABANDONED · NO VERDICT");
    }

    @Test
    void whatWouldStopItLaterIsRefusedAtTheStart() {
        Server server = Server.sharedDemo();
        assertThat(server.post(ROUTE, campaign(List.of("CR-1"), "stressStation", "optical-2"))
                        .expect(422)
                        .text())
                .contains("a climate chamber");
        assertThat(server.post(ROUTE, campaign(List.of("CR-1", " CR-1")))
                        .expect(422)
                        .text())
                .contains("twice");
        assertThat(server.post(ROUTE, campaign(List.of("CR-1"), "recipe", "optical"))
                        .expect(422)
                        .text())
                .contains("no campaign section");
        assertThat(server.post(ROUTE, campaign(List.of())).expect(422).text()).contains("1 to 100 samples");
    }
}
