package io.ninepoint.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.simulator.port.LinkFault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The operator's screens in Chromium, on a real server with simulated instruments behind it. */
class FloorIT extends FloorFixture {
    @Test
    void aScannerAloneTakesPanelsToTheirVerdicts() {
        setUp("bench", "optical-quick");
        browser.awaitText(".ready", "请扫描面板标签");
        browser.click("input[name=lot]");
        browser.type("LOT-7", Keys.ENTER, "  GOOD-1 ", Keys.ENTER);
        browser.awaitText(".verdict.pass", "PASS", "GOOD-1");
        browser.awaitText(".values", "Luminance", "cd/m²");
        browser.type("DIM-1", Keys.TAB);
        browser.awaitText(".verdict.fail", "FAIL", "DIM-1", "below the manufacturer's minimum of 360 cd/m²");
        browser.awaitText(".recent .pass", "GOOD-1");
        browser.awaitText("#status", "50 %", "1 of 2 passed");

        browser.script("localStorage.clear()");
        browser.open("/stations/bench");
        browser.type("DIM-1", Keys.ENTER);
        browser.awaitText(".reply", "tested before", "Fail", "Luminance");
        assertThat(browser.texts(".verdict")).as("an earlier panel's verdict").isEmpty();
        assertThat(runsOf("DIM-1")).hasSize(1);
        pressEnterUntil(() -> runsOf("DIM-1").size() == 2);
        browser.awaitText(".verdict.fail", "Attempt 2");
        assertThat(runsOf("DIM-1").get(0).get("lot").asText()).isEqualTo("LOT-7");
        assertThat(runsOf("DIM-1").get(0).get("operator").asText()).isEqualTo("operator");

        browser.click(".verdict a");
        browser.awaitText("#checks tr.fail", "Luminance", "≥ 360 cd/m²", "Manufacturer");
        assertThat(browser.texts(".panel-figure .value")).hasSize(9);
        assertThat(browser.texts(".plot")).hasSize(2);
        browser.open("/runs?serial=&lot=LOT-7&verdict=PASS&station=bench&from="
                + LocalDate.now().minusDays(1) + "&to=" + LocalDate.now());
        assertThat(browser.texts("tbody .serial")).containsExactly("GOOD-1");
        browser.open("/runs?lot=LOT-7&to=" + LocalDate.now().minusDays(2));
        browser.awaitText(".empty", "No run matches");
        browser.open("/");
        browser.awaitText(".tile[href$=bench]", "Fail", "1 of 2 passed");
    }

    @Test
    void aWrongLabelAndADoubleScanStartNothingAndStopEndsTheRun() {
        setUp("spare", "patient");
        browser.choose("panel", "P650QVN05.0");
        browser.type("ODD-1", Keys.ENTER, Keys.ENTER);
        browser.awaitText(".reply", "does not match the model", "12 letters or digits");
        assertThat(runsOf("ODD-1")).isEmpty();

        String label = "A1B2C3D4E5F6-000001";
        browser.type(label, Keys.ENTER);
        browser.awaitText(".working", label, "Warm-up", "23 h");
        browser.type(label, Keys.ENTER);
        browser.awaitText(".reply", "Scanned twice");
        browser.click(".halt");
        browser.awaitText(".verdict.stop", "STOPPED", "Stopped by operator", "has not passed");
        assertThat(runsOf(label))
                .singleElement()
                .satisfies(run -> assertThat(run.get("state").asText()).isEqualTo("STOPPED"));
    }

    @Test
    void enterSaysDoneButOnlyAChoiceJudges() {
        setUp("manual", "by-hand");
        browser.type("HAND-1", Keys.ENTER);
        browser.awaitText(".prompt", "Wipe the <b>glass</b>");
        browser.open("/");
        browser.click(".attention .wait a");
        browser.find(".prompt");
        browser.type(Keys.ENTER);
        browser.awaitText(".prompt", "point 5");
        browser.awaitText(".panel-figure .wanted", "5");
        pressEnterUntil(() -> browser.texts(".prompt h2").contains("Is it even?"));
        browser.open("/stations/manual");
        browser.type(Keys.ENTER, "MURA", Keys.ENTER);
        browser.awaitText(".verdict.fail", "defect Mura, seen by operator");
    }

