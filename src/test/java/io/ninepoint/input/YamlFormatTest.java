package io.ninepoint.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlFormatTest {
    private static final YamlFormat<Oven> FORMAT = new YamlFormat<>(Oven.class);

    record Oven(
            @Matches String name,
            @Between(min = 0, max = 300) @Default("180") double heat,
            @Nullable BigDecimal limit,
            @Default("1") int trays,
            @Default("false") boolean fanOn,
            @Default("[]") List<Job> jobs,
            @Default("{}") Map<String, String> notes) {}

    sealed interface Job {}

    record Bake(@Key("for") @Shorthand Duration duration) implements Job {}

    record Group(List<Job> jobs) implements Job, Validated {
        @Override
        public void validate(Findings findings) {
            if (jobs.size() > 9) {
                findings.reject("jobs/9", "too many jobs", "Remove some");
            }
        }
    }

    private static Oven read(String yaml) {
        return FORMAT.read(new Source("oven.yaml", yaml)).value();
    }

    private static List<Problem> problems(String yaml) {
        return catchThrowableOfType(BadInput.class, () -> read(yaml)).problems();
    }

    @Test
    void readsDefaultsShorthandsAndExactDecimals() {
        assertThat(
                        read(
                                "name: no\nlimit: 0.330\nfan-on: Yes\njobs:\n- bake: 4 h\n- bake: {for: 1 s}\nnotes: {007: 1.10}"))
                .isEqualTo(new Oven(
                        "no",
                        180,
                        new BigDecimal("0.330"),
                        1,
                        true,
                        List.of(new Bake(Duration.ofHours(4)), new Bake(Duration.ofSeconds(1))),
                        Map.of("007", "1.10")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            heet: 1           | unknown key "heet"          | Write "heat"
            heat: .nan        | is not a number             | decimal point
            heat: .inf        | is not a number             | decimal point
            limit: 1e999      | is not a number             | decimal point
            limit: 1,33       | is not a number             | decimal point
            heat: 301         | is out of range             | from 0 to 300
            heat:             | needs a single value        | after the colon
            trays: 1.5        | is not a whole number       | whole number
            fan-on: maybe     | neither true nor false      | true or false
            name: b           | already given on line 1     | Keep one
            jobs: [bake: 45]  | is not a duration           | 45 min
            jobs: [bak: 1 s]  | unknown job "bak"           | Write "bake"
            jobs: bake        | must be a list              | [a, b]
            jobs: [bake]      | for is missing              | Add it
            jobs: [bake: 1 s  | not valid YAML              | close every bracket
            """)
    void refusesByLineWithARemedy(String line, String cause, String remedy) {
        assertThat(problems("name: a\n" + line)).singleElement().satisfies(problem -> {
            assertThat(problem.toString()).startsWith("oven.yaml, line 2: ");
            assertThat(problem.cause()).contains(cause);
            assertThat(problem.remedy()).contains(remedy);
        });
    }

    @Test
    void reportsEveryProblemInTheOrderOfItsLines() {
        assertThat(problems(
                        "trays: x\nheat: -1\nnmae: a b\njobs:\n- group:\n    jobs:\n" + "    - bake: 1 s\n".repeat(10)))
                .extracting(Problem::line)
                .containsExactly(1, 2, 3, 16);
    }

    @Test
    void refusesFilesThatAreEmptyTooDeepOrEndless() {
        assertThat(problems("# nothing\n").get(0).cause()).contains("empty");
        assertThat(problems("jobs: " + "[".repeat(5000)).get(0).remedy()).contains("30 levels");
        assertThat(problems("name: a\njobs: &j [group: {jobs: *j}]").get(0).cause())
                .contains("refers to itself");
        StringBuilder doubling = new StringBuilder("name: a\njobs:\n- &a0 {bake: 1 s}\n");
        for (int i = 1; i < 9; i++) {
            doubling.append("- &a" + i + " {group: {jobs: [" + ("*a" + (i - 1) + ",").repeat(6) + "]}}\n");
        }
        assertThat(problems(doubling.toString()).get(0).cause()).contains("too large");
    }

    @Test
    void namesTheLineOfAControlCharacter() {
        assertThat(problems("name: a\n\nheat: 1\u0007").get(0).line()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsAFileHoweverItWasSaved(Charset charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "name: a\r\nnotes: {top: 25 °C}\r\n").getBytes(charset);
        assertThat(FORMAT.read(Source.decode("oven.yaml", bytes, 1000)).value().notes())
                .containsEntry("top", "25 °C");
    }

    @Test
    void neitherNoBreakSpacesNorAStrayByteSpoilAFile() {
        byte[] bytes = "name:\u00A0a\nnotes: {top: Väsä} # ?".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;
        assertThat(FORMAT.read(Source.decode("oven.yaml", bytes, 1000)).value().notes())
                .containsEntry("top", "Väsä");
    }

    @Test
    void refusesWhatIsNotAText(@TempDir Path folder) {
        assertThatThrownBy(() -> Source.decode("a", new byte[] {'P', 'K', 3, 4}, 1024))
                .hasMessageContaining("workbook");
        assertThatThrownBy(() -> Source.decode("a", new byte[1025], 1024)).hasMessageContaining("larger than 1 KiB");
        assertThatThrownBy(() -> FORMAT.read(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> FORMAT.read(folder.resolve("none"))).hasMessageContaining("no such file");
    }
}
