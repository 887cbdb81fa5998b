package io.ninepoint.web.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.Server;
import io.ninepoint.web.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The engineer's way through the workbench, in a real browser. */
class WorkbenchBrowserIT {
    private static final String MARKUP = "<img src=x onerror=alert(1)></textarea><b>bold</b>";

    private static Server server;
    private static Browser browser;

    @BeforeAll
    static void start() {
        Browser.assumeInstalled();
        server = Server.sharedDemo();
        browser = new Browser(server);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void noScriptFailedAndNoMarkupTookEffect() {
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void editRefuseSelfApprovalApproveAndRun() {
        becomeDemo("engineer-1");
        browser.open("/workbench");
        browser.click("a[href='/workbench/recipes/new']");
        write("name: reviewed\ndescription: " + MARKUP + "\nsteps:\n- measure: [luminanse]");
        browser.awaitText("#findings", "Line 4", "luminanse", "luminance");
        assertThat(browser.texts(".painted .bad")).containsExactly("- measure: [luminanse]");
        new Actions(browser.driver())
                .moveToElement(browser.find(".painted .bad"))
                .click()
                .perform();
        assertThat(
                        browser.script(
                                "const text = document.querySelector('textarea'); return text.value.slice(0, text.selectionStart).split('\\n').length"))
                .as("the line of the caret, after a click on the marked line")
                .isEqualTo(4L);
        browser.click("#save button");
        browser.awaitText("#refusal", "Not saved", "line 4");

        browser.find("textarea").sendKeys(Keys.END, Keys.BACK_SPACE, Keys.BACK_SPACE, Keys.BACK_SPACE, "ce]");
        browser.awaitText("#plan", "Measure", "Total", "no warm-up");
        browser.awaitGone(".painted .bad");
        browser.click("[href='#dry-run']");
        browser.click("#dry-run button");
        browser.awaitText("#dry-run", "The dry run finished", "Luminance");
        browser.find("[name=note]").sendKeys(MARKUP, Keys.ENTER);

        browser.click("#release");
        browser.awaitText(".notice.fail", "You cannot release your own draft");
        browser.open("/workbench/recipes/reviewed/1");
        browser.click(".notice.wait a");
        browser.click("button[value=engineer-2]");
        showsAsText(".diff");
        showsAsText(".versions");
        browser.click("#release");
        browser.awaitText("h1", "reviewed v1", "Released");

        browser.open("/stations/optical-2");
        browser.choose("panel", "P650QVN05.0");
        browser.choose("recipe", "reviewed");
        browser.find("[name=serial]").sendKeys("REVIEWED0001-000001", Keys.ENTER);
        String id = server.awaitJson(
                        "/api/v1/runs?serial=REVIEWED0001-000001",
                        page -> !page.get("items").isEmpty())
                .at("/items/0/id")
                .asText();
        JsonNode run = server.awaitEnd(id);
        assertThat(Stream.of("recipe", "verdict", "operator")
                        .map(key -> run.get(key).asText()))
                .containsExactly("reviewed", "PASS", "engineer-2");

        browser.open("/workbench");
        showsAsText(".entries");
        browser.open("/admin/audit?q=reviewed");
        showsAsText(".trail");
        browser.open("/workbench/recipes/reviewed/1/edit");
        showsAsText(".painted");
        write("name: '" + MARKUP + "'\nsteps: [{measure: [cct]}]");
        browser.awaitText("#findings", "Line 1", "<img");
        assertThat(browser.texts("main img, main b")).isEmpty();
    }

    @Test
    void aNewcomerReachesAStationInOneClickAndABadgeHandsItOver() {
        server.post(
                        "/api/v1/people",
                        Map.of("name", "late-shift", "fullName", MARKUP, "role", "operator", "badge", "B-7"))
                .expect(201);
        browser.open("/signin");
        browser.driver().manage().deleteAllCookies();

        browser.open("/");
        browser.click("button[value=operator]");
        browser.find("[name=serial]");
        browser.click(".account a");
        browser.find("[name=badge]");
        browser.until(() -> assertThat(browser.script("return document.readyState + document.activeElement.name"))
                .isEqualTo("completebadge"));
        browser.type("B-7", Keys.TAB);

        browser.awaitText(".account", "late-shift");
        assertThat(browser.driver().getCurrentUrl()).endsWith("/stations/optical-1");
        becomeDemo("administrator");
        browser.open("/admin");
        showsAsText("table");
    }

    @Test
    void aDroppedFileIsScoredAndDrawnAndMakesNoRun() throws IOException {
        becomeDemo("engineer-1");
        browser.open("/quality");
        browser.click("a[href='/quality/files']");
        awaitFilePage();
        browser.choose("panel", "P650QVN05.0");
        // Greys of a gamma of 3.
        drop("ramp.csv", "level,lv,Haze\n0,0.125\n51,4.125\n102,32.125\n255,500.125");
        browser.awaitText("#result .notice.fail", "Not judged", "ramp.csv", "--bits 8");
        browser.choose("bits", "8");
        browser.awaitText("#checks tr.fail", "Gamma", "3.0");
        browser.awaitText("#result .notice.warn", "Haze");
        browser.find("#result .plot");

        drop("lot.csv", "SN,P1,P5,Black\nFILE-ONLY-1,480,500,0.125\n" + MARKUP + ",480,500,0.5");
        browser.awaitText("#result .summary.fail", MARKUP, "Contrast");
        browser.click("#batch button[value='0']");
        browser.awaitText("#result .summary.unknown", "FILE-ONLY-1");
        assertThat(browser.texts("#result img")).isEmpty();
        assertThat(server.get("/api/v1/runs?serial=FILE-ONLY-1").json().get("items"))
                .isEmpty();

        drop("large.csv", "0,1\n", 1 << 21);
        browser.awaitText("#result .notice.fail", "exceeds 8 MiB");

        browser.choose("panel", "P0650VGF2MA30");
        drop("scope.csv", Files.readString(Path.of("docs/examples/synthetic-on-off.csv")));
        browser.awaitText("#result .summary.pass", "P0650VGF2MA30");
        browser.awaitText("#transitions", "Rise", "Fall");
        browser.find(".waveform .plot");
    }

    /** Its script has run once the page has loaded. */
    private static void awaitFilePage() {
        browser.find("#file-form");
        browser.until(
                () -> assertThat(browser.script("return document.readyState")).isEqualTo("complete"));
    }

    private static void drop(String name, String text) {
        drop(name, text, 1);
    }

    private static void drop(String name, String text, int times) {
        browser.script("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[1].repeat(arguments[2])], arguments[0]));
                document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }))""", name, text, times);
    }

    private static void becomeDemo(String account) {
        browser.open("/signin");
        browser.click("button[value=" + account + "]");
        browser.find("#line");
    }

    private static void write(String text) {
        browser.find("textarea").sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    private static void showsAsText(String selector) {
        browser.awaitText(selector, MARKUP);
        assertThat(browser.texts("main img, main b")).isEmpty();
    }
}
