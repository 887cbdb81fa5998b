package io.ninepoint.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** What real scanners and input methods send, as keys in Chromium. */
class ScannerIT extends FloorFixture {
    private static final String CR = "\r";
    private static final String LF = "\n";
    /** The key code of every key that an input method takes. */
    private static final int COMPOSING = 229;

    @Test
    void anEnterBeforeTheTextConfirmsNoWarning() {
        server.awaitEnd(server.start("scanner", "FIRST-1", MODEL, "brief"));
        setUp("scanner", "brief");
        warnOf("FIRST-1");
        scan(Keys.ENTER, "FIRST-2", Keys.ENTER);
        browser.awaitText(".verdict", "FIRST-2");

        warnOf("FIRST-1");
        focus("[data-action=confirm]");
        scan(Keys.ENTER, Keys.ENTER, "FIRST-3", Keys.ENTER);
        browser.awaitText(".verdict", "FIRST-3");
        assertThat(runsOf("FIRST-1")).hasSize(1);

        warnOf("FIRST-1");
        scan(Keys.ENTER);
        browser.awaitText(".verdict", "FIRST-1", "Attempt 2");
        warnOf("FIRST-1");
        scan(CR, LF, "]C0ｆｉｒｓｔ－１", CR, LF);
        browser.awaitText(".verdict", "FIRST-1", "Attempt 3");
    }

    @Test
    void aLivePageIsInTheLanguageThatItsBrowserChose() {
        browser.open("/stations/scanner");
        try {
            browser.click("[popovertarget=languages]");
            browser.click("#languages a[lang=zh-Hans]");
            browser.awaitText(".account", "简体中文");
            server.awaitEnd(server.start("scanner", "DIM-ZH-1", MODEL, "optical-line"));
            browser.awaitText(".verdict", "DIM-ZH-1", "不合格", "亮度");
            assertThat(browser.texts(".verdict").toString()).doesNotContainPattern("[a-z]{3,} [a-z]{3,}");
        } finally {
            browser.open("/language?to=en");
        }
    }

    @Test
    void aScanWithNoEndIsNotTakenForTheNextPanel() {
        setUp("scanner", "brief");
        scan(Keys.ENTER, "OPEN-1");
        pause();
        scan(Keys.ENTER, "OPEN-2");
        browser.awaitText(".reply", "previous scan was incomplete");
        pause();
        scan(Keys.ENTER);
        browser.awaitText(".verdict", "OPEN-2");
        assertThat(runsOf("OPEN-1")).isEmpty();
    }

    @Test
    void onlyALoneEnterOrAnAnswerAnswersAPrompt() {
        setUp("desk", "by-hand");
        scan("ASK-1", Keys.ENTER);
        browser.awaitText(".prompt", "Wipe");
        pause();
        scan(Keys.ENTER, "ASK-2", Keys.ENTER);
        browser.awaitText(".reply", "Not started");
        pause();
        browser.click("input[name=lot]");
        scan("ASK-LOT", Keys.ENTER, Keys.ENTER);
        pause();
        scan(LF);
        pause();
        browser.awaitText(".prompt", "Wipe");
        scan(Keys.ENTER);
        browser.awaitText(".prompt", "Is it even?");
        pause();
        focus(".prompt [value=pass]");
        scan(Keys.ENTER, "]Q1ＳＣＵＦＦ", LF);
        browser.awaitText(".verdict.fail", "ASK-1", "defect scuff");
    }

    @Test
    void controlCharactersEndALotASlotAndALabelAndPrefixesAreDropped() {
        setUp("tower", "burn-in-24h");
        browser.click("input[name=lot]");
        scan(CR, "]C1LOT-9", CR, LF);
        scan("]C0tower/1", LF, "]d2TOWER-A", LF);
        scan("ＴＯＷＥＲ／２", CR, "TOWER]C0B", CR);
        scan("］Ｑ１３", CR, LF, "TOWER-C", Keys.ENTER, LF);
        browser.awaitText(".slot.run[data-slot='3']", "TOWER-C");
        assertThat(browser.texts(".slot .serial")).containsExactly("TOWER-A", "TOWER]C0B", "TOWER-C");
        assertThat(runsOf("TOWER-A").get(0).get("lot").asText()).isEqualTo("LOT-9");

        browser.open("/stations/tower?slot=1");
        scan("ＴＯＷＥＲ／１", LF);
        browser.awaitText(".reply", "is the label of a slot");

        browser.open("/runs");
        scan("]d2TOWER-A", LF);
        browser.awaitText(".search .actions", "Clear");
        assertThat(browser.texts("tbody .serial")).containsExactly("TOWER-A");
        scan(Keys.ENTER, "]d2TOWER-C", CR, LF);
        browser.until(() -> assertThat(browser.texts("tbody .serial")).containsExactly("TOWER-C"));
        for (String page : List.of("/runs", "/quality")) {
            browser.open(page);
            browser.click("input[name=lot]");
            scan("]C1LOT-9", CR);
            browser.until(() -> assertThat(browser.driver().getCurrentUrl()).contains("lot=LOT-9"));
        }
    }

