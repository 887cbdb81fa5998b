package io.ninepoint.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ninepoint.Server;
import io.ninepoint.catalog.Models;
import io.ninepoint.panel.Panels;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.SimulatedLine;
import io.ninepoint.store.Home;
import io.ninepoint.store.Restore;
import io.ninepoint.time.SystemClock;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** This release must open the database of every earlier one whole. When this fails, fix the code and leave the fixture. */
class UpgradeIT {
    static final String SOAKING = "SOAKING-1";

    static List<Path> releases() throws IOException {
        return Release.fixtures(".zip");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void givesTheSameAnswersAndResumesTheSoak(Path backup, @TempDir Path folder) throws IOException {
        Home home = new Home(folder.resolve("home"));
        Restore.into(home, backup);
        Path panels = Files.createDirectories(home.recipes().resolve("panels"));
        boolean modelsWereFiles = backup.endsWith("0.1.0.zip");
        if (modelsWereFiles) {
            Files.writeString(panels.resolve("own.yaml"), Models.named("OWN-1").replace("\n", "\r\n"));
            Files.writeString(panels.resolve("tighter.yaml"), Models.withLeastLuminance(Models.SHIPPED, 450));
            Files.writeString(panels.resolve("faulty.yaml"), "model: OWN-2\n");
        }
        try (InputStream recorded = new GZIPInputStream(Files.newInputStream(Release.answersOf(backup)));
                SimulatedLine simulated = new SimulatedLine(
                        new SystemClock(1000),
                        List.of(Panels.find("P650QVN05.0").value()),
                        folder.resolve("ports"));
                Server server = Server.serve(home.root())) {
            JsonNode answers = new ObjectMapper().readTree(recorded);
            assertThat(answers.get("runs").findValuesAsText("verdict")).contains("PASS", "FAIL", "INCOMPLETE");
            for (Map.Entry<String, JsonNode> answer : answers.properties()) {
                assertThat(firstLoss(
                                answer.getKey(),
                                answer.getValue(),
                                server.get("/api/v1/" + answer.getKey())
                                        .expect(200)
                                        .json()))
                        .isEmpty();
            }
            assertThat(server.get("/api/v1/versions/recipes/fixture-soak/1/text")
                            .expect(200)
                            .text())
                    .contains("500 h");
            assertThat(server.get("/api/v1/versions/recipes/fixture-soak/2/text")
                            .expect(200)
                            .text())
                    .contains("600 h");

            JsonNode soak = server.get("/api/v1/runs?serial=" + SOAKING).json().at("/items/0");
            Files.move(
                    Files.writeString(
                            folder.resolve("rack.yaml"),
                            simulated.add(Layout.rack("rack-1", 1)).stationYaml()),
                    home.stations().resolve("rack.yaml"));
            assertResumes(
                    server,
                    soak.get("id").asText(),
                    exposure(answers.get("runs/" + soak.get("id").asText())));
            assertThat(server.run(soak.get("id").asText()).get("documents"))
                    .isEqualTo(answers.get("runs/" + soak.get("id").asText()).get("documents"));
            if (modelsWereFiles) {
                assertOwnModelsAreInForce(server, panels);
            }
            answers.at("/runs/items").forEach(run -> assertIsOfAUnit(server, run));
        }
    }

    /** Release 0.1.0 read its panel files at every start of a run. From the upgrade on, a change to one is a draft. */
    private static void assertOwnModelsAreInForce(Server server, Path panels) throws IOException {
        assertThat(server.get("/api/v1/panels").json().findValuesAsText("name"))
                .contains("OWN-1", "LC650EGY")
                .doesNotContain("OWN-2");
        Files.writeString(panels.resolve("tighter.yaml"), Models.withLeastLuminance(Models.SHIPPED, 10));
        assertThat(server.get("/api/v1/versions/panels").json().get("items"))
                .filteredOn(version -> version.get("name").asText().equals(Models.SHIPPED))
                .map(version -> Map.entry(
                        version.get("state").asText(), version.get("text").asText()))
                .containsExactly(
                        Map.entry("DRAFT", Models.withLeastLuminance(Models.SHIPPED, 10)),
                        Map.entry("RELEASED", Models.withLeastLuminance(Models.SHIPPED, 450)),
                        Map.entry("RETIRED", Models.named(Models.SHIPPED)));
        assertThat(server.get("/api/v1/audit?q=OWN-1").json().findValuesAsText("action"))
                .containsExactly("panel.release", "panel.draft");
    }

    private static void assertIsOfAUnit(Server server, JsonNode run) {
        String scan = URLEncoder.encode(run.get("serial").asText().toLowerCase(Locale.ROOT), StandardCharsets.UTF_8);
        JsonNode unit = server.get("/api/v1/units?serial=" + scan).expect(200).json();
        assertThat(unit.get("runs"))
                .anyMatch(kept -> kept.get("id").equals(run.get("id"))
                        && kept.get("attempt").equals(run.get("attempt")));
        if (unit.get("runs").size() == 1) {
            assertThat(unit.get("status").asText().equals("FAILED"))
                    .isEqualTo(run.get("verdict").asText().equals("FAIL"));
        }
    }

    /** It asks first, unless the fixture was made within the hour. */
    private static void assertResumes(Server server, String id, double before) {
        JsonNode run = server.awaitRun(id, now -> now.has("prompt") || exposure(now) > before);
        if (run.has("prompt")) {
            assertThat(exposure(run)).isEqualTo(before);
            server.post(
                            "/api/v1/runs/" + id + "/answer",
                            Map.of("prompt", run.at("/prompt/id").asInt(), "choice", "continue"))
                    .expect(200);
        }
        assertThat(server.awaitRun(id, now -> exposure(now) > before).get("interruptions"))
                .isNotEmpty();
    }

    private static double exposure(JsonNode run) {
        return run.get("exposureSeconds").asDouble();
    }

    /** A later release may add keys, and items that run on to another page. It may lose or change nothing else. */
    private static Optional<String> firstLoss(String place, JsonNode then, JsonNode now) {
        if (then.isObject()) {
            return then.properties().stream()
                    .filter(key -> !key.getKey().equals("more"))
                    .flatMap(key ->
                            firstLoss(place + "/" + key.getKey(), key.getValue(), now.path(key.getKey())).stream())
                    .findFirst();
        }
        if (!then.isArray()) {
            // This sentence is not stored, but written for each answer. Its words may change, and its figures may not.
            boolean same = place.endsWith("/life/summary")
                    ? figuresOf(then).equals(figuresOf(now)) && now.isTextual()
                    : then.equals(now);
            return same ? Optional.empty() : Optional.of(place + " was " + then + " and is " + now);
        }
        int found = 0;
        for (JsonNode item : now) {
            if (found < then.size() && firstLoss(place, then.get(found), item).isEmpty()) {
                found++;
            }
        }
        return found == then.size()
                ? Optional.empty()
                : firstLoss(place + "/" + found, then.get(found), now.path(found))
                        .or(() -> Optional.of(place + " has lost an item"));
    }

    private static String figuresOf(JsonNode sentence) {
        return sentence.asText().replaceAll("\\D+", " ").strip();
    }
}
