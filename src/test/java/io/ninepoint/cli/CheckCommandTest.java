package io.ninepoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Shipped;
import io.ninepoint.input.Source;
import io.ninepoint.input.Typos;
import io.ninepoint.panel.Panels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CheckCommandTest {
    private static final Map<FileKind, Path> FOLDERS = Map.of(
            FileKind.PANEL,
            Shipped.panels(),
            FileKind.RECIPE,
            Shipped.recipes(),
            FileKind.STATION,
            Path.of("stations"),
            FileKind.LIMITS,
            Shipped.limits(),
            FileKind.ROUTE,
            Path.of("docs/examples/routes"),
            FileKind.CORRECTION,
            Path.of("docs/examples/corrections"));

    @TempDir
    Path folder;

    @Test
    void everyShippedFileIsFine() {
        Console check = Console.run("check", "recipes", "stations", "docs/examples/routes");
        assertThat(check.err()).isEmpty();
        assertThat(check.exit()).isZero();
        assertThat(check.out())
                .contains(
                        "panel LC650EGY",
                        "recipe optical,",
                        "station bench-1",
                        "route tv-line",
                        "limits \"Example plant\"")
                .doesNotContain("Refused");
    }

    @Test
    void theTutorialsFilesAreValidByThemselves() {
        Console check = Console.run("check", "docs/examples/tutorial");
        assertThat(check.err()).isEmpty();
        assertThat(check.exit()).isZero();
        assertThat(check.out()).contains("panel MY-320", "recipe my-burn-in", "route my-line", "station my-bench");
    }

    @Test
    void reportsEveryProblemOfEveryFile() throws IOException {
        Files.writeString(folder.resolve("a.yaml"), "name: a\nstesp:\n  - measure: [gamma]\n");
        Files.writeString(
                folder.resolve("b.YML"),
                "id: b\ninstruments:\n  m: { driver: topcon-sr4, port: /dev/x }\n  s: { driver: grbl, port: /dev/y }\n");
        Files.writeString(folder.resolve("c.yaml"), "services: {}\n");
        Files.writeString(Files.createDirectory(folder.resolve(".git")).resolve("d.yaml"), "[");
        Console check = Console.run("check", folder, folder.resolve("none.yaml"), "recipes/optical.yaml");
        assertThat(check.exit()).isEqualTo(2);
        assertThat(check.out()).contains("recipe optical");
        assertThat(check.err())
                .contains(
                        "a.yaml, line 2: unknown key \"stesp\"",
                        "b.YML, line 3: unknown driver",
                        "Write \"topcon-sr3\"",
                        "b.YML, line 4: centre is missing",
                        "c.yaml, line 1: this is not a panel",
                        "none.yaml: there is no such file",
                        "5 problems.");
    }

    @Test
    void saysWhichModelsARecipeWouldBeRefusedFor() throws IOException {
        String soak = "name: hot\nsteps:\n  - soak: { for: 1 h, temperature: 70 }\n";
        Console some = Console.run("check", Files.writeString(folder.resolve("hot.yaml"), soak));
        assertThat(some.exit()).isZero();
        assertThat(some.out())
                .contains("Refused for LC650EGY", "line 3", "above the operating rating")
                .doesNotContain("P0650VGF2MA30");
        Console all = Console.run("check", Files.writeString(folder.resolve("hot.yaml"), soak.replace("70", "90")));
        assertThat(all.exit()).isEqualTo(2);
        assertThat(all.err()).contains("hot.yaml, line 3: for P0650VGF2MA30");
    }

    @Test
    void aFolderWithNothingToCheckIsNotFine() {
        assertThat(Console.run("check", folder).exit()).isEqualTo(2);
    }

    @Test
    void limitsAreCheckedAgainstThePanelsNamedWithThem() throws IOException {
        Path limits =
                Files.writeString(folder.resolve("a.yaml"), "plant: A\npanels:\n  OURS: { luminance: { min: 450 } }\n");
        Files.writeString(
                folder.resolve("b.yaml"),
                Panels.find("P650QVN05.0").source().text().replace("model: P650QVN05.0", "model: OURS"));
        assertThat(Console.run("check", limits).err()).contains("unknown panel model \"OURS\"");
        assertThat(Console.run("check", folder).exit()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [P650QVN05]          | { recipe: ours }                  | line 2: unknown panel model "P650QVN05"
            []                   | { recipe: ours }                  | line 2: the route has no panel model
            [LC650EGY, lc650egy] | { recipe: ours }                  | line 2: "lc650egy" is listed twice
            [LC650EGY]           | { recipe: theirs }                | line 5: unknown recipe "theirs"
            [LC650EGY]           | { recipe: Burn-In-4h }            | line 5: the recipe "Burn-In-4h" is already a stage
            [LC650EGY]           | { recipe: station-check }         | line 5: "station-check" is for reliability samples or golden
            [LC650EGY]           | { recipe: ours, max-attempts: 0 } | line 5: max-attempts "0"
            [LC650EGY]           | { recipe: ours, stations: [a-1] } | route line, no problems
            """)
    void aRouteIsCheckedAgainstTheShippedFilesAndThoseNamedWithIt(String panels, String stage, String expected)
            throws IOException {
        Files.writeString(
                folder.resolve("a.yaml"),
                "name: line\npanels: %s\nstages:\n  - { recipe: burn-in-4h }\n  - %s\n".formatted(panels, stage));
        Files.writeString(folder.resolve("b.yaml"), "name: ours\nsteps:\n  - measure: [gamma]\n");
        Console check = Console.run("check", folder);
        assertThat(check.out() + check.err()).contains(expected);
        assertThat(check.exit()).isEqualTo(expected.endsWith("no problems") ? 0 : 2);
    }

    @Test
    void saysWhichPointsHaveNoProbeAndWhatACorrectionDoes() throws IOException {
        Files.writeString(
                folder.resolve("bench.yaml"),
                Files.readString(Path.of("stations/bench-probes.yaml"))
                        .replace("/dev/", folder + "/")
                        .replaceAll("  probe-7.*\n", "")
                        .replaceAll(", identity: [^}]*}", ""));
        Path correction = Files.copy(Path.of("docs/examples/corrections/example.yaml"), folder.resolve("c.yaml"));
        // From 507.5 to 500 cd/m², 0.2824 to 0.2800 and 0.2889 to 0.2900.
        assertThat(Console.run("check", folder).out())
                .contains("no probe over point 7 of P650QVN05.0", "8 fixed meters", "-1.48 %, x -0.0024, y +0.0011");
        Console other = Console.run(
                "run",
                "--station",
                folder.resolve("bench.yaml"),
                "--panel",
                "LC650EGY",
                "--recipe",
                "optical",
                "--serial",
                "SN-1",
                "--correction",
                correction);
        assertThat(other.exit()).isEqualTo(2);
        assertThat(other.err()).contains(", not for LC650EGY");
    }

    @ParameterizedTest
    @EnumSource
    void thePublishedSchemaIsCurrent(FileKind kind) throws IOException {
        Path file = Path.of("docs/schemas", kind.word() + ".schema.json");
        assertThat(Console.run("schema", kind.word()).json().equals(new ObjectMapper().readTree(file.toFile())))
                .withFailMessage("Run ./ninepoint schema %s > %s", kind.word(), file)
                .isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void theSchemaTakesEveryShippedFileAndNoUnknownKey(FileKind kind) throws IOException {
        JsonSchema schema =
                JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(kind.schema());
        List<Path> files = Shipped.yamlFiles(FOLDERS.get(kind));
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            assertThat(schema.validate(Files.readString(file), InputFormat.YAML))
                    .as("%s", file)
                    .isEmpty();
            assertThat(schema.validate(Files.readString(file) + "\nsurplus: 1\n", InputFormat.YAML))
                    .hasSize(1);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aDamagedFileIsReadOrRefusedByLineAndNeverCrashes(FileKind kind) throws IOException {
        Random random = new Random(10);
        List<Path> files = Shipped.yamlFiles(FOLDERS.get(kind));
        int refused = 0;
        for (int i = 0; i < 200; i++) {
            String text =
                    Typos.in(Files.readString(files.get(i % files.size())).replaceAll("(?m)^ *#.*\n", ""), random);
            try {
                kind.format().read(new Source("damaged.yaml", text));
            } catch (BadInput e) {
                refused++;
                assertThat(e.problems())
                        .isNotEmpty()
                        .allMatch(problem ->
                                problem.line() > 0 && !problem.remedy().isEmpty());
            }
        }
        assertThat(refused).isGreaterThan(100);
    }
}