    @Test
    void aGuidedTestKeepsItsRemarkAndAnUploadIsJudged() {
        setUp("spare", "dropped");
        browser.type("CARTON-1", Keys.ENTER);
        browser.find(".prompt [name=remark]").sendKeys("corner <i>dented</i>", Keys.ENTER);
        answer("fail");
        browser.awaitText(".verdict.fail", "recorded by operator: corner <i>dented</i>");

        setUp("spare", "scope");
        browser.type("SCOPE-1", Keys.ENTER);
        browser.until(() -> {
            browser.script("document.querySelector('.prompt [value=done]')?.click()");
            assertThat(browser.texts(".reply")).singleElement().asString().contains("files");
        });
        browser.find(".prompt [type=file]")
                .sendKeys(Path.of("docs/examples/synthetic-five-levels.csv")
                        .toAbsolutePath()
                        .toString());
        answer("done");
        browser.click(".verdict.pass a");
        browser.awaitText("#checks", "Response time");
        assertThat(fetch(browser.find("a[href*='file?']").getAttribute("href"))).startsWith("# SYNTHETIC");
    }

    @Test
    void aRackIsLoadedSlotBySlotAsFastAsAHandCanScan() {
        setUp("rack", "burn-in-24h");
        browser.type("RACK-0", Keys.ENTER);
        browser.awaitText(".reply", "Scan the slot first");
        browser.type("rack/3", Keys.ENTER, "RACK-3", Keys.ENTER, "1", Keys.TAB, "RACK-1", Keys.TAB);
        browser.awaitText(".slot.run[data-slot='3']", "RACK-3", " h ");
        browser.awaitText(".slot.run[data-slot='1']", "RACK-1");
        browser.click(".slot[data-slot='2']");
        browser.awaitText("#ask", "slot 2");
        browser.type("SHORT-2", Keys.ENTER);
        browser.awaitText(".slot.fail[data-slot='2']", "SHORT-2", "Fail", "current");
        assertThat(runsOf("RACK-0")).isEmpty();

        browser.click(".slot[data-slot='3']");
        browser.click(".halt");
        browser.awaitText(".confirm", "RACK-3", "cannot be resumed");
        assertThat(runsOf("RACK-3").get(0).has("endedAt")).isFalse();
        browser.click(".confirm .danger");
        browser.awaitText(".verdict.stop", "RACK-3");
        assertThat(runsOf("RACK-1").get(0).has("endedAt")).isFalse();
    }

    @Test
    void aChamberShowsSetAndMeasuredValuesForTheChosenTest() {
        setUp("oven", "reliability");
        browser.choose("test", "hot-operation");
        browser.type("1", Keys.ENTER, "OVEN-1", Keys.ENTER);
        browser.awaitText(".chamber", "set 50 °C");
        browser.until(
                () -> assertThat(browser.find(".chamber strong").getText()).matches("[3-5]\\d\\.\\d °C"));
        assertThat(runsOf("OVEN-1").get(0).get("test").asText()).isEqualTo("hot-operation");
    }

    @Test
    void anEquipmentFaultIsNoVerdictAndTheDoctorFindsIt() {
        stations.get("faulty").inject("meter", LinkFault.SILENT, Integer.MAX_VALUE);
        setUp("faulty", "optical-quick");
        browser.type("UNLUCKY-1", Keys.ENTER);
        browser.awaitText(".trouble", "Equipment fault", "What to do", "UNLUCKY-1 has no verdict");
        assertThat(browser.texts(".verdict, .fail")).isEmpty();
        browser.click(".trouble .button");
        browser.click("#doctor");
        browser.awaitText("#instruments tr", "meter", "Fault", "Check that the instrument is on");
        assertThat(fetch("/stations/faulty/traces/meter?download=true")).contains("call identify");
        browser.open("/");
        browser.awaitText(".attention .fault", "faulty", "Meter");
        browser.awaitText(".attention .warn", "spare", "calibration due " + CALIBRATION_DUE);
    }

    @Test
    void markupInASerialOrALotIsTextOnEveryPage() {
        String serial = "<img src=x id=hit>'\"&amp;/../{t:stop}";
        String lot = "\"><b id=hit>lot";
        setUp("spare", "optical-quick");
        browser.click("input[name=reference]");
        browser.find("input[name=lot]").sendKeys(lot, Keys.ENTER);
        browser.type(serial, Keys.ENTER);
        showsAsText(".verdict", serial);
        browser.type(serial, Keys.ENTER);
        showsAsText(".reply", serial);
        browser.script("localStorage.clear()");
        browser.open("/stations/spare");
        assertThat(browser.find("input[name=lot]").getAttribute("value")).isEqualTo(lot);
        browser.click(".verdict a");
        showsAsText(".facts", lot);
        browser.click("a[href^='/serials']");
        showsAsText(".history", lot);
        showsAsText("h1", serial);
        browser.open("/runs?lot=" + Formats.inUrl(lot));
        showsAsText("tbody", serial);
        browser.open("/stations/spare/instruments");
        showsAsText("h2", serial);
        browser.open("/");
        showsAsText(".tile", serial);
        browser.open("/serials?serial=" + Formats.inUrl(lot));
        showsAsText(".empty", "<b id=hit>");
        server.start("shelf", serial, MODEL, "burn-in-24h", "slot", "2");
        browser.open("/stations/shelf");
        showsAsText(".slot", serial);
        browser.open("/stations/shelf?slot=2");
        showsAsText(".working", serial);
    }

