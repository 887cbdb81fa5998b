package io.ninepoint.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.Postgres;
import io.ninepoint.Server;
import io.ninepoint.access.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Two packaged servers on one PostgreSQL, and one soak that must outlive all that happens to them. The tests share it, in order. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SeveralServersIT {
    private static final String MODEL = "P650QVN05.0";
    private static final String RACK = "/api/v1/stations/rack";

    private final Map<String, Server> servers = new ConcurrentHashMap<>();
    private final Map<String, Relay> relays = new ConcurrentHashMap<>();
    private String database;
    private Rack rack;
    private String soak;
    private String driver;
    private String other;
    private List<JsonNode> acknowledged;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        database = Postgres.forCrashes().newDatabase();
        rack = new Rack(folder.resolve("rack"), MODEL);
        for (String name : List.of("a", "b")) {
            Path home = rack.home(folder.resolve(name));
            Files.writeString(home.resolve("server.name"), name);
            relays.put(name, new Relay(database));
        }
        // Both at once, so that they race for the empty database and for the station.
        relays.keySet().stream()
                .map(name -> CompletableFuture.runAsync(
                        () -> servers.put(
                                name,
                                Server.serve(
                                        folder.resolve(name),
                                        "--database",
                                        relays.get(name).url() + "&ApplicationName=" + name,
                                        "--takeover",
                                        "12")),
                        work -> new Thread(work).start()))
                .toList()
                .forEach(CompletableFuture::join);
        column("""
                create table writer (seq serial, server text, at timestamptz default clock_timestamp());
                create function note() returns trigger language plpgsql as 'begin insert into writer (server) values (current_setting(''application_name'')); return new; end';
                create trigger noted before update on run_body for each row execute function note()""");
        findDriver();
        soak = other().start("rack", "SOAK", MODEL, "long-soak", "slot", "1");
    }

    @BeforeEach
    void awaitSoaking() {
        findDriver();
        awaitMoreExposure(driver());
        acknowledged = samples(driver());
    }

    @AfterAll
    void close() throws IOException {
        servers.values().forEach(Server::close);
        for (Relay relay : relays.values()) {
            relay.close();
        }
        if (rack != null) {
            rack.close();
        }
    }

    @Test
    @Order(1)
    void showsAndCommandsAStationThroughTheServerThatDoesNotDriveIt() {
        other().awaitJson(
                        RACK,
                        station -> station.at("/slots/0/run/exposureSeconds").asDouble() > 0);
        String password = "a long enough pass phrase";
        driver().post("/api/v1/people", Map.of("name", "operator", "role", "operator", "password", password))
                .expect(201);
        Visitor operator = new Visitor(other());
        operator.signIn("operator", password);
        assertThat(operator.get("/stations/rack").expect(200).text()).contains("SOAK");
        Map<String, Object> look = Server.newRun("rack", "LOOK", MODEL, "look");
        String id = other().post("/api/v1/runs", look, "Idempotency-Key", "once")
                .expect(201)
                .json()
                .get("id")
                .asText();
        assertThat(driver().post("/api/v1/runs", look, "Idempotency-Key", "once")
                        .json()
                        .get("id")
                        .asText())
                .isEqualTo(id);
        for (Map<String, Object> refused : List.of(
                Server.newRun("rack", "X", MODEL, "look"), Server.newRun("rack", "X", MODEL, "look", "slot", "9"))) {
            Server.Reply direct = driver().post("/api/v1/runs", refused);
            assertThat(direct.status()).isIn(409, 422);
            assertThat(other().post("/api/v1/runs", refused)
                            .expect(direct.status())
                            .json())
                    .isEqualTo(direct.json());
        }
        int prompt =
                other().awaitRun(id, run -> run.has("prompt")).at("/prompt/id").asInt();
        other().post("/api/v1/runs/" + id + "/answer", Map.of("prompt", prompt, "choice", "pass"))
                .expect(200);
        assertThat(other().awaitEnd(id).get("verdict").asText()).isEqualTo("PASS");
        assertThat(other().stop(other().start("rack", "STOPPED", MODEL, "long-soak"))
                        .get("state")
                        .asText())
                .isEqualTo("STOPPED");
        assertThat(operator.submit("/stations/rack/instruments").expect(200).text())
                .contains(rack.supply())
                .doesNotContain("was closed");
        assertThat(operator.get("/stations/rack/traces/" + rack.supply())
                        .expect(200)
                        .text())
                .contains("DVC?");

        assertThat(column("select count(*) from audit where action in ('run.stop', 'run.judge')"))
                .containsExactly("2");
        assertThat(column("select sum(units) from yield_count")).containsExactly("1");
        assertThat(column("select distinct number from text_version")).containsExactly("1");
        assertThat(column("select distinct server from writer")).containsExactly(driver);
        assertThat(rack.heard()).hasSize(1);
    }

    @Test
    @Order(2)
    void freesASlotWhoseRunWasEndedByACommitThatWasNotAcknowledged() {
        String id = driver().start("rack", "UNHEARD", MODEL, "look");
        driver().awaitRun(id, run -> run.has("prompt"));
        column("update run set state = 'STOPPED', ended_at = 1 where id = '" + id + "'");
        driver().post("/api/v1/runs/" + id + "/stop", "").expect(200);
        driver().stop(driver().start("rack", "NEXT", MODEL, "look"));
    }

    @Test
    @Order(3)
    void keepsItsStationThroughABriefLossOfEveryConnection() {
        List<String> epoch = column("select epoch from station_claim");
        assertThat(column(
                        "select pg_terminate_backend(pid) from pg_stat_activity where application_name in ('a', 'b')"))
                .contains("t");
        await().atMost(Server.PATIENCE)
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(samples(other()).size()).isGreaterThan(acknowledged.size() + 10));
        assertThat(samples(other())).startsWith(acknowledged.toArray(JsonNode[]::new));
        assertThat(column("select epoch from station_claim")).isEqualTo(epoch);
    }

    @Test
    @Order(4)
    void resumesAfterTheDatabaseCrashesAndRestarts() {
        String stopped = driver().start("rack", "STOPPED-MEANWHILE", MODEL, "long-soak", "slot", "2");
        driver().awaitRun(stopped, run -> exposure(run) > 0);
        int logged = driver().log().length();
        Postgres.forCrashes().crash();
        try {
            awaitLetGo(logged);
            other().awaitJson(
                            "/q/health/ready",
                            ready -> ready.get("status").asText().equals("DOWN"));
            other().post("/api/v1/runs", Server.newRun("rack", "UNSTORED", MODEL, "look"))
                    .expect(503);
            assertThat(other().post("/api/v1/runs/" + stopped + "/stop", "")
                            .expect(503)
                            .text())
                    .contains("keeps the stop request");
        } finally {
            Postgres.forCrashes().start();
        }
        servers.values()
                .forEach(server -> server.awaitJson(
                        "/q/health/ready", ready -> ready.get("status").asText().equals("UP")));
        assertResumed(other());
        assertThat(other().awaitEnd(stopped).get("state").asText()).isEqualTo("STOPPED");
    }

    @Test
    @Order(5)
    void letsGoBeforeAnotherTakesOverWhenCutOffFromTheDatabase() {
        int clients = rack.heard().size();
        int logged = driver().log().length();
        relays.get(driver).cut();
        try {
            awaitLetGo(logged);
            assertThat(column("select server from station_claim")).containsExactly(driver);
            assertThat(rack.heard()).hasSize(clients);
            assertThat(driver().get(RACK).json().get("state").asText()).isEqualTo("OFFLINE");
            assertResumed(other());
        } finally {
            relays.get(driver).mend();
        }
        driver().awaitJson(
                        RACK,
                        station -> isDriven(station)
                                && station.get("server").asText().equals(other));
        assertThat(rack.heard()).hasSize(clients + 1);
        assertOnlySuccessorWrote();
    }

    @Test
    @Order(6)
    void hearsAndStoresNothingFromAFrozenServerOnceAnotherHasTakenOver() throws IOException {
        List<Long> heard;
        signal("-STOP");
        try {
            await().atMost(Server.PATIENCE)
                    .until(() -> column("select server from writer order by seq desc limit 1")
                            .equals(List.of(other)));
            heard = rack.heard();
        } finally {
            signal("-CONT");
        }
        assertResumed(other());
        driver().awaitJson(
                        RACK,
                        station -> isDriven(station)
                                && station.get("server").asText().equals(other));
        assertThat(rack.heard()).startsWith(heard.toArray(Long[]::new)).hasSize(heard.size() + 1);
        assertOnlySuccessorWrote();
    }

    @Test
    @Order(7)
    void takesOverASoakAfterAKill() {
        int clients = rack.heard().size();
        driver().kill();
        other().awaitJson(RACK, station -> station.get("state").asText().equals("OFFLINE"));
        other().post("/api/v1/runs", Server.newRun("rack", "EARLY", MODEL, "look"))
                .expect(409);
        assertResumed(other());
        assertThat(rack.heard()).hasSize(clients + 1);
        assertThat(other().stop(soak).get("state").asText()).isEqualTo("STOPPED");
        assertThat(rack.isLit()).isFalse();
    }

    /** Every sample that was shown is still there, the gap is on record, and none of it is counted. */
    private void assertResumed(Server through) {
        Instant before = Instant.parse(
                acknowledged.get(acknowledged.size() - 1).get("at").asText());
        // A busy machine can add short gaps of its own. This one lasted some real seconds.
        Function<JsonNode, Optional<JsonNode>> outage = run -> run.path("interruptions").findParents("to").stream()
                .filter(each -> Instant.parse(each.get("to").asText()).isAfter(before) && realSeconds(each) > 2)
                .max(Comparator.comparingDouble(SeveralServersIT::realSeconds));
        JsonNode gap = outage.apply(
                        through.awaitRun(soak, run -> outage.apply(run).isPresent()))
                .orElseThrow();
        assertThat(gap.get("cause").asText()).contains("database");
        awaitMoreExposure(through);
        assertThat(rack.isLit()).isTrue();
        List<JsonNode> samples = samples(through);
        assertThat(samples.subList(0, acknowledged.size())).isEqualTo(acknowledged);
        int first = (int) samples.stream()
                .takeWhile(sample -> Instant.parse(sample.get("at").asText())
                        .isBefore(Instant.parse(gap.get("to").asText()).minusMillis(1)))
                .count();
        // The sample that a failing write lost may have confirmed one more period, and a gap is many.
        assertThat(exposure(samples.get(first)) - exposure(samples.get(first - 1)))
                .isBetween(0.0, realSeconds(gap) * Rack.SPEED / 2);
        assertThat(samples.stream().map(SeveralServersIT::exposure).toList()).isSorted();
    }

    private static double realSeconds(JsonNode gap) {
        return Duration.between(
                                Instant.parse(gap.get("from").asText()),
                                Instant.parse(gap.get("to").asText()))
                        .toMillis()
                / 1000.0;
    }

    private void awaitLetGo(int logged) {
        await().atMost(Server.PATIENCE)
                .until(() -> driver().log().substring(logged).contains("is in the safe state and was released"));
        assertThat(rack.isLit()).isFalse();
    }

    private void assertOnlySuccessorWrote() {
        assertThat(column(
                        "select distinct server from writer where seq > (select min(seq) from writer where server = '%s' and at > '%s')"
                                .formatted(
                                        other,
                                        acknowledged
                                                .get(acknowledged.size() - 1)
                                                .get("at")
                                                .asText())))
                .containsExactly(other);
    }

    private void findDriver() {
        servers.values()
                .forEach(server -> driver = server.awaitJson(RACK, SeveralServersIT::isDriven)
                        .get("server")
                        .asText());
        other = driver.equals("a") ? "b" : "a";
    }

    private static boolean isDriven(JsonNode station) {
        return Set.of("IDLE", "RUNNING").contains(station.path("state").asText());
    }

    private Server driver() {
        return servers.get(driver);
    }

    private Server other() {
        return servers.get(other);
    }

    private void signal(String signal) throws IOException {
        assertThat(new ProcessBuilder("sh", "-c", "kill " + signal + " " + driver().pid())
                        .start()
                        .onExit()
                        .join()
                        .exitValue())
                .isZero();
    }

    private void awaitMoreExposure(Server through) {
        double before = exposure(through.run(soak));
        through.awaitRun(soak, run -> exposure(run) > before);
    }

    private List<JsonNode> samples(Server through) {
        List<JsonNode> samples = new ArrayList<>();
        through.get("/api/v1/runs/" + soak + "/samples?size=10000")
                .expect(200)
                .json()
                .get("items")
                .forEach(samples::add);
        return samples;
    }

    private static double exposure(JsonNode runOrSample) {
        return runOrSample.path("exposureSeconds").asDouble();
    }

    private List<String> column(String sql) {
        return Postgres.column(database, sql);
    }
}
