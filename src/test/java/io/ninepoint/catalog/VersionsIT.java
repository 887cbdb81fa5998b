package io.ninepoint.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.OnDatabase;
import io.ninepoint.Server;
import io.ninepoint.Server.Reply;
import io.ninepoint.access.Visitor;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Versions, files and trials, on a demo whose home had files before its first start. */
@OnDatabase(OnDatabase.Kind.POSTGRESQL)
class VersionsIT {
    private static final String PANEL = "P650QVN05.0";
    private static final String RECIPES = "/api/v1/versions/recipes";
    private static final String LIMITS = "/api/v1/versions/limits";
    private static final String ROUTES = "/api/v1/versions/routes";

    @TempDir
    static Path home;

    private static Server server;
    private static Visitor author;
    private static Visitor reviewer;

    @BeforeAll
    static void startWithAFaultyFileAndMendIt() throws IOException {
        Files.createDirectories(home.resolve("recipes/limits"));
        Files.writeString(home.resolve("recipes/founding.yaml"), recipe("founding", "luminance"));
        Files.writeString(
                home.resolve("recipes/limits/first.yaml"),
                "plant: P\npanels: { LC650EGY: { luminanse: { min: 1600 } } }\n");
        Files.createDirectories(home.resolve("recipes/routes"));
        Files.writeString(home.resolve("recipes/routes/first.yaml"), route("first", "P650HVN02.5", "founding"));
        server = Server.demo(home, "--speed", "1000");
        assertThat(server.post("/api/v1/runs", Server.newRun("optical-1", "EARLY", PANEL, "optical-quick"))
                        .expect(422)
                        .text())
                .contains("first.yaml", "luminanse");
        Files.writeString(
                home.resolve("recipes/limits/first.yaml"),
                "plant: P\npanels: { LC650EGY: { luminance: { min: 1600 } } }\n");
        author = Visitor.ofDemo(server, "engineer-1");
        reviewer = Visitor.ofDemo(server, "engineer-2");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void onlyWhatASecondPersonReleasedRunsAndOneStepRollsItBack() {
        save(author, recipe("staged", "luminance"), null);
        refusedToRun("staged");
        assertThat(decide(author, "staged/1/release", 0).expect(409).text()).contains("your own draft");
        decide(author, "staged/1/roll-back", 0).expect(409);
        decide(reviewer, "staged/1/release", 0).expect(200);
        save(author, recipe("staged", "contrast"), 1);
        assertThat(checksRunBy("staged")).containsExactly("luminance");

        assertThat(decide(reviewer, "staged/2/release", 0).expect(409).text())
                .contains("changed since this comparison");
        decide(reviewer, "staged/2/release", 1).expect(200);
        assertThat(checksRunBy("staged")).containsExactly("contrast");

        decide(author, "staged/1/roll-back", 2).expect(200);
        assertThat(checksRunBy("staged")).containsExactly("luminance");
        decide(author, "staged/1/retire", 0).expect(200);
        refusedToRun("staged");
        assertThat(server.get("/api/v1/audit?q=staged+v").json().get("items"))
                .map(entry ->
                        entry.get("who").asText() + " " + entry.get("action").asText())
                .containsExactly(
                        "engineer-1 recipe.retire",
                        "engineer-1 recipe.roll-back",
                        "engineer-2 recipe.release",
                        "engineer-1 recipe.draft",
                        "engineer-2 recipe.release",
                        "engineer-1 recipe.draft");
    }

    @Test
    void aTokenIsNotItsMakersSecondPersonAndADiscardedDraftStaysOff() {
        Visitor administrator = Visitor.ofDemo(server, "administrator");
        String secret = administrator
                .post("/api/v1/tokens", Map.of("name", "mine", "role", "engineer"))
                .json()
                .get("secret")
                .asText();
        save(administrator, recipe("sly", "luminance"), null);

        server.post(RECIPES + "/sly/1/release", "", "Authorization", "Bearer " + secret)
                .expect(409);
        decide(administrator, "sly/1/discard", 0).expect(200);
        decide(administrator, "sly/1/roll-back", 0).expect(409);
        decide(reviewer, "sly/1/release", 0).expect(409);
    }

    @Test
    void editsMadeAtOnceAreAllKeptAndTheReviewSaysSo() {
        save(author, recipe("shared", "luminance"), null);
        decide(reviewer, "shared/1/release", 0).expect(200);
        List<String> texts = Stream.of("contrast", "gamma", "ntsc", "cct")
                .map(check -> recipe("shared", check))
                .toList();

        List<CompletableFuture<JsonNode>> saving = texts.stream()
                .map(text ->
                        CompletableFuture.supplyAsync(() -> save(author, text, 1), work -> new Thread(work).start()))
                .toList();

        assertThat(saving)
                .map(each -> server.get(RECIPES + "/shared/" + each.join().get("number") + "/text")
                        .text())
                .isEqualTo(texts);
        decide(reviewer, "shared/5/release", 1).expect(200);
        assertThat(reviewer.get("/workbench/recipes/shared/2").text())
                .contains("Edited at the same time", "v5 by engineer-1");
    }

    @Test
    void aRunningSoakKeepsItsOwnVersionEvenOverARestart() {
        save(author, "name: long\nsteps:\n  - soak: { for: 400 h, sample-every: 5 min }\n", null);
        decide(reviewer, "long/1/release", 0).expect(200);
        String id = server.start("rack-1", "KEEPS-ITS-OWN", PANEL, "long");
        JsonNode before = server.awaitRun(id, run -> run.path("exposureSeconds").asDouble() > 0);
        save(author, "name: long\nsteps:\n  - soak: { for: 1 min }\n", 1);
        decide(reviewer, "long/2/release", 1).expect(200);

        server.terminate();
        server.restart();

        JsonNode after = server.awaitRun(id, run -> !run.get("state").asText().equals("INTERRUPTED"));
        assertThat(after.get("documents")).isEqualTo(before.get("documents"));
        assertThat(after.at("/progress/secondsPlanned").asDouble()).isEqualTo(400 * 3600.0);
        assertThat(server.stop(id).get("state").asText()).isEqualTo("STOPPED");
        server.stop(id);
        assertThat(server.get("/api/v1/audit?q=KEEPS-ITS-OWN").json().findValuesAsText("action"))
                .containsExactly("run.stop");
    }

    @Test
    void aNewHomesFilesAreReleasedAndLaterOnesAreDraftsAndTheExportHoldsWhatIsReleased() throws IOException {
        Path file = home.resolve("recipes/founding.yaml");
        assertThat(statesOf("founding")).containsExactly("RELEASED");

        Files.writeString(file, "\uFEFF" + recipe("founding", "luminance").replace("\n", "\r\n"));
        assertThat(statesOf("founding")).containsExactly("RELEASED");
        Files.writeString(file, recipe("founding", "gamma"));
        assertThat(statesOf("founding")).containsExactly("DRAFT", "RELEASED");
        Files.writeString(file, recipe("founding", "gama"));
        assertThat(author.get("/workbench").text()).contains("founding.yaml, line 3", "gama");
        Files.delete(file);

        assertThat(checksRunBy("founding")).containsExactly("luminance");
        assertThat(exported())
                .containsEntry("recipes/founding.yaml", recipe("founding", "luminance"))
                .containsKeys("recipes/limits/first.yaml", "recipes/routes/first.yaml")
                .containsEntry("recipes/panels/" + PANEL + ".yaml", Models.named(PANEL))
                .containsEntry("recipes/optical.yaml", Files.readString(Path.of("recipes/optical.yaml")));
    }

    @Test
    void whatIfForetellsTheVerdictsThatTheReleasedLimitsThenGiveAndChangesNoRecord() {
        String panel = "T650QVJ02.0";
        List<JsonNode> runs = Stream.of("W-1", "W-2", "W-3", "DIM-4")
                .map(serial -> server.awaitEnd(server.start("optical-2", serial, panel, "founding")))
                .sorted(Comparator.comparing(run -> run.at("/checks/0/value").asDouble()))
                .toList();
        assertThat(runs).map(run -> run.get("verdict").asText()).containsExactly("FAIL", "PASS", "PASS", "PASS");
        String exactlyTheThird = "plant: P\npanels: { %s: { luminance: { min: %s } } }\n"
                .formatted(panel, runs.get(2).at("/checks/0/value").asText());

        String report = author.post("/workbench/try/limits/what-if", Map.of("text", exactlyTheThird, "days", 1))
                .expect(200)
                .text();

        assertThat(report)
                .containsSubsequence(
                        "75.0 %",
                        "50.0 %",
                        "1 verdict would change",
                        ">" + runs.get(1).get("serial").asText() + "<",
                        "below the internal minimum");
        assertThat(runs)
                .allSatisfy(
                        run -> assertThat(server.run(run.get("id").asText())).isEqualTo(run));

        author.post(
                        LIMITS,
                        Map.of(
                                "name",
                                "strict",
                                "text",
                                "plant: P\npanels: { %s: { luminance: { min: 900 } } }\n".formatted(panel)))
                .expect(201);
        assertThat(server.awaitEnd(server.start("optical-2", "W-1", panel, "founding"))
                        .get("verdict")
                        .asText())
                .isEqualTo("PASS");
        reviewer.post(LIMITS + "/strict/1/release", Map.of()).expect(200);
        assertThat(server.awaitEnd(server.start("optical-2", "W-1", panel, "founding"))
                        .get("verdict")
                        .asText())
                .isEqualTo("FAIL");
    }

    @Test
    void limitsThatLoosenOrThatOverlapAnotherSetAreRefused() {
        assertThat(author.post(
                                LIMITS,
                                Map.of(
                                        "name",
                                        "loose",
                                        "text",
                                        "plant: P\npanels:\n  P650QVN05.0:\n    contrast: { min: 10 }\n"))
                        .expect(422)
                        .json()
                        .at("/problems/0/line")
                        .asInt())
                .isEqualTo(4);
        author.post(LIMITS, Map.of("name", "../up", "text", "plant: P\npanels: {}\n"))
                .expect(422);
        author.post(
                        LIMITS,
                        Map.of(
                                "name",
                                "second",
                                "text",
                                "plant: P\npanels: { LC650EGY: { luminance: { min: 1700 } } }\n"))
                .expect(201);

        assertThat(reviewer.post(LIMITS + "/second/1/release", Map.of())
                        .expect(422)
                        .text())
                .contains("first also has limits for LC650EGY");
    }

    @Test
    void aRouteIsReleasedOnlyWithKnownNamesAndFreeModelsAndThenHoldsItsRecipes() {
        assertThat(server.get(ROUTES).json().findValuesAsText("state")).containsExactly("RELEASED");
        author.post(ROUTES, Map.of("text", route("second", "p650hvn02.5", "unwritten")))
                .expect(201);

        assertThat(reviewer.post(ROUTES + "/second/1/release", Map.of())
                        .expect(422)
                        .text())
                .contains("line 2: P650HVN02.5 already follows the route first", "line 4: unknown recipe");
        assertThat(decide(author, "founding/1/retire", 0).expect(422).text())
                .contains("founding is a stage of the route first");
    }

    @ParameterizedTest
    @ValueSource(strings = {"optical-visual", "burn-in-4h", "reliability"})
    void aDryRunGoesToTheEndAndLeavesNoRecord(String shipped) throws IOException {
        String result = author.post(
                        "/workbench/try/recipes/dry-run",
                        Map.of("text", Files.readString(Path.of("recipes", shipped + ".yaml")), "panel", PANEL))
                .expect(200)
                .text();

        assertThat(result).contains("The dry run finished", "badge pass").doesNotContain("badge fail", "Incomplete");
        assertThat(server.get("/api/v1/runs?serial=DRY-RUN").json().get("items"))
                .isEmpty();
    }

    @Test
    void aDryRunSimulatesATool() throws IOException {
        String recipe = Files.readString(Path.of("docs/examples/tools/edid-check.yaml"));

        assertThat(author.post("/workbench/try/recipes/dry-run", Map.of("text", recipe, "panel", PANEL))
                        .expect(200)
                        .text())
                .contains("The dry run finished", "edid-width", "Its values are simulated");
    }

    private static String recipe(String name, String check) {
        return "name: " + name + "\nsteps:\n  - measure: [" + check + "]\n";
    }

    private static String route(String name, String model, String recipe) {
        return "name: %s\npanels: [%s]\nstages:\n  - { recipe: %s }\n".formatted(name, model, recipe);
    }

    private static JsonNode save(Visitor who, String text, Integer basedOn) {
        return who.post(RECIPES, basedOn == null ? Map.of("text", text) : Map.of("text", text, "basedOn", basedOn))
                .expect(201)
                .json();
    }

    private static Reply decide(Visitor who, String path, int against) {
        return who.post(RECIPES + "/" + path + "?against=" + against, Map.of());
    }

    private static void refusedToRun(String recipe) {
        assertThat(server.post("/api/v1/runs", Server.newRun("optical-1", "SN-1", PANEL, recipe))
                        .expect(422)
                        .text())
                .contains("no released version");
    }

    private static List<String> checksRunBy(String recipe) {
        return server.awaitEnd(server.start("optical-1", "SN-1", PANEL, recipe))
                .get("checks")
                .findValuesAsText("id");
    }

    private static List<String> statesOf(String name) {
        return server.get(RECIPES)
                .json()
                .get("items")
                .valueStream()
                .filter(each -> each.get("name").asText().equals(name))
                .map(each -> each.get("state").asText())
                .toList();
    }

    private static Map<String, String> exported() throws IOException {
        Map<String, String> files = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(HttpClient.newHttpClient()
                .sendAsync(server.request("/api/v1/versions/export").build(), HttpResponse.BodyHandlers.ofInputStream())
                .join()
                .body())) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return files;
    }
}
