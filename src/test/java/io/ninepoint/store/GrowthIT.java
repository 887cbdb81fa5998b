package io.ninepoint.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.Program;
import io.ninepoint.Server;
import io.ninepoint.engine.Sample;
import io.ninepoint.mes.Receiver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run gives the same answers from rows, from compressed blocks and from an archive file. */
class GrowthIT {
    private static final String MODEL = "P650QVN05.0";
    private static final String RUNS = "/api/v1/runs/";
    private static final String UNIT = "/api/v1/units?serial=DIM-OLD";
    private static final String YIELD = "/api/v1/quality/yield?simulated=true";
    private static final List<Sample> SAMPLES = NoisySoak.WORST.samples(20_011, 3);

    private Server server;
    private String id;

    @Test
    void compressesAcrossAKillAndArchivesOnlyWhenAsked(@TempDir Path folder) throws IOException, SQLException {
        Path archive = Files.createDirectory(folder.resolve("archive"));
        Map<String, String> settings = new HashMap<>(Map.of("NINEPOINT_ARCHIVE_FOLDER", archive.toString()));
        try (Receiver mes = connectMes(settings);
                Server demo = Server.demo(folder.resolve("home"), settings, "--speed", "1000")) {
            server = demo;
            id = demo.start("optical-1", "DIM-OLD", MODEL, "optical-quick");
            String golden = demo.start("optical-2", "GOLDEN", MODEL, "optical-quick", "reference", true);
            assertThat(demo.awaitEnd(id).get("verdict").asText()).isEqualTo("FAIL");
            demo.awaitEnd(golden);
            try (Connection database = demo.database();
                    PreparedStatement attach =
                            database.prepareStatement("insert into attachment values (?, 'trace.txt', '亮度')")) {
                attach.setString(1, id);
                attach.executeUpdate();
                NoisySoak.insert(database, id, SAMPLES);
            }
            assertSamplesAreWhole();
            Map<String, String> answers = answers();
            demo.awaitJson("/api/v1/mes", status -> status.get("backlog").asInt() == 0);
            awaitCount("select sign(count(*)) from sample_block", 1);
            demo.kill();
            assertThat(archive).isEmptyDirectory();

            settings.put("NINEPOINT_ARCHIVE_AFTER", "1s");
            demo.restart();
            assertSamplesAreWhole();
            awaitCount("select count(archive) from run_body", 1);
            awaitCount("select count(*) from sample", 0);
            awaitCount("select count(*) from sample_block", 0);
            awaitCount("select count(*) from attachment where run_id = '" + id + "'", 0);
            assertSamplesAreWhole();
            assertThat(answers()).isEqualTo(answers);

            Path file;
            try (Stream<Path> files = Files.list(archive)) {
                file = files.filter(each -> each.toString().endsWith(".zip"))
                        .findFirst()
                        .orElseThrow();
            }
            assertReadsWithoutAServer(file);
            Path shelf = Files.move(archive, folder.resolve("shelf"));
            assertTheLineWorksWithout(file, answers);
            demo.run(golden);
            // As after a replay that began just before the run was archived.
            try (Connection database = demo.database();
                    PreparedStatement queue = database.prepareStatement(
                            "insert into outbox (run_id, queued_at, due_at, attempts) values (?, 0, 0, 0)")) {
                queue.setString(1, id);
                queue.executeUpdate();
            }
            demo.awaitJson("/api/v1/mes", status -> status.toString().contains("in the archive file"));
            int sent = mes.about(id).size();
            Files.move(shelf, archive);
            await().atMost(Server.PATIENCE).until(() -> {
                demo.post("/api/v1/mes/retry", "");
                return mes.about(id).size() > sent;
            });
            assertThat(mes.about(id))
                    .extracting(Receiver.Received::body)
                    .containsOnly(mes.about(id).get(0).body());
            assertThat(demo.get(RUNS + id).text()).isEqualTo(answers.get(RUNS + id));
            awaitCount("select count(archive) from run_body", 2);
        }
    }

    private static Receiver connectMes(Map<String, String> settings) throws IOException {
        Receiver mes = new Receiver();
        settings.put("NINEPOINT_MES_URL", mes.url());
        settings.put("NINEPOINT_MES_SECRET", "whsec_" + Base64.getEncoder().encodeToString(new byte[32]));
        return mes;
    }

    private void assertReadsWithoutAServer(Path file) {
        ArchiveFile.Contents read = StoredJson.read(
                Program.run(Server.launcher(List.of("read-archive", file.toString())))
                        .expect(0)
                        .out(),
                ArchiveFile.Contents.class);
        assertThat(read.run().get("serial").asText()).isEqualTo("DIM-OLD");
        assertThat(read.run().get("readings")).isNotEmpty();
        assertThat(read.samples()).isEqualTo(SAMPLES);
        assertThat(read.attachments()).anyMatch(each -> each.text().equals("亮度"));
    }

