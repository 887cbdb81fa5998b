package io.ninepoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoreCommandTest {
    private static final Path EXAMPLE = Path.of("docs/examples/readings.csv");

    @TempDir
    Path folder;

    private Path exampleWith(String old, String replacement) throws IOException {
        return Files.writeString(
                folder.resolve("readings.csv"), Files.readString(EXAMPLE).replace(old, replacement));
    }

    @Test
    void theExamplePassesWithEveryCheck() throws IOException {
        Console score = Console.run("score", "--panel", "P650QVN05.0", "--json", EXAMPLE);
        assertThat(score.exit()).isZero();
        assertThat(score.err()).isEmpty();
        assertThat(score.json().get("verdict").asText()).isEqualTo("PASS");
        assertThat(score.json().get("checks").findValuesAsText("id"))
                .containsExactly(
                        "luminance",
                        "contrast",
                        "uniformity",
                        "gamma",
                        "white-x",
                        "white-y",
                        "red-x",
                        "red-y",
                        "green-x",
                        "green-y",
                        "blue-x",
                        "blue-y",
                        "ntsc",
                        "cct");
        JsonNode contrast = score.json().at("/checks/1");
        assertThat(contrast.get("value").asDouble()).isCloseTo(502.4 / 0.1221, within(1e-9));
        assertThat(contrast.toString()).contains("\"min\":3200,\"typ\":4000,\"status\":\"PASS\"");
    }

    @Test
    void aNarrowFailureShowsEnoughDigits() throws IOException {
        Console score = Console.run("score", "--panel", "P650QVN05.0", exampleWith("462.8", "377.7"));
        assertThat(score.exit()).isEqualTo(1);
        assertThat(score.out())
                .containsPattern("Uniformity +1.3302 +≤ 1.33 +manufacturer +FAIL")
                .contains("P650QVN05.0: FAIL");
    }

    @Test
    void aZeroBlackNeedsTheMetersFloor() throws IOException {
        Path file = exampleWith("0.1221", "0");
        assertThat(Console.run("score", "--panel", "P650QVN05.0", file).exit()).isEqualTo(3);
        Console bounded = Console.run("score", "--panel", "P650QVN05.0", "--floor", "0.1", file);
        assertThat(bounded.exit()).isZero();
        assertThat(bounded.out()).contains("Contrast is at least 5024");
    }

    @Test
    void aPlantsLimitAppliesOnlyWhenAskedFor() {
        assertThat(Console.run("score", "--panel", "LC650EGY", EXAMPLE).exit()).isZero();
        assertThat(Console.run("score", "--panel", "LC650EGY", "--limits", "example-plant", EXAMPLE)
                        .out())
                .contains("below the internal minimum of 1600 cd/m²", "LC650EGY: FAIL");
    }

    @Test
    void eightBitLevelsAreReadWithBitsAndRefusedWithout() throws IOException {
        Path file = Files.writeString(
                folder.resolve("8.csv"), "pattern,level,lv\nblack,,1\ngrey,51,5\ngrey,102,17\nwhite,,101");
        assertThat(Console.run("score", "--panel", "LC650EGY", "--bits", 8, "--json", file)
                        .json()
                        .at("/checks/3/value")
                        .asDouble())
                .isCloseTo(2, within(1e-9));
        Console refused = Console.run("score", "--panel", "LC650EGY", file);
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).contains("--bits 8");
    }

    @Test
    void aBatchHasAResultForEachPanelAndExitsWithTheWorst() throws IOException {
        String head = "SN,P1,P2,P3,P4,P5,P6,P7,P8,P9,Black,Haze\nA,480,480,480,480,500,480,480,480,480,0.125\n";
        Path file =
                Files.writeString(folder.resolve("lot.csv"), head + "B,250,480,480,480,500,480,480,480,480,0.125\n");
        Console score = Console.run("score", "--panel", "P650QVN05.0", "--json", file);
        assertThat(score.exit()).isEqualTo(1);
        assertThat(score.json().findValuesAsText("serial")).containsExactly("A", "B");
        assertThat(score.json().findValuesAsText("verdict")).containsExactly("INCOMPLETE", "FAIL");
        assertThat(score.json().at("/items/1/checks/2/value").asDouble()).isEqualTo(2);
        assertThat(score.json().at("/warnings/0/cause").asText()).contains("Haze");
        assertThat(score.err()).contains("Warning", "Haze");

        Console alone = Console.run("score", "--panel", "P650QVN05.0", Files.writeString(file, head));
        assertThat(alone.exit()).isEqualTo(3);
        assertThat(alone.out()).containsPattern("A +INCOMPLETE +Missing: gamma").contains("1 INCOMPLETE");
    }

    @Test
    void theGreyTableIsReportedLevelByLevel() {
        assertThat(Console.run("score", "--panel", "LC650EGY", "--grey-table", EXAMPLE)
                        .out())
                .containsPattern("Grey 0 +0.0243 % +typ 0.091 % +REPORTED")
                .containsPattern("Grey 511 +21.7 % +typ 21.6 % +REPORTED")
                .contains("no reading of grey 63")
                .isEqualTo(Console.run("score", "--panel", "LC650EGY", "--gray-table", EXAMPLE)
                        .out());
    }

    @Test
    void badInputExitsWithTwoAndPrintsNoResult() throws IOException {
        for (Console refused : List.of(
                Console.run("score", "--panel", "P650QVN05.0", exampleWith("462.8", "NaN")),
                Console.run("score", "--panel", "unknown", EXAMPLE),
                Console.run("score", "--panel", "LC650EGY", "--bits", 0, EXAMPLE),
                Console.run("score", "--panel", "LC650EGY", "--floor", "NaN", EXAMPLE),
                Console.run("score", EXAMPLE))) {
            assertThat(refused.exit()).isEqualTo(2);
            assertThat(refused.out()).isEmpty();
            assertThat(refused.err()).isNotEmpty().doesNotContain("Exception");
        }
    }
}
