package io.ninepoint.quality;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.Server;
import io.ninepoint.access.Visitor;
import io.ninepoint.quality.certificate.LogoTest;
import io.ninepoint.web.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Control charts, gauge studies and certificates, on one demo. Each test keeps to a model of its own. */
class EvidenceIT {
    private static final String QUICK = "optical-quick";

    private static Server server;

    @BeforeAll
    static void start(@TempDir Path home) throws IOException {
        Files.writeString(
                Files.createDirectories(home.resolve("recipes")).resolve("bright.yaml"),
                "name: bright\nsteps: [measure: [luminance]]");
        server = Server.demo(home, "--speed", "1000");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void anEngineerExcludesAValueAndFreezesLimitsInTheAuditTrail() {
        String chart = "/api/v1/quality/checks/luminance%s?panel=P650HVN02.5&recipe=bright";
        String decisions = chart.formatted("/decisions");
        List<String> ids = new ArrayList<>();
        for (int i = 0; i < 22; i++) {
            ids.add(server.awaitEnd(
                            server.start("optical-1", (i == 3 ? "DEAD-SPC" : "SPC-") + i, "P650HVN02.5", "bright"))
                    .get("id")
                    .asText());
        }
        server.post(decisions, Map.of("action", "exclude", "run", ids.get(0))).expect(422);
        server.post(decisions + "&units=10", Map.of("action", "freeze", "reason", "too few"))
                .expect(422);
        server.post(decisions, Map.of("action", "exclude", "run", ids.get(0), "reason", "<b>door</b> open"))
                .expect(200);
        JsonNode frozen = server.post(decisions, Map.of("action", "freeze", "reason", "week 12"))
                .expect(200)
                .json();

        assertThat(frozen.at("/control/limits/baseline/units").asInt()).isEqualTo(20);
        assertThat(frozen.at("/control/grossFailures").asInt()).isEqualTo(1);
        assertThat(frozen.at("/spread/count").asInt()
                        + frozen.get("withoutValue").asInt())
                .as("the released fields cover every unit")
                .isEqualTo(22);
        assertThat(server.get(chart.formatted("") + "&units=3&station=optical-1")
                        .json()
                        .at("/control/limits"))
                .isEqualTo(frozen.at("/control/limits"));
        Visitor engineer = Visitor.ofDemo(server, "engineer-1");
        assertThat(engineer.get("/quality/checks?panel=P650HVN02.5&recipe=bright")
                        .expect(200)
                        .text())
                .contains("DEAD-SPC3", "&lt;b&gt;door", "frozen, based on 20 units", "LSL");
        assertThat(engineer.get("/quality?by=shift&recipe=bright").expect(200).text())
                .contains("Shift start");
        server.post(decisions, Map.of("action", "include", "run", ids.get(0))).expect(200);
        JsonNode free = server.post(decisions, Map.of("action", "unfreeze", "reason", "new backlight"))
                .expect(200)
                .json();
        assertThat(free.at("/control/limits").has("baseline")).isFalse();
        assertThat(free.at("/control/spread/count").asInt()).isEqualTo(21);
        assertThat(server.get("/api/v1/audit").text())
                .contains("spc.exclude", "spc.include", "spc.freeze", "spc.unfreeze", "reason: week 12", ids.get(0));
    }

    @Test
    void aGaugeRrIsGuidedToItsReportAndADraftOfLimits() {
        new GaugeStudySteps(server).crossed();
    }

    @Test
    void aTypeOneStudyCanUseEarlierRuns() {
        new GaugeStudySteps(server).typeOneFromEarlierRuns();
    }

    @Test
    void anApprovedCertificateHoldsOnlyWhileItsRecordsDo(@TempDir Path folder) throws Exception {
        String lot = "/api/v1/exports/lot-certificate.pdf?lot=ship";
        String id = test("optical-1", "SHIP-1", "LC650EGY", "ship").get("id").asText();
        String panel = "/api/v1/exports/runs/" + id + "/certificate.pdf";
        test("optical-1", "SHIP-2", "LC650EGY", "ship");
        test("optical-1", "DIM-SHIP-3", "LC650EGY", "ship");
        server.awaitEnd(server.start("optical-1", "SHIP-GOLDEN", "LC650EGY", QUICK, "lot", "ship", "reference", true));
        assertThat(server.post("/api/v1/certificates", Map.of("lot", "ship"))
                        .expect(409)
                        .text())
                .contains("SIMULATED");
        makeReal("ship");
        test("optical-1", "SHIP-SIMULATED", "LC650EGY", "ship");
        assertThat(Paper.text(server, panel))
                .as("a plant with no letterhead does not approve")
                .contains("PASSED")
                .doesNotContain("DRAFT");
        assertThat(server.post("/api/v1/certificates", Map.of("run", id))
                        .expect(409)
                        .text())
                .contains("company name");

        try (Browser browser = new Browser(server)) {
            browser.open("/signin");
            browser.click("button[value=engineer-1]");
            browser.find("#line");
            browser.open("/quality/certificates");
            browser.find("input[name=company]").sendKeys("<i>Acme</i> & Co");
            browser.find("input[name=logo]")
                    .sendKeys(Files.write(folder.resolve("logo.png"), LogoTest.image("png", 120))
                            .toString());
            browser.click("#letterhead button");
            browser.find("input[name=noLogo]");
            assertThat(Paper.text(server, panel)).contains("DRAFT, NOT APPROVED");
            browser.open("/quality/certificates?lot=ship");
            browser.find("input[name=customer]").sendKeys("Order 77");
            browser.click("#approve button");
            browser.awaitText("#review .notice.pass", "C-000001", "engineer-1");
        }
        assertThat(Paper.text(server, lot))
                .contains(
                        "Lot certificate",
                        "<i>Acme</i> & Co",
                        "C-000001",
                        "Order 77",
                        "2 OF 3 PANELS",
                        "DIM-SHIP-3 LC650EGY FAILED",
                        "no warm-up")
                .doesNotContain("GOLDEN", "SIMULATED", "DRAFT");
        for (int i = 0; i < 2; i++) {
            assertThat(server.post("/api/v1/certificates", Map.of("run", id))
                            .expect(200)
                            .json()
                            .get("code")
                            .asText())
                    .isEqualTo("C-000002");
        }
        assertThat(Paper.text(server, panel))
                .contains(
                        "Test certificate",
                        "Certificate no. C-000002",
                        server.run(id).at("/instruments/meter/calibration/due").textValue())
                .doesNotContain("not recorded");

        server.post("/api/v1/units/dispositions", Map.of("serial", "SHIP-1", "action", "hold", "reason", "complaint"))
                .expect(200);
        assertThat(Paper.text(server, panel))
                .contains("not a certificate", "ON HOLD", "no longer valid")
                .doesNotContain("Approved by");
        assertThat(Paper.text(server, lot + "&number=1"))
                .contains("1 OF 3 PANELS", "no longer valid", "DRAFT")
                .doesNotContain("Approved by");
    }

    /** A run on real instruments takes real time, so ended runs of the simulator stand in for them. */
    private static void makeReal(String lot) throws java.sql.SQLException {
        try (var database = server.database();
                var statement = database.createStatement()) {
            statement.execute(
                    "update run_body set record = replace(record, '\"simulated\":true', '\"simulated\":false') where run_id in (select id from run where lot = '"
                            + lot + "')");
            statement.execute("update run set simulated = false where lot = '" + lot + "'");
        }
    }

    private static JsonNode test(String station, String serial, String model, String lot) {
        return server.awaitEnd(server.start(station, serial, model, QUICK, "lot", lot));
    }
}