    @Test
    void anOpenPageSaysItIsStaleAndCarriesOnAfterARestart() {
        String id = server.start("shelf", "SOAK-1", MODEL, "burn-in-24h", "slot", "1");
        server.awaitRun(id, run -> run.get("exposureSeconds").asDouble() > 120);
        browser.open("/stations/shelf?slot=1");
        browser.script("window.neverReloaded = true");
        server.kill();
        browser.awaitText("#stale", "no connection");
        server.restartInPlace();
        browser.awaitGone("#stale");
        browser.awaitText(".working.run .facts", "Gaps\n1");
        assertThat(browser.script("return window.neverReloaded")).isEqualTo(true);
        browser.open("/runs/" + id);
        browser.awaitText(".legend", "Gap, not counted");
    }

    @Test
    void afterALongGapAPersonDecidesWithARemark() {
        String id = server.start("kiln", "SOAK-2", MODEL, "touchy", "slot", "1");
        server.awaitRun(id, run -> run.get("exposureSeconds").asDouble() > 0);
        browser.open("/stations/kiln?slot=1");
        stations.get("kiln").chamber().alarm(true);
        browser.awaitText(".prompt", "The interrupted time is not counted");
        stations.get("kiln").chamber().alarm(false);
        browser.find(".prompt [name=remark]").sendKeys("door shut again");
        answer("continue");
        browser.find(".working.run");
        browser.open("/runs/" + id);
        browser.awaitText("table", "continue, decided by operator: door shut again");
    }

    /** A press too soon after the last is taken for a bounce, so it is repeated. */
    private void answer(String choice) {
        browser.until(() -> {
            browser.script("document.querySelector(arguments[0])?.click()", ".prompt [value=" + choice + "]");
            assertThat(browser.texts(".prompt")).isEmpty();
        });
    }

    private void pressEnterUntil(BooleanSupplier done) {
        browser.until(() -> {
            browser.type(Keys.ENTER);
            assertThat(done.getAsBoolean()).isTrue();
        });
    }

    private void showsAsText(String selector, String text) {
        browser.awaitText(selector, text);
        assertThat(browser.script("return document.querySelector('#hit')")).isNull();
    }

    private String fetch(String address) {
        return (String) browser.script("return fetch(arguments[0]).then(reply => reply.text())", address);
    }

    @Test
    void aDefectCanBeNamedInChineseAndAStationRenamedDuringARun() throws IOException {
        Path file = server.home().resolve("stations/shelf.yaml");
        String unnamed = Files.readString(file);
        String id = server.start("shelf", "NAMED-1", MODEL, "named", "slot", "1", "lot", "named");
        server.awaitRun(id, run -> run.has("prompt"));
        try {
            replace(file, unnamed + "title: { zh-Hans: 老化架甲 }\n");
            browser.until(() -> {
                browser.open("/language?to=zh-Hans&next=" + Formats.inUrl("/stations/shelf"));
                assertThat(browser.texts(".station-head h1"))
                        .singleElement()
                        .asString()
                        .contains("老化架甲", "shelf");
            });
            browser.open("/stations/shelf?slot=1");
            browser.awaitText(".prompt", "画面是否干净？", "亮点", "<b>划伤</b>");
            // A button ignores a press that comes too soon after the prompt, so it is repeated.
            browser.until(() -> {
                browser.script("document.querySelector('.prompt [value=亮点]')?.click()");
                assertThat(runsOf("NAMED-1").at("/0/state").asText()).isEqualTo("FINISHED");
            });
            browser.awaitText(".verdict.fail", "亮点", "<i>目检</i>");
        } finally {
            browser.open("/language?to=en&next=/");
            replace(file, unnamed);
        }
        JsonNode run = server.get("/api/v1/runs/" + id).json();
        assertThat(run.get("recipe").asText()).isEqualTo("named");
        assertThat(run.at("/titles/recipe/en").asText()).isEqualTo("Look");
        assertThat(run.get("titles").has("station"))
                .as("the station had no title when the run began")
                .isFalse();
        assertThat(run.findValuesAsText("defect")).containsExactly("亮点");
        browser.until(() -> {
            browser.open("/stations/shelf");
            assertThat(browser.texts(".station-head h1")).containsExactly("shelf");
        });
    }

    /** The server must never read half of the file. */
    private static void replace(Path file, String text) throws IOException {
        Files.move(Files.writeString(file.resolveSibling(".next"), text), file, StandardCopyOption.ATOMIC_MOVE);
    }
}
