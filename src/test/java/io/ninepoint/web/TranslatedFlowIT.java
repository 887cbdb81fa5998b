package io.ninepoint.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.Server;
import io.ninepoint.input.Document;
import io.ninepoint.panel.Panels;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.SimulatedLine;
import io.ninepoint.simulator.SimulatedStation;
import io.ninepoint.simulator.port.LinkFault;
import io.ninepoint.time.SystemClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** An operator's whole flow on the shipped recipes, with no English on any page. It has its own server, so no other test's names show. */
class TranslatedFlowIT {
    private static final String MODEL = "T650QVJ02.0";
    private static final String PASSWORD = "a long enough password";

    /** The flow is walked in the last. */
    private static final List<String> LANGUAGES = List.of("ko", "zh-Hant", "zh-Hans");

    /** Each English text, and the first page that had it. */
    private final Map<String, String> found = new LinkedHashMap<>();

    private Server server;
    private Browser browser;
    private EnglishWords english;

    @Test
    void anOperatorReadsNoEnglish(@TempDir Path home) throws IOException {
        Browser.assumeInstalled();
        try (SimulatedLine instruments = new SimulatedLine(
                new SystemClock(1000),
                Panels.shipped().stream().map(Document::value).toList(),
                home.resolve("ports"))) {
            add(instruments, Layout.optical("bench-1"), home);
            add(instruments, Layout.rack("rack-1", 2), home);
            add(instruments, Layout.rack("chamber-1", 2).withChamber("espec"), home);
            add(instruments, Layout.optical("bench-2").withTimeout(Duration.ofMillis(300)), home)
                    .inject("meter", LinkFault.SILENT, Integer.MAX_VALUE);
            try (Server started = Server.serve(home);
                    Browser opened = new Browser(started)) {
                server = started;
                browser = opened;
                // A list of recipes has each one's id after its display name, and the test's token is a user.
                List<String> names = new ArrayList<>(
                        server.get("/api/v1/recipes").json().get("items").findValuesAsText("name"));
                names.add("token:environment");
                english = new EnglishWords(names);
                signIn();
                passAndFail();
                answerAPromptAndStop();
                meetAnEquipmentFault();
                loadARack();
                followACampaign();
                lookUpRecords();
                assertThat(browser.errors()).isEmpty();
            }
        }
        assertThat(found).as("English texts").isEmpty();
    }

    private static SimulatedStation add(SimulatedLine instruments, Layout layout, Path home) throws IOException {
        SimulatedStation station = instruments.add(layout);
        Files.writeString(
                Files.createDirectories(home.resolve("stations")).resolve(layout.id() + ".yaml"),
                station.stationYaml());
        return station;
    }

    private void signIn() {
        server.post("/api/v1/people", Map.of("name", "op-1", "role", "operator", "password", PASSWORD))
                .expect(201);
        browser.open("/signin");
        assertThat(english.on(browser)).as("the same search on an English page").contains("Sign in", "Language");
        checkInEveryLanguage("/signin");
        browser.find("input[name=name]").sendKeys("op-1");
        browser.find("input[name=password]").sendKeys("not the password", Keys.ENTER);
        check(".notice.fail");
        browser.signIn("op-1", PASSWORD);
        check("#line");
    }

    private void passAndFail() {
        setUp("bench-1", "optical-quick");
        check(".ready");
        browser.type("GOOD-1", Keys.ENTER);
        browser.awaitText(".verdict.pass", "合格", "GOOD-1");
        check(".verdict");
        browser.type("DIM-1", Keys.ENTER);
        browser.awaitText(".verdict.fail", "不合格", "亮度");
        check(".verdict");
        browser.type("DIM-1", Keys.ENTER);
        check(".reply [data-action=confirm]");

        setUp("bench-1", "optical-quick");
        browser.choose("panel", "P650QVN05.0");
        browser.click("h1");
        browser.type("ODD-1", Keys.ENTER);
        browser.awaitText(".reply", "ODD-1");
        check(".reply");
    }

