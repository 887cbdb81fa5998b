package io.ninepoint.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.ninepoint.OnDatabase;
import io.ninepoint.Postgres;
import io.ninepoint.Server;
import io.ninepoint.access.Visitor;
import io.ninepoint.input.BadInput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same records, asked for in the same ways, on both databases. */
@OnDatabase(OnDatabase.Kind.SQLITE)
class PostgresIT {
    private static final String MODEL = "P650QVN05.0";

    private record Outcome(int status, String text) {}

    @Test
    void givesTheSameAnswersAfterAMoveAndCarriesOn(@TempDir Path home) throws IOException, SQLException {
        String url = Postgres.shared().newDatabase();
        String[] move = {"move-database", "--home", home.toString(), "--database", url};
        Map<String, Object> answers = new LinkedHashMap<>();
        try (Server embedded = Server.demo(home, "--speed", "1000")) {
            questions(embedded).forEach(path -> answers.put(path, answer(embedded, path)));
            assertThat(command(move)).satisfies(refused("another server is using this data directory"));
        }
        assertThat(command("serve", "--home", home.toString(), "--port", "0", "--database", url))
                .satisfies(refused("would no longer be used"));
        Outcome moved = command(move);
        assertThat(moved.status()).as(moved.text()).isZero();
        assertThat(moved.text().lines()).contains("run\t3", "tested_unit\t2");
        assertThat(command(move)).satisfies(refused("out of date"));
        assertThat(command("serve", "--home", home.toString(), "--port", "0"))
                .satisfies(refused("records of this data directory are in PostgreSQL"));

        try (Server shared = Server.demo(home, "--speed", "1000", "--database", url);
                Connection connection = shared.database();
                Statement sql = connection.createStatement()) {
            answers.forEach(
                    (path, answer) -> assertThat(answer(shared, path)).as(path).isEqualTo(answer));
            assertThat(shared.awaitEnd(shared.start("optical-1", "Größe-1", MODEL, "optical-quick"))
                            .get("attempt")
                            .asInt())
                    .isEqualTo(2);
            assertThat(shared.get("/api/v1/runs?serial=%00").status()).isEqualTo(422);
            assertThat(Visitor.ofDemo(shared, "operator").get("/").expect(200).text())
                    .contains("optical-1");
            for (String change : List.of(
                    "update audit set who = 'x'",
                    "delete from audit",
                    "truncate audit",
                    "truncate certificate",
                    "truncate text_version cascade",
                    "update text_version set content = 'x'",
                    "delete from text_version")) {
                assertThatThrownBy(() -> sql.execute(change)).hasMessageContaining("this record cannot be changed");
            }
        }
        assertARestoredCopyIsToldApart(url);
    }

    @Test
    void saysWhatIsWrongWithTheSettingAndNeverThePassword(@TempDir Path home) throws IOException {
        String url = Postgres.shared().newDatabase();
        assertThatThrownBy(() -> new Backend.Shared("postgres://plant:secret@127.0.0.1/plant", null))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("jdbc:postgresql://")
                .hasMessageNotContaining("secret");
        assertThat(command("serve", "--home", home.toString(), "--port", "0", "--database", url + "&password=secret"))
                .satisfies(
                        refused("NINEPOINT_DATABASE_PASSWORD"),
                        outcome -> assertThat(outcome.text()).doesNotContain("secret"));
    }

    /** A copy with the same tables under the same object ids is the hardest to tell from its original. */
    private static void assertARestoredCopyIsToldApart(String url) {
        String name = url.replaceAll(".*/|\\?.*", "");
        String identity = new Backend.Shared(url, null).identityQuery();
        assertThat(Postgres.column(url, identity)).isEqualTo(Postgres.column(url, "select name from storage_identity"));
        await().atMost(Server.PATIENCE)
                .ignoreExceptions()
                .until(() -> Postgres.column(
                                url.replace("/" + name, "/postgres"),
                                "create database copy_of_" + name + " template " + name)
                        .isEmpty());
        assertThat(Postgres.column(url.replace("/" + name, "/copy_of_" + name), identity))
                .isNotEqualTo(Postgres.column(url, identity));
    }

    /** Makes a record of every kind, and gives the routes that read them. */
    private static List<String> questions(Server server) {
        String passed = server.start("optical-1", "Größe-1", MODEL, "optical-quick", "lot", "L'1");
        String failed = server.start("optical-2", "DIM-1", MODEL, "optical-quick");
        Stream.of(passed, failed)
                .map(server::awaitEnd)
                .forEach(run -> assertThat(run.get("state").asText())
                        .as(run.path("fault") + " " + run.path("notes"))
                        .isEqualTo("FINISHED"));
        String soak = server.start("rack-1", "SOAK-1", MODEL, "burn-in-4h");
        server.awaitRun(soak, run -> run.path("exposureSeconds").asDouble() > 30);
        server.stop(soak);

        String product = "?panel=" + MODEL + "&recipe=optical-quick";
        return Stream.of(
                        "runs",
                        "runs?lot=L'1&verdict=PASS",
                        "runs?size=1&page=1",
                        "runs/" + passed + "/documents/recipe",
                        "runs/" + soak + "/samples",
                        "runs/" + soak + "/samples/thinned?spans=2",
                        "audit?q=RUN.STOP",
                        "versions/recipes",
                        "campaigns",
                        "tokens",
                        "people",
                        "mes",
                        "quality/yield?by=hour&from="
                                + LocalDate.now(ZoneId.systemDefault()).minusDays(1),
                        "quality/yield?by=lot",
                        "quality/pareto",
                        "quality/checks/luminance" + product,
                        "exports/runs.csv",
                        "exports/checks.csv",
                        "exports/yield.csv")
                .map(path -> "/api/v1/" + path)
                .toList();
    }

    /** The order of a JSON object's keys may differ from one process to the next. */
    private static Object answer(Server server, String path) {
        Server.Reply reply = server.get(path).expect(200);
        return reply.header("Content-Type").contains("json") ? reply.json() : reply.text();
    }

    private static Consumer<Outcome> refused(String why) {
        return outcome -> {
            assertThat(outcome.text()).contains(why);
            assertThat(outcome.status()).isEqualTo(2);
        };
    }

    private static Outcome command(String... arguments) throws IOException {
        Process process =
                Server.launcher(List.of(arguments)).redirectErrorStream(true).start();
        try {
            int status = process.onExit()
                    .orTimeout(Server.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                    .join()
                    .exitValue();
            return new Outcome(status, new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        } finally {
            process.destroyForcibly();
        }
    }
}
