package io.ninepoint.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Shipped;
import io.ninepoint.input.Source;
import io.ninepoint.panel.Models;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Panels;
import io.ninepoint.panel.ReliabilityTest;
import io.ninepoint.text.Language;
import io.ninepoint.text.Text;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DisplayNamesTest {
    private static final String STEPS = "\nsteps: [measure: all]\n";

    private static Recipe read(String rest) {
        return Recipe.FORMAT.read(new Source("r.yaml", "name: r\n" + rest)).value();
    }

    private static Recipe saved(String rest, String charset) {
        byte[] bytes = ("name: r\n" + rest).getBytes(Charset.forName(charset));
        return Recipe.FORMAT.read(Source.decode("r.yaml", bytes, 10_000)).value();
    }

    private static String inspect(String defects) {
        return "steps:\n- inspect:\n    pattern: black\n    defects:\n    - " + defects.replace(";", "\n    - ");
    }

    private static List<String> inEachLanguage(Text text) {
        return Stream.of(Language.values()).map(text::in).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            光学                                              | 光学 光学 光学 光学
            { en: A, zh-CN: 简, zh_TW: 繁, ko-KR: 한 }        | A 简 繁 한
            { zh-Hant: 繁 }                                   | r 繁 繁 r
            { en: A, zh: 简 }                                 | A 简 简 A
            { ko: 한 }                                        | r r r 한
            """)
    void aMissingLanguageFallsBackToTheOtherChineseThenEnglishThenTheId(String title, String expected) {
        assertThat(inEachLanguage(read("title: " + title + STEPS).displayName()))
                .containsExactly(expected.split(" "));
    }

    @Test
    void aPromptHasNoIdSoEveryoneReadsItsOnlyLanguage() {
        Instruct step = (Instruct) read("steps: [instruct: {text: {ko: \"덮개를\\n닫으십시오\"}}, measure: all]")
                .steps()
                .get(0);

        assertThat(inEachLanguage(step.text())).containsOnly("덮개를\n닫으십시오");
    }

    @Test
    void aDefectIsItsOwnCodeInAnyScriptAndAUsualCodeHasAName() {
        // The second is Hangul as macOS may save it, in separate letters.
        Inspect step = (Inspect) read(inspect("划伤/异物;\u1112\u1171 1;{code: bright-dot, title: {ko: 밝은 점}}"))
                .steps()
                .get(0);

        assertThat(step.defects()).map(Defect::code).containsExactly("划伤/异物", "휘 1", "bright-dot");
        assertThat(inEachLanguage(step.defects().get(2).displayName()))
                .containsExactly("Bright dot", "亮点", "亮點", "밝은 점");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "a\\u202Eb"               | control character U+202E
            "a\\u2067b"               | control character U+2067
            "a\\nb"                   | control character U+000A
            { ko: "a\\eb" }           | control character U+001B
            "\\u3164\\u200B"          | no visible character
            { ja: 光学 }              | "ja" is not a supported language. Use en, zh-Hans, zh-Hant or ko
            { zh-TW: 甲, zh-HK: 乙 }  | two texts for zh-Hant
            { en: Burn-in, 4 h }      | Put quotes around a text that contains a comma
            [a, b]                    | title needs a single value
            {}                        | title needs a single value
            """)
    void aNameThatCouldMisleadIsRefusedAtItsLine(String title, String message) {
        assertThatThrownBy(() -> read("title: " + title + STEPS))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("r.yaml", "2", message)
                .message()
                .doesNotContain("\u202E");
    }

    @Test
    void theLimitCountsCharactersAndNotTheirHalves() {
        assertThat(read("title: " + "𠮷".repeat(64) + STEPS).displayName().english())
                .hasSize(128);
        assertThatThrownBy(() -> read("title: " + "𠮷".repeat(65) + STEPS)).hasMessageContaining("up to 64 characters");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            亮点;亮点                                           | look the same
            bright-dot;亮點                                     | look the same
            亮点;"亮\\u200B 点"                                 | look the same
            mura;ＭＵＲＡ                                       | look the same
            {code: a, title: {ko: 점}};{code: b, title: 점}     | look the same
            {code: a, title: 甲};{code: A, title: 乙}           | look the same
            line;合格                                           | looks like Pass
            line;{code: ok, title: {ko: 합격}}                  | looks like Pass
            line;=1+1                                           | Begin it with a letter or a digit
            """)
    void choicesThatAnOperatorCannotTellApartAreRefused(String defects, String message) {
        assertThatThrownBy(() -> read(inspect(defects)))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        bad -> assertThat(bad.problems())
                                .singleElement()
                                .satisfies(problem -> assertThat(problem.line()).isEqualTo(7)))
                .hasMessageContaining(message);
    }

    @Test
    void whatTheFirstReleaseAcceptedStillReads() {
        assertThat(((Inspect) read(inspect("mura;Mura")).steps().get(0)).defects())
                .hasSize(2);
        assertThat(saved("# 光学测试" + STEPS, "GBK").name()).isEqualTo("r");
        assertThat(saved("overstress: Tested at 60 °C" + STEPS, "windows-1252").overstress())
                .hasToString("Tested at 60 °C");
        assertThat(saved("overstress: Größe prüfen… ½" + STEPS, "windows-1252").overstress())
                .hasToString("Größe prüfen… ½");
        assertThat(saved("steps: [instruct: 检查画面, measure: [luminance]]", "GBK").steps())
                .hasSize(2);
        Source stored = new Source("r.yaml", "name: r\ntitle: a\u202E\noverstress: a\u202E\uFFFD" + STEPS, true);
        assertThat(Recipe.FORMAT.read(stored).value().overstress()).hasToString("a\u202E\uFFFD");
    }

    /** In Big5, the second byte of 也 is ] and that of 功 is a backslash. */
    @ParameterizedTest
    @CsvSource({"GBK, 亮点", "GBK, Mura 线 2", "Big5, 亮點", "Big5, 點", "Big5, 也", "Big5, 功能", "EUC-KR, 휘점"})
    void aNameInALegacyCodePageIsRefusedAndNeverShownGarbled(String charset, String name) {
        for (String text : List.of(
                "title: " + name + STEPS,
                "steps: [inspect: {pattern: black, defects: [" + name + "]}]",
                "steps: [inspect: {pattern: black, question: {en: \"" + name + "\"}}]")) {
            assertThatThrownBy(() -> saved(text, charset)).hasMessageContaining("Save the file as UTF-8");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkIsRead(String charset) {
        byte[] bytes = ("\uFEFFtitle: 亮点 휘점\r\nname: r" + STEPS).getBytes(Charset.forName(charset));

        assertThat(Recipe.FORMAT.read(Source.decode("r", bytes, 1000)).value().title())
                .hasToString("亮点 휘점");
    }

    @Test
    void allThatTheShippedFilesShowAnOperatorIsInEachLanguage() {
        List<Text> texts = new ArrayList<>();
        Shipped.yamlFiles(Shipped.recipes()).forEach(file -> {
            Recipe recipe = Recipe.FORMAT.read(file).value();
            texts.add(recipe.displayName());
            Step.leaves(recipe.steps()).forEach(step -> {
                if (step instanceof Inspect inspect) {
                    texts.add(inspect.question());
                    inspect.defects().forEach(defect -> texts.add(defect.displayName()));
                }
            });
        });
        Panels.shipped().forEach(panel -> {
            PanelModel model = panel.value();
            Stream.ofNullable(model.label()).forEach(label -> texts.add(label.description()));
            model.reliability().tests().values().forEach(test -> {
                texts.add(test.title());
                Stream.ofNullable(test.overstress()).forEach(texts::add);
                if (test.stress() instanceof ReliabilityTest.Guided guided) {
                    texts.add(guided.wording());
                }
            });
        });
        Stream.of("N116BGE", "B116XW03", "LS029B3SX02")
                .forEach(name -> Models.example(name).value().checks().values().stream()
                        .filter(check -> check.spec().label() != null)
                        .forEach(check -> texts.add(check.label())));

        assertThat(texts).hasSizeGreaterThan(80).allSatisfy(text -> {
            assertThat(text.english()).doesNotContainPattern("\\p{IsHan}|\\p{IsHangul}");
            assertThat(text.in(Language.SIMPLIFIED_CHINESE)).containsPattern("\\p{IsHan}");
            assertThat(text.in(Language.TRADITIONAL_CHINESE)).containsPattern("\\p{IsHan}");
            assertThat(text.in(Language.KOREAN)).containsPattern("\\p{IsHangul}");
        });
    }
}