    @Test
    void aCampaignsLotAndSamplesAreScanned() {
        server.post("/api/v1/people", Map.of("name", "planner", "role", "engineer", "password", PASSWORD))
                .expect(201);
        browser.signIn("planner", PASSWORD);
        browser.open("/campaigns/new?panel=" + MODEL);
        browser.click("input[name=lot]");
        scan("]C1LOT-3", CR, LF, "]d2S-1", LF, "S-2", CR, LF, Keys.ENTER, "]Q1S-3", Keys.ENTER, "]C0S-4", CR);
        assertThat(valueOf("[name=lot]")).isEqualTo("LOT-3");
        assertThat(valueOf("[name=samples]")).isEqualTo("S-1\nS-2\nS-3\nS-4\n");
        browser.signIn("operator", PASSWORD);
    }

    @Test
    void anAnswerThatNobodyAskedForStartsNoRun() {
        setUp("scanner", "brief");
        for (String answer : List.of("pass", "FAIL", "ｄｏｎｅ", "continue", "panel-failure", "skip", "Scuff")) {
            scan("]C0" + answer, Keys.ENTER);
            browser.awaitText(".reply", "No prompt is waiting", answer);
            assertThat(runsOf(answer)).isEmpty();
        }
        browser.open("/stations/scanner/instruments");
        browser.choose("panel", MODEL);
        browser.click("#station-check [name=serial]");
        scan("]C0pass", LF);
        browser.awaitText("#station-check .notice", "is an answer barcode");

        String id = server.start("scanner", "pass", MODEL, "brief");
        assertThat(server.awaitEnd(id).get("verdict").asText()).isEqualTo("PASS");
    }

    @Test
    void anInputMethodsEnterEndsAScannersTextButNotAPersons() {
        setUp("scanner", "brief");
        compose("ime", 0.2);
        scan("-1", Keys.ENTER);
        browser.awaitText(".verdict", "ime-1");
        assertThat(runsOf("ime")).isEmpty();

        compose("burst", 0.01);
        browser.awaitText(".verdict", "burst");
    }

    private void warnOf(String serial) {
        scan(serial, Keys.ENTER);
        browser.awaitText(".reply[data-serial]", serial);
        pause();
    }

    /** A scanner in control-character mode sends CR as Ctrl+M, and LF as Ctrl+J. */
    private void scan(CharSequence... parts) {
        Actions keys = new Actions(browser.driver());
        for (CharSequence part : parts) {
            if (CR.contentEquals(part) || LF.contentEquals(part)) {
                keys.keyDown(Keys.CONTROL)
                        .sendKeys(CR.contentEquals(part) ? "m" : "j")
                        .keyUp(Keys.CONTROL);
            } else {
                keys.sendKeys(part);
            }
        }
        keys.perform();
    }

    /** Letters and then Enter as an input method passes them on, with the keys this far apart. */
    private void compose(String letters, double secondsAKey) {
        double at = System.currentTimeMillis() / 1000.0 - secondsAKey * letters.length();
        for (int count = 1; count <= letters.length(); count++, at += secondsAKey) {
            composingKey("Key" + Character.toUpperCase(letters.charAt(count - 1)), at);
            command(
                    "Input.imeSetComposition",
                    Map.of("text", letters.substring(0, count), "selectionStart", count, "selectionEnd", count));
        }
        composingKey("Enter", at);
        command("Input.insertText", Map.of("text", letters));
    }

    private void composingKey(String code, double at) {
        String key = code.equals("Enter") ? code : "Process";
        command(
                "Input.dispatchKeyEvent",
                Map.of(
                        "type",
                        "rawKeyDown",
                        "key",
                        key,
                        "code",
                        code,
                        "windowsVirtualKeyCode",
                        COMPOSING,
                        "timestamp",
                        at));
    }

    /** Until the page's own clock says that the next key belongs to no earlier scan. */
    private void pause() {
        Object from = browser.script("return performance.now()");
        browser.until(() -> assertThat(browser.script("return performance.now() - arguments[0] > 1050", from))
                .isEqualTo(true));
    }

    private void focus(String selector) {
        browser.script("arguments[0].focus()", browser.find(selector));
    }

    private Object valueOf(String selector) {
        return browser.script("return arguments[0].value", browser.find(selector));
    }
}