    private void assertTheLineWorksWithout(Path file, Map<String, String> answers) {
        assertThat(server.get(RUNS + id).expect(503).text())
                .contains(file.getFileName().toString());
        assertThat(server.get("/api/v1/runs?serial=DIM-OLD")
                        .json()
                        .at("/items/0/notes")
                        .findValuesAsText("code"))
                .contains("archived");
        assertThat(server.get(UNIT).expect(200).json().get("status").asText()).isEqualTo("FAILED");
        assertThat(server.get(YIELD).text()).isEqualTo(answers.get(YIELD));
        assertThat(server.post(RUNS + id + "/stop", "").expect(503).text())
                .contains(file.getFileName().toString());
        assertThat(server.get("/q/metrics").text())
                .as("a stop that can never be done would hold up the others")
                .contains("ninepoint_stops_pending 0");
        // On PostgreSQL, the killed server's stations are taken over only after a while.
        Server.Reply started = await().atMost(Server.PATIENCE)
                .until(
                        () -> server.post(
                                "/api/v1/runs", Server.newRun("optical-1", "dim-old", MODEL, "optical-quick")),
                        reply -> !reply.text().contains("the server that controls the station"));
        JsonNode retest = server.awaitEnd(started.expect(201).json().get("id").asText());
        assertThat(retest.get("attempt").asInt()).isEqualTo(2);
        assertThat(retest.at("/unit/openFailures/0/checks").toString()).contains("luminance");
        await().atMost(Server.PATIENCE)
                .until(() -> server.get("/q/metrics").text().contains("ninepoint_archive_failing 1"));
        assertThat(server.run(retest.get("id").asText())).isEqualTo(retest);
        assertThat(server.get("/api/v1/exports/runs/" + retest.get("id").asText() + "/certificate.pdf")
                        .expect(503)
                        .text())
                .as("a summary cannot show that the earlier run's meter was calibrated")
                .contains(file.getFileName().toString());
    }

    private Map<String, String> answers() {
        Map<String, String> answers = new HashMap<>();
        for (String path : List.of(
                RUNS + id,
                RUNS + id + "/attachments",
                RUNS + id + "/attachments/trace.txt",
                "/api/v1/runs?serial=DIM-OLD",
                "/api/v1/exports/checks.csv?serial=DIM-OLD",
                UNIT,
                YIELD)) {
            answers.put(path, server.get(path).expect(200).text());
        }
        return answers;
    }

    /** The pages and the spans begin and end inside blocks. */
    private void assertSamplesAreWhole() {
        for (int page : List.of(0, 1, 4, 5)) {
            JsonNode items = server.get(RUNS + id + "/samples?size=5000&page=" + page)
                    .expect(200)
                    .json()
                    .get("items");
            assertThat(StoredJson.read(items.toString(), Sample[].class))
                    .isEqualTo(SAMPLES.stream().skip(page * 5000L).limit(5000).toArray(Sample[]::new));
        }
        JsonNode spans = server.get(RUNS + id + "/samples/thinned?spans=7")
                .expect(200)
                .json()
                .get("items");
        assertThat(spans).hasSize(7);
        for (int i = 0; i < 7; i++) {
            List<Sample> part = SAMPLES.stream().skip(i * 2859L).limit(2859).toList();
            DoubleSummaryStatistics amps = part.stream()
                    .map(Sample::logicAmps)
                    .filter(Objects::nonNull)
                    .mapToDouble(Double::doubleValue)
                    .summaryStatistics();
            SampleSpan span = StoredJson.read(spans.get(i).toString(), SampleSpan.class);
            assertThat(span.samples()).isEqualTo(part.size());
            assertThat(span.uncounted())
                    .isEqualTo(part.stream()
                            .filter(each -> each.uncounted() != null)
                            .count());
            assertThat(span.fromSeconds()).isEqualTo(part.get(0).elapsedSeconds());
            assertThat(span.exposureSeconds())
                    .isEqualTo(part.get(part.size() - 1).exposureSeconds());
            assertThat(span.logicAmps()).isEqualTo(new SampleSpan.Range(amps.getMin(), amps.getMax()));
            assertThat(span.changeSeconds()).isNull();
        }
    }

    private void awaitCount(String query, int wanted) throws SQLException {
        try (Connection database = server.database();
                PreparedStatement count = database.prepareStatement(query)) {
            await(query)
                    .atMost(Server.PATIENCE)
                    .pollInterval(Duration.ofMillis(20))
                    .until(() -> {
                        try (ResultSet row = count.executeQuery()) {
                            return row.next() && row.getInt(1) == wanted;
                        }
                    });
        }
    }
}