    private void answerAPromptAndStop() {
        setUp("bench-1", "optical-visual");
        browser.type("LOOK-1", Keys.ENTER);
        browser.find(".prompt [value=bright-dot]");
        checkInEveryLanguage("/stations/bench-1");
        browser.open("/");
        check(".attention .wait");
        browser.open("/stations/bench-1");
        // A button ignores a press that comes too soon after another, so it is repeated.
        browser.until(() -> {
            browser.script("document.querySelector('.prompt [value=bright-dot]')?.click()");
            assertThat(runOf("LOOK-1").get("verdict").asText()).isEqualTo("FAIL");
        });
        check(".prompt [value=mura]");
        browser.click(".halt");
        browser.awaitText(".verdict", "亮点", "op-1");
        check(".verdict");
    }

    private void meetAnEquipmentFault() {
        setUp("bench-2", "optical-quick");
        browser.type("GOOD-2", Keys.ENTER);
        browser.awaitText(".trouble", "设备故障", "处理方法");
        check(".trouble");
        checkInEveryLanguage("/stations/bench-2/instruments");
        browser.click("#doctor");
        browser.awaitText("#instruments", "请");
        check("#instruments");
        browser.open("/stations/bench-2/traces/meter");
        check("pre");
    }

    private void loadARack() {
        setUp("rack-1", "burn-in-24h");
        browser.type("1", Keys.ENTER, "RACK-1", Keys.ENTER);
        browser.awaitText(".slot[data-slot='1']", "RACK-1");
        browser.type("2", Keys.ENTER, "SHORT-2", Keys.ENTER);
        check(".slot.fail[data-slot='2']");
        // This soak outlasts the test, however slow the machine is.
        String soak = server.start(
                "chamber-1", "HOT-1", MODEL, "reliability", "slot", "1", "test", "hot-operation", "hours", 5000);
        browser.open("/stations/chamber-1?slot=1");
        browser.click(".halt[popovertarget]");
        check(".confirm");
        browser.click(".confirm .danger");
        check(".verdict.stop");
        browser.open("/runs/" + soak);
        check(".summary.stop");
    }

    private void followACampaign() {
        String campaign = "/campaigns/"
                + server.post(
                                "/api/v1/campaigns",
                                Map.of(
                                        "panel",
                                        MODEL,
                                        "lot",
                                        "L-1",
                                        "recipe",
                                        "reliability",
                                        "test",
                                        "hot-operation",
                                        "samples",
                                        List.of("DIM-3", "GOOD-3"),
                                        "opticalStation",
                                        "bench-1",
                                        "stressStation",
                                        "chamber-1"))
                        .expect(201)
                        .json()
                        .get("id")
                        .asText();
        browser.open(campaign);
        check("#due");
        browser.click("#due button");
        browser.awaitText("#campaign .notice.fail", "DIM-3");
        checkInEveryLanguage(campaign);
        browser.open("/campaigns");
        check("table");
        checkInEveryLanguage("/");
    }

    private void lookUpRecords() {
        checkInEveryLanguage("/runs");
        checkInEveryLanguage("/runs/" + runOf("DIM-1").get("id").asText());

        List<String> others = new ArrayList<>(List.of(
                "/serials?serial=DIM-1",
                "/runs?lot=L-2",
                "/runs?verdict=1",
                "/runs/0",
                "/0",
                "/workbench",
                "/password"));
        List.of("LOOK-1", "GOOD-2", "RACK-1", "SHORT-2")
                .forEach(serial -> others.add("/runs/" + runOf(serial).get("id").asText()));
        for (String path : others) {
            browser.open(path);
            check("main");
        }
    }

    private void setUp(String station, String recipe) {
        browser.open("/stations/" + station);
        browser.choose("panel", MODEL);
        browser.choose("recipe", recipe);
        browser.click("h1");
    }

    private JsonNode runOf(String serial) {
        return server.get("/api/v1/runs?serial=" + serial).json().at("/items/0");
    }

    /** The whole page, once this element is on it. */
    private void check(String selector) {
        browser.find(selector);
        english.on(browser)
                .forEach(text -> found.putIfAbsent(text, browser.driver().getCurrentUrl()));
    }

    private void checkInEveryLanguage(String path) {
        for (String language : LANGUAGES) {
            browser.open("/language?to=" + language + "&next=" + Formats.inUrl(path));
            check("html[lang=" + language + "] main");
        }
    }
}
