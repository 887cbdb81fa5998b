package io.ninepoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.OnDatabase;
import io.ninepoint.Program;
import io.ninepoint.Server;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@OnDatabase(OnDatabase.Kind.SQLITE)
class BackupIT {
    private static final String MODEL = "P650QVN05.0";

    @Test
    void aRunningLineComesBackWholeAndItsSoakDoesNotCountTheTimeSince(@TempDir Path folder) {
        Server line = Server.sharedDemo();
        String finished = line.start("optical-1", "BACKED-UP", MODEL, "optical-quick");
        JsonNode record = line.awaitEnd(finished);
        String soak = line.start("rack-1", "BACKED-UP-SOAK", MODEL, "burn-in-24h");
        double acknowledged = exposure(line.awaitRun(soak, run -> exposure(run) > 0));

        String backup = ninepoint("backup", "--home", line.home().toString(), "--out", folder.toString())
                .expect(0)
                .out()
                .strip();
        Instant backedUp = Instant.now();
        assertThat(line.get("/q/metrics").text()).containsPattern("ninepoint_backup_timestamp_seconds [1-9]");
        double then = exposure(line.run(soak));
        line.awaitRun(soak, run -> exposure(run) > then);
        line.stop(soak);
        assertThat(ninepoint("restore", "--home", line.home().toString(), backup)
                        .expect(2)
                        .err())
                .contains("another server is using this data directory");

        Path home = folder.resolve("new home");
        assertThat(ninepoint("restore", "--home", home.toString(), backup)
                        .expect(0)
                        .out())
                .contains("BACKED-UP-SOAK");
        assertThat(home.resolve("stations/rack-1.yaml"))
                .hasSameTextualContentAs(line.home().resolve("stations/rack-1.yaml"));
        try (Server restored = Server.demo(home, "--speed", "1000")) {
            assertThat(restored.run(finished)).isEqualTo(record);
            JsonNode samples = restored.awaitJson(
                            "/api/v1/runs/" + soak + "/samples?size=10000",
                            page -> firstAfter(backedUp, page.get("items")) > 0)
                    .get("items");
            int first = firstAfter(backedUp, samples);
            assertThat(exposure(samples.get(first)))
                    .isEqualTo(exposure(samples.get(first - 1)))
                    .isBetween(acknowledged, then);
            assertThat(restored.awaitRun(soak, run -> exposure(run) > then).get("interruptions"))
                    .isNotEmpty();
        }
    }

    @Test
    void aMissingFolderIsNeverTakenForAFileName(@TempDir Path folder) {
        for (String out : List.of("backups", "backups/", "backups.zip/", "backups/plant.zip", "2026.12", "backup.d")) {
            StringWriter err = new StringWriter();
            assertThat(Main.commandLine()
                            .setErr(new PrintWriter(err))
                            .execute(
                                    "backup",
                                    "--home",
                                    Server.sharedDemo().home().toString(),
                                    "--out",
                                    folder + "/" + out))
                    .isEqualTo(2);
            assertThat(err.toString()).contains("the folder does not exist");
            assertThat(folder).isEmptyDirectory();
        }
    }

    private static int firstAfter(Instant instant, JsonNode samples) {
        return IntStream.range(0, samples.size())
                .filter(i -> Instant.parse(samples.get(i).get("at").asText()).isAfter(instant))
                .findFirst()
                .orElse(-1);
    }

    private static double exposure(JsonNode runOrSample) {
        return runOrSample.path("exposureSeconds").asDouble();
    }

    private static Program ninepoint(String... arguments) {
        return Program.run(Server.launcher(List.of(arguments)));
    }
}
