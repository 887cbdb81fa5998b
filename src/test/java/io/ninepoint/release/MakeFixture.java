package io.ninepoint.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ninepoint.Server;
import io.ninepoint.input.Shipped;
import io.ninepoint.store.Backup;
import io.ninepoint.store.Home;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Makes this release's fixture for {@link UpgradeIT}. The build runs it only when asked: see docs/deployment.md. */
class MakeFixture {
    private static final String MODEL = "P650QVN05.0";
    private static final int TRIALS = 10;
    private static final String SOAK =
            "name: fixture-soak\nlongest-gap: 1 h\nsteps:\n  - soak: { for: 500 h, patterns: [white], sample-every: 5 min }\n";
    private static final String STRESS =
            "name: fixture-stress\ncampaign: { drift: { luminance-kept: 90 } }\nsteps:\n  - reliability-test: { sample-every: 5 min }\n";

    private static final String ROUTED_MODEL = "LC650EGY";
    private static final String VISUAL =
            "name: fixture-visual\ntitle: { en: Visual, ko: 육안 검사 }\nsteps:\n  - inspect: { pattern: black, defects: [亮点] }\n";
    private static final String ROUTE = "name: fixture-line\npanels: [" + ROUTED_MODEL
            + "]\nstages: [{ recipe: optical-quick }, { recipe: fixture-visual, max-attempts: 2 }]\n";

    @Test
    void make(@TempDir Path folder) throws Exception {
        Home home = new Home(folder);
        home.occupy().close();
        Files.writeString(home.recipes().resolve("fixture-soak.yaml"), SOAK);
        Files.writeString(home.recipes().resolve("fixture-stress.yaml"), STRESS);
        Files.writeString(home.recipes().resolve("fixture-visual.yaml"), VISUAL);
        Files.writeString(home.recipes().resolve("routes/fixture-line.yaml"), ROUTE);
        try (Server demo = Server.demo(folder, "--speed", "1000")) {
            addUnitsAndStudies(demo);
            fill(demo);
            demo.terminate();
        }
        // They name this machine's ports.
        for (Path station : Shipped.yamlFiles(home.stations())) {
            Files.delete(station);
        }
        Path backup = Files.createDirectories(Release.FIXTURES).resolve(Release.version() + ".zip");
        try (Server server = Server.serve(folder);
                OutputStream answers = new GZIPOutputStream(Files.newOutputStream(Release.answersOf(backup)))) {
            new ObjectMapper().writeValue(answers, answers(server));
            Files.deleteIfExists(backup);
            Backup.write(home, backup);
        }
        Files.write(Release.FIXTURES.resolve(Release.version() + Release.TYPES), OfferedTypes.members());
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            String bytes = new String(
                    zip.getInputStream(zip.getEntry("ninepoint.db")).readAllBytes(), StandardCharsets.ISO_8859_1);
            assertThat(Stream.of(folder.toString(), Path.of("").toAbsolutePath().toString(), "/dev/pts")
                            .filter(bytes::contains))
                    .isEmpty();
        }
    }

    private static void addUnitsAndStudies(Server demo) {
        demo.awaitEnd(demo.start("optical-1", "ROUTED-1", ROUTED_MODEL, "optical-quick"));
        String visual = demo.start("optical-1", "routed-1", ROUTED_MODEL, "fixture-visual");
        int prompt =
                demo.awaitRun(visual, run -> run.has("prompt")).at("/prompt/id").asInt();
        demo.post("/api/v1/runs/" + visual + "/answer", Map.of("prompt", prompt, "choice", "亮点"))
                .expect(200);
        demo.awaitEnd(visual);
        for (String action : List.of("rework", "hold")) {
            demo.post("/api/v1/units/dispositions", Map.of("serial", "ROUTED-1", "action", action, "reason", "亮点"))
                    .expect(200);
        }

        demo.post(
                        "/api/v1/quality/gauge-studies",
                        Map.of(
                                "panel",
                                MODEL,
                                "recipe",
                                "optical-quick",
                                "parts",
                                List.of("GOLDEN-1"),
                                "stations",
                                List.of("optical-2"),
                                "trials",
                                TRIALS))
                .expect(200);
        for (int trial = 0; trial < TRIALS; trial++) {
            demo.awaitEnd(demo.start("optical-2", "GOLDEN-1", MODEL, "optical-quick", "reference", true));
        }
    }

    private static void fill(Server demo) {
        demo.post(
                        "/api/v1/people",
                        Map.of(
                                "name",
                                "fixture-operator",
                                "fullName",
                                "Prüfplatz 检查",
                                "role",
                                "operator",
                                "password",
                                UUID.randomUUID().toString()))
                .expect(201);
        demo.post("/api/v1/tokens", Map.of("name", "mes", "role", "operator")).expect(201);
        demo.post(
                        "/api/v1/versions/recipes",
                        Map.of("text", SOAK.replace("500 h", "600 h"), "note", "A draft", "basedOn", 1))
                .expect(201);

        demo.awaitEnd(demo.start("optical-1", "GOOD-1", MODEL, "optical-quick", "lot", "L-1"));
        demo.awaitEnd(demo.start("optical-1", "DIM-1", MODEL, "optical-quick", "lot", "L-1"));
        demo.awaitEnd(demo.start("optical-2", "DIM-1", MODEL, "optical-quick", "lot", "L-1"));
        demo.awaitEnd(demo.start("optical-2", "REFERENCE-1", MODEL, "optical-quick", "reference", true));
        demo.stop(demo.start("rack-1", "STOPPED-1", MODEL, "fixture-soak"));
        String campaign = demo.post(
                        "/api/v1/campaigns",
                        Map.of(
                                "panel",
                                MODEL,
                                "lot",
                                "L-2",
                                "recipe",
                                "fixture-stress",
                                "test",
                                "hot-operation",
                                "hours",
                                1,
                                "samples",
                                List.of("SAMPLE-1"),
                                "opticalStation",
                                "optical-1",
                                "stressStation",
                                "chamber-1",
                                "automatic",
                                true))
                .expect(201)
                .json()
                .get("id")
                .asText();
        demo.awaitJson("/api/v1/campaigns/" + campaign, now -> now.has("endedAt"));
        demo.awaitRun(
                demo.start("rack-1", UpgradeIT.SOAKING, MODEL, "fixture-soak", "slot", "1"),
                run -> run.path("exposureSeconds").asDouble() > 1800);
    }

    private static Map<String, JsonNode> answers(Server server) {
        List<String> routes = new ArrayList<>(List.of("runs", "campaigns", "people", "tokens", "audit?size=200"));
        routes.addAll(
                List.of("units?serial=ROUTED-1", "quality/gauge-studies/1", "versions/routes", "versions/panels"));
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        routes.add("quality/yield?from=" + today.minusDays(1) + "&to=" + today);
        for (JsonNode run : server.get("/api/v1/runs").json().get("items")) {
            Stream.of("", "/samples", "/attachments")
                    .forEach(part -> routes.add("runs/" + run.get("id").asText() + part));
        }
        server.get("/api/v1/campaigns")
                .json()
                .get("items")
                .forEach(
                        campaign -> routes.add("campaigns/" + campaign.get("id").asText()));
        Map<String, JsonNode> answers = new TreeMap<>();
        routes.forEach(route ->
                answers.put(route, server.get("/api/v1/" + route).expect(200).json()));
        return answers;
    }
}
