package io.ninepoint.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.Server;
import io.ninepoint.access.Visitor;
import io.ninepoint.input.Source;
import io.ninepoint.scoring.InternalLimits;
import java.util.List;
import java.util.Map;

/** The gauge studies of {@link EvidenceIT}, on its server. */
record GaugeStudySteps(Server server) {
    private static final String API = "/api/v1/quality/gauge-studies";
    private static final String MODEL = "T650QVJ02.0";
    private static final List<String> STATIONS = List.of("optical-1", "optical-2");

    void crossed() {
        JsonNode before = golden("optical-1", "GRR-A");
        server.post(
                        API,
                        Map.of(
                                "panel",
                                MODEL,
                                "recipe",
                                "bright",
                                "parts",
                                List.of("GRR-A", "grr-a"),
                                "stations",
                                STATIONS,
                                "trials",
                                2))
                .expect(422);
        server.post(
                        API,
                        Map.of(
                                "panel",
                                MODEL,
                                "recipe",
                                "bright",
                                "parts",
                                List.of("GRR-A"),
                                "stations",
                                STATIONS,
                                "trials",
                                2))
                .expect(422);
        Visitor engineer = Visitor.ofDemo(server, "engineer-1");
        String page = engineer.submit(
                        "/quality/gauges",
                        "panel",
                        MODEL,
                        "recipe",
                        "bright",
                        "parts",
                        "GRR-A\n<b>GRR-B\n",
                        "stations",
                        "optical-1",
                        "stations",
                        "optical-2",
                        "trials",
                        "2")
                .expect(303)
                .header("Location");
        String number = page.substring(page.lastIndexOf('/'));
        server.awaitEnd(server.start("optical-1", "GRR-A", MODEL, "bright"));
        assertThat(engineer.get(page).expect(200).text())
                .as("neither an earlier run nor a production run counts")
                .contains("0 of 8 runs", "&lt;b&gt;GRR-B");

        makeRuns(engineer, page, number);
        JsonNode study = results(engineer, page, number);
        draft(engineer, page, study, before);
    }

    private void makeRuns(Visitor engineer, String page, String number) {
        for (int i = 0; i < 8; i++) {
            JsonNode next = server.get(API + number).json().at("/progress/next/0");
            engineer.submit(
                            page + "/start",
                            "station",
                            next.get("station").asText(),
                            "serial",
                            next.get("serial").asText())
                    .expect(303);
            int made = i + 1;
            server.awaitJson(
                    API + number,
                    now -> now.at("/progress/cells").findValues("runs").stream()
                                    .mapToInt(JsonNode::size)
                                    .sum()
                            == made);
        }
    }

    private JsonNode results(Visitor engineer, String page, String number) {
        JsonNode study = server.get(API + number).json();
        double squares = 0;
        for (JsonNode cell : study.at("/progress/cells")) {
            squares += Math.pow(valueOf(cell.at("/runs/0")) - valueOf(cell.at("/runs/1")), 2) / 2;
        }
        assertThat(study.at("/results/0/crossed/anova/3/sumOfSquares").asDouble())
                .isPositive()
                .isCloseTo(squares, within(1e-9));
        golden("optical-1", "GRR-A");
        assertThat(server.get(API + number).json())
                .as("a later run changes nothing")
                .isEqualTo(study);
        engineer.submit(page + "/start", "station", "optical-1", "serial", "GRR-A")
                .expect(422);
        assertThat(engineer.get(page).expect(200).text()).contains("ANOVA", "R chart by station");
        assertThat(Paper.text(
                        server, "/api/v1/exports/gauge-studies" + number + "/report.pdf?check=luminance&tolerance=200"))
                .contains("SIMULATED", "Total Gauge R&R", "<b>GRR-B", "entered manually");

        return study;
    }

    private void draft(Visitor engineer, String page, JsonNode study, JsonNode before) {
        String draft = engineer.submit(page + "/guard-bands", "guard", "luminance")
                .expect(303)
                .header("Location");
        String text = server.get(draft.replace("/workbench/", "/api/v1/versions/") + "/text")
                .expect(200)
                .text();
        double exact = study.at("/results/0/crossed/guardBand").asDouble();
        InternalLimits limits =
                InternalLimits.FORMAT.read(new Source("draft", text)).value();
        assertThat(golden("optical-1", "GRR-A").get("documents"))
                .as("the line keeps its limits")
                .isEqualTo(before.get("documents"));
        assertThat(limits.panels().get(MODEL).get("luminance").guard().doubleValue())
                .isBetween(exact, exact * 1.1);
        assertThat(limits.panels()).containsKey("LC650EGY");
    }

    void typeOneFromEarlierRuns() {
        double sum = 0;
        for (int i = 0; i < 10; i++) {
            sum += golden("optical-2", "TYPE-1").at("/checks/0/value").asDouble();
        }
        JsonNode study = server.post(
                        API,
                        Map.of(
                                "panel",
                                MODEL,
                                "recipe",
                                "bright",
                                "parts",
                                List.of("type-1"),
                                "stations",
                                List.of("optical-2"),
                                "trials",
                                10,
                                "since",
                                "2000-01-01"))
                .expect(200)
                .json();
        String asked =
                "/" + study.at("/progress/plan/number").asInt() + "%s?check=luminance&reference=500&tolerance=200";

        assertThat(study.at("/results/0/typeOne/rating").asText()).isEqualTo("NOT_RATED");
        assertThat(server.get(API + asked.formatted(""))
                        .json()
                        .at("/results/0/typeOne/bias")
                        .asDouble())
                .isCloseTo(sum / 10 - 500, within(1e-9));
        assertThat(Visitor.ofDemo(server, "operator")
                        .get("/quality/gauges" + asked.formatted(""))
                        .expect(200)
                        .text())
                .contains("Cgk", "Run chart");
        assertThat(Paper.text(server, "/api/v1/exports/gauge-studies" + asked.formatted("/report.pdf")))
                .contains("Type 1 study", "Cgk");
        Paper.cjkFont();
        Paper.assertNoEnglish(
                Paper.text(
                        server, "/api/v1/exports/gauge-studies" + asked.formatted("/report.pdf") + "&language=zh-TW"),
                "使用的文件",
                "bright",
                "Type",
                "Cg",
                "Cgk",
                "USL",
                "LSL");
    }

    private JsonNode golden(String station, String serial) {
        return server.awaitEnd(server.start(station, serial, MODEL, "bright", "reference", true));
    }

    private double valueOf(JsonNode run) {
        return server.run(run.asText()).at("/checks/0/value").asDouble();
    }
}
