package io.ninepoint.web.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.Server;
import io.ninepoint.input.Source;
import io.ninepoint.optics.Readings;
import io.ninepoint.panel.Models;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.quality.Paper;
import io.ninepoint.scoring.Specification;
import io.ninepoint.web.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** A new model and its route, from nothing to the line, in a real browser. The tests follow each other. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class BringUpBrowserIT {
    private static final String MODEL = "NP320";
    private static final String ROUTE = "np320-line";
    private static final String MARKUP = "<img src=x onerror=alert(1)><b>bold</b>";

    @TempDir
    static Path home;

    private static Server server;
    private static Browser browser;

    @BeforeAll
    static void start() {
        Browser.assumeInstalled();
        server = Server.demo(home, "--speed", "1000");
        browser = new Browser(server);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
        if (server != null) {
            server.close();
        }
    }

    @AfterEach
    void noScriptFailed() {
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    @Order(1)
    void oneEngineerWritesAModelAndItsRouteAndAnotherReleasesThem() throws IOException {
        become("engineer-1");
        browser.open("/workbench");
        browser.click("a[href='/workbench/panels/new']");
        replace("MY-MODEL", MODEL);
        replace(
                "# label: { pattern: 'AB[0-9]{10}', description: AB and 10 digits }",
                "label: { pattern: '[A-Z]+-NP[0-9]', description: ends in NP and a digit }");
        replace("1920x1080@60", "1366x768@60");
        replace("min: 22.8, typ: 24, max: 25.2", "min: 26, typ: 2, max: 28");
        browser.awaitText("#findings", "Line", "min, typ, max");
        replace("26, typ: 2,", "26, typ: 27,");
        browser.awaitText("#plan", "Total", "No station", "1366x768@60");
        assertThat(browser.texts("#plan .points .number")).hasSize(9);
        replace(
                "bits: 8",
                "bits: 8\nlayout: 13\npictures: {box: {colour: black, background: grey 128, boxes: [{width: 1/3, height: 1/3}]}}"
                        + "\nchecks: {crosstalk: {formula: crosstalk, pictures: [grey 128, box], points: 2, denominator: first}}");
        replace("max: 1.33 }", "max: 1.6 }");
        browser.awaitText("#plan .drawing", "thirteen 1 to 13", "box");
        assertThat(browser.texts("#plan .points .number")).hasSize(13);
        browser.click("[href='#dry-run']");
        browser.click("#dry-run button");
        browser.awaitText("#dry-run", "The dry run finished", "Simulated " + MODEL);
        assertThat(browser.texts("#dry-run .badge.fail")).isEmpty();
        save("From the data sheet");

        browser.open("/workbench");
        browser.click("a[href='/workbench/routes/new']");
        replace("my-route", ROUTE);
        replace("recipe: burn-in-4h", "recipe: burn-in-4h, stations: [rack-1]");
        browser.awaitText("#plan", MODEL, "1. burn-in-4h", "2. optical-quick", "has no released version");
        save("Burn-in, then optics");

        become("engineer-2");
        browser.open("/workbench/routes/" + ROUTE + "/1");
        browser.click("#release");
        browser.awaitText(".notice.fail", MODEL, "has no released version");
        browser.open("/workbench/panels/" + MODEL + "/1");
        browser.click("#release");
        browser.awaitText("h1", MODEL + " v1", "Released");
        browser.open("/workbench/routes/" + ROUTE + "/1");
        browser.awaitText("#plan .able", "optical-1", "optical-2");
        browser.click("#release");
        browser.awaitText("h1", ROUTE + " v1", "Released");

        try (Stream<Path> files = Files.walk(home.resolve("recipes"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> file.getFileName().toString()))
                    .containsExactly("example-plant.yaml");
        }
    }

    @Test
    @Order(2)
    void anOperatorTakesAGoodAndABadPanelThroughItByScanningAlone() {
        become("operator");
        browser.open("/stations/optical-1");
        scan("GOOD-NP1");
        browser.awaitText("#reply", "Not started", "4-hour burn-in at Burn-in rack 1");

        browser.open("/stations/rack-1");
        List.of("1", "GOOD-NP1", "2", "DIM-NP2").forEach(BringUpBrowserIT::scan);
        browser.awaitText(".slot.pass", "GOOD-NP1");
        browser.awaitText(".slot.pass", "DIM-NP2");

        browser.open("/stations/optical-1");
        scan("good-np1");
        browser.awaitText(".verdict.pass", "good-np1", "The route " + ROUTE + " is complete", MODEL);
        scan("DIM-NP2");
        browser.awaitText(".verdict.fail", "DIM-NP2", "Luminance", "Attempts left: 1");
        scan("DIM-NP2");
        browser.awaitText("#reply", "tested before");
        scanToConfirm("DIM-NP2");
        browser.awaitText(".verdict.fail", "No attempts are left");
        scan("DIM-NP2");
        browser.awaitText("#reply", "is on hold");

        become("engineer-1");
        browser.open("/quality/routes");
        browser.until(() -> {
            browser.driver().navigate().refresh();
            assertThat(browser.texts("#units a")).containsExactly("DIM-NP2");
        });
        browser.awaitText("[data-route]", "Rolled throughput yield", "50.0 %");
        browser.click("#units a");
        browser.awaitText("#unit-status", "On hold", MODEL);
        browser.click("[value=scrap]");
        browser.find("#disposition textarea").sendKeys(MARKUP);
        browser.click("#disposition button");
        browser.awaitText("#unit-status", "Scrapped");
        browser.awaitText(".history li", "Scrap", "engineer-1", MARKUP);
    }

    @Test
    @Order(4)
    void aPassBesideAnOpenFailureIsNotGreen() {
        server.awaitEnd(server.start("optical-2", "DIM-FREE", "T650QVJ02.0", "optical-line"));
        become("operator");
        browser.open("/stations/rack-1?slot=9");
        browser.choose("panel", "T650QVJ02.0");
        browser.choose("recipe", "burn-in-4h");

        scan("DIM-FREE");
        browser.awaitText("#reply", "open failure", "Failed Production optical test at Optical station 2", "Luminance");
        scanToConfirm("DIM-FREE");
        browser.awaitText(".slot.warn", "DIM-FREE", "Passed this test only");
        browser.click(".slot.warn");
        browser.awaitText(".verdict.warn", "Failed Production optical test at Optical station 2");
    }

    private static void scan(String label) {
        browser.type(label, Keys.ENTER);
    }

    /** A second scan that comes at once is taken for a bounce. */
    private static void scanToConfirm(String label) {
        Object warned = browser.script("return performance.now()");
        browser.until(() -> assertThat(browser.script("return performance.now() - arguments[0] > 900", warned))
                .isEqualTo(true));
        scan(label);
    }

    @Test
    @Order(5)
    void theModelsOwnPointsAndChecksReachEveryRecord() throws IOException {
        server.awaitEnd(server.start("rack-1", "NP-FIRST", MODEL, "burn-in-4h"));
        String id = server.start("optical-1", "NP-FIRST", MODEL, "optical-quick");
        JsonNode run = server.awaitEnd(id);
        assertThat(run.get("verdict").asText()).isEqualTo("PASS");
        browser.open("/runs/" + id);
        browser.awaitText(".map", "White at 13 points");
        assertThat(browser.texts(".map .value")).hasSize(13);
        assertThat(Paper.text(server, "/api/v1/exports/runs/" + id + "/certificate.pdf"))
                .contains("White at 13 points", "crosstalk");
        server.awaitJson(
                "/api/v1/quality/checks/crosstalk?panel=" + MODEL + "&recipe=optical-quick",
                study -> study.path("points").size() == 3);
        browser.until(() -> assertThat(server.get("/q/metrics").text())
                .containsPattern("ninepoint_check_value\\{check=\"crosstalk\""));

        PanelModel model = PanelModel.FORMAT
                .read(new Source(
                        "panel",
                        server.get("/api/v1/runs/" + id + "/documents/panel").text()))
                .value();
        Readings exported = Models.readings(
                server.get("/api/v1/exports/runs/" + id + "/readings.csv")
                        .text()
                        .replace("\uFEFF", ""),
                model,
                8,
                null);
        assertThat(new Specification(model, null).scoreAll(exported))
                .hasSize(15)
                .allSatisfy(check -> assertThat(run.get("checks"))
                        .anyMatch(stored -> stored.get("id").asText().equals(check.id())
                                && check.value().equals(stored.get("value").asDouble())));
    }

    @Test
    @Order(3)
    void retiringLimitsShowsWhatItLoosensAsksWhyAndRaisesAnAlert() {
        become("engineer-1");
        browser.open("/workbench/limits/example-plant/1");
        browser.click("#retire");
        browser.awaitText("#ask-retire tr", "LC650EGY", "luminance min", "1600", "none");
        browser.find("#ask-retire [name=reason]").sendKeys(MARKUP, Keys.ENTER);
        browser.awaitText("h1", "Retired");

        become("engineer-2");
        browser.awaitText(".attention", "example-plant v1", "engineer-1 retired");
        browser.click(".attention a[href='/workbench']");
        browser.awaitText(".change-alert", MARKUP, "LC650EGY luminance min: 1600");
        assertThat(browser.texts("main img, main b")).isEmpty();
        browser.click(".change-alert button");
        browser.awaitGone(".change-alert");
        browser.open("/");
        assertThat(browser.find("#line").getText()).doesNotContain("example-plant");
    }

    private static void become(String account) {
        browser.open("/signin");
        browser.click("button[value=" + account + "]");
        browser.find("#line, #scan");
    }

    /** Selects the words in the editor, and types over them. */
    private static void replace(String words, String by) {
        browser.find(".painted div");
        assertThat(browser.script("""
                const text = document.querySelector('textarea');
                const at = text.value.indexOf(arguments[0]);
                text.focus();
                text.setSelectionRange(at, at + arguments[0].length);
                return at >= 0""", words)).as(words).isEqualTo(true);
        browser.type(by);
    }

    private static void save(String note) {
        browser.find("[name=note]").sendKeys(note, Keys.ENTER);
        browser.awaitText("h1", "v1", "Draft");
    }
}
