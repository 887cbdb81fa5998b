package io.ninepoint.quality;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.Server;
import io.ninepoint.web.Browser;
import io.ninepoint.web.EnglishWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads the PDFs and the quality pages of the lot L-9 in other languages. */
record LanguageSteps(Server server) {
    static final String RECIPE = """
            name: dots
            title: { en: Dot inspection, zh-Hans: 点缺陷检查, zh-Hant: 點缺陷檢查, ko: 점 결함 검사 }
            steps:
              - measure: [luminance]
              - inspect: { pattern: black, defects: [亮点] }
            """;

    private static final String LOT = "/api/v1/exports/lot-certificate.pdf?lot=L-9&language=";

    private record Expected(String language, String unreviewed, String documents, String lot, String recipe) {}

    void all() {
        Paper.cjkFont();
        inspect("DOT-1", "pass", "PASS");
        pdfs(inspect("DOT-2", "亮点", "FAIL"));
        pages();
    }

    private String inspect(String serial, String choice, String verdict) {
        String id = server.start("optical-1", serial, "T650QVJ02.0", "dots", "lot", "L-9");
        QualityIT.answer(id, choice, verdict);
        return id;
    }

    private void pdfs(String failedRun) {
        String panel = "/api/v1/exports/runs/" + failedRun + "/certificate.pdf";
        assertThat(Paper.text(server, panel))
                .contains("Test record", "亮点", "Dot inspection (dots v1)", "Page 1 of")
                .doesNotContain("[U+", "translation");
        assertThat(server.get(LOT + "fr").expect(422).text()).contains("en, zh-Hans, zh-Hant or ko");

        for (Expected words : List.of(
                new Expected("zh-CN", "未经人工审校", "所用文件", "批次记录", "点缺陷检查"),
                new Expected("zh-Hant", "未經人工審閱", "使用的文件", "批次紀錄", "點缺陷檢查"),
                new Expected("ko", "검토를 거치지 않았습니다", "사용한 문서", "로트 기록", "점 결함 검사"))) {
            String ofPanel = Paper.text(server, panel + "?language=" + words.language());
            assertThat(ofPanel).contains(words.unreviewed(), words.recipe(), "亮点");
            Paper.assertNoEnglish(ofPanel, words.documents(), "dots");
            String ofLot = Paper.text(server, LOT + words.language());
            assertThat(ofLot).contains(words.unreviewed(), words.recipe(), words.lot());
            Paper.assertNoEnglish(ofLot, words.documents(), "dots");
        }
    }

    private void pages() {
        int study = server.post(
                        "/api/v1/quality/gauge-studies",
                        Map.of(
                                "panel",
                                "T650QVJ02.0",
                                "recipe",
                                "dots",
                                "parts",
                                List.of("G-1"),
                                "stations",
                                List.of("optical-1"),
                                "trials",
                                10))
                .expect(200)
                .json()
                .at("/progress/plan/number")
                .asInt();
        EnglishWords english = new EnglishWords(List.of(
                "dots operator token:environment runs.csv checks.csv yield.csv Excel",
                "FPY WIP LSL USL LCL UCL Cp Cpk Pp Ppk Cg Cgk Gauge Type"));
        try (Browser browser = new Browser(server)) {
            browser.open("/signin");
            browser.click("button[value=operator]");
            browser.find(".topbar nav");
            browser.open("/language?to=ko&next=/");
            List<String> found = new ArrayList<>();
            for (String page : List.of(
                    "?lot=L-9&by=shift",
                    "?lot=L-0",
                    "/checks?lot=L-9",
                    "/checks?lot=L-0",
                    "/routes",
                    "/gauges",
                    "/gauges/" + study,
                    "/exports?from=2026-03-02&to=2026-03-01",
                    "/mes",
                    "/certificates?lot=L-0",
                    "/certificates?lot=L-9")) {
                browser.open("/quality" + page);
                english.on(browser).forEach(text -> found.add(page + ": " + text));
            }
            assertThat(found).isEmpty();
            assertThat(browser.script("const form = document.querySelector('#print');"
                            + " return form.getAttribute('action') + '?' + new URLSearchParams(new FormData(form))"))
                    .isEqualTo(LOT + "ko");

            browser.open("/language?to=zh-Hant&next=/");
            browser.open("/quality?lot=L-9");
            browser.awaitText(".pareto", "黑畫面目檢", "亮点");
            browser.awaitText(".splits", "點缺陷檢查");
            english.assertNoneOn(browser);
        }
    }
}
