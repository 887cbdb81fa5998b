package io.ninepoint.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.Server;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The demo's line, from a request to a verdict. */
class DemoIT {
    private static final String MODEL = "P650QVN05.0";
    private static final String RUNS = "/api/v1/runs";

    private final Server demo = Server.sharedDemo();

    @ParameterizedTest
    @ValueSource(strings = {"P650QVN05.0", "T650QVJ02.0", "LC650EGY", "P650HVN02.5", "P0650VGF2MA30"})
    void passesAGoodPanelAndFailsEachFaultyOneForItsOwnCheck(String model) {
        CompletableFuture<Void> second = CompletableFuture.runAsync(() -> {
            assertThat(failing("optical-2", "GAMMA", model)).containsExactly("gamma");
            assertThat(failing("optical-2", "TINTED", model))
                    .contains("white-x", "white-y")
                    .allMatch(id -> id.startsWith("white") || id.equals("cct"));
            assertThat(failing("optical-2", "LOWCONTRAST", model)).containsExactly("contrast");
        });
        assertThat(failing("optical-1", "GOOD", model)).isEmpty();
        assertThat(failing("optical-1", "DIM", model)).containsExactly("luminance");
        assertThat(failing("optical-1", "BLOTCHY", model)).containsExactly("uniformity");
        assertThat(failing("optical-1", "DEAD", model)).containsAnyOf("luminance", "backlight-current");
        second.join();
    }

    private List<String> failing(String station, String fault, String model) {
        JsonNode run = demo.awaitEnd(demo.start(station, fault + "-" + model, model, "optical-quick"));
        List<String> failed = new ArrayList<>();
        run.get("checks").forEach(check -> {
            if (check.get("status").asText().equals("FAIL")) {
                failed.add(check.get("id").asText());
            }
        });
        assertThat(run.get("state").asText()).as(run::toString).isEqualTo("FINISHED");
        assertThat(run.get("verdict").asText()).as(run::toString).isEqualTo(failed.isEmpty() ? "PASS" : "FAIL");
        assertThat(run.get("simulated").asBoolean()).isTrue();
        return failed;
    }

    @Test
    void refusesABusySlotOrSerialUntilTheRunIsStopped() {
        String id = demo.start("rack-1", "HELD-1", MODEL, "burn-in-24h", "slot", 7);
        demo.post(RUNS, Server.newRun("rack-1", "HELD-2", MODEL, "burn-in-24h", "slot", "7"))
                .expect(409);
        assertThat(demo.post(RUNS, Server.newRun("optical-1", "HELD-1", MODEL, "optical"))
                        .expect(409)
                        .text())
                .contains("slot 7 of rack-1");
        demo.awaitRun(id, run -> run.path("exposureSeconds").asDouble() > 0);
        assertThat(demo.get("/api/v1/stations/rack-1")
                        .json()
                        .at("/slots/6/run/id")
                        .asText())
                .isEqualTo(id);

        JsonNode stopped = demo.stop(id);
        assertThat(stopped.get("state").asText()).isEqualTo("STOPPED");
        assertThat(stopped.get("verdict").asText()).isEqualTo("INCOMPLETE");
        assertThat(demo.stop(id)).isEqualTo(stopped);
        assertThat(demo.get(RUNS + "?serial=HELD-2").json().get("items")).isEmpty();

        String again = demo.start("rack-1", "HELD-1", MODEL, "burn-in-24h", "slot", "7");
        assertThat(demo.stop(again).get("attempt").asInt()).isEqualTo(2);
        assertThat(demo.run(id)).isEqualTo(stopped);
    }

    @Test
    void startsOneRunWhenManySlotsAskForOneSerialAtOnce() {
        List<Server.Reply> replies =
                together(i -> demo.post(RUNS, Server.newRun("rack-1", "WANTED", MODEL, "burn-in-24h", "slot", i + 1)));
        assertThat(replies.stream().map(Server.Reply::status).sorted()).containsExactly(201, 409, 409, 409, 409, 409);
        demo.stop(demo.get(RUNS + "?serial=WANTED").json().at("/items/0/id").asText());
        // No refused request has kept its slot.
        together(i -> demo.post(RUNS, Server.newRun("rack-1", "NEXT-" + i, MODEL, "burn-in-24h", "slot", i + 1))
                        .expect(201))
                .forEach(reply -> demo.stop(reply.json().get("id").asText()));
    }

    @Test
    void givesTheSameRunForTheSameKeyAndRefusesItForAnotherBody() {
        Map<String, Object> body = Server.newRun("optical-1", "KEYED", MODEL, "optical-quick");
        List<String> ids = together(
                        i -> demo.post(RUNS, body, "Idempotency-Key", "k-1").expect(201))
                .stream()
                .map(reply -> reply.json().get("id").asText())
                .distinct()
                .toList();
        assertThat(ids).hasSize(1);
        JsonNode ended = demo.awaitEnd(ids.get(0));
        assertThat(demo.post(RUNS, body, "Idempotency-Key", "k-1").expect(201).json())
                .isEqualTo(ended);
        demo.post(RUNS, Server.newRun("optical-1", "KEYED-2", MODEL, "optical-quick"), "Idempotency-Key", "k-1")
                .expect(422);
        assertThat(demo.get(RUNS + "?serial=KEYED").json().get("items")).hasSize(1);
    }

    @Test
    void waitsForAPersonAndTakesOnlyTheAnswerToItsPrompt() {
        String id = demo.start("optical-1", "LOOKED-AT", MODEL, "optical-visual");
        JsonNode prompt = demo.awaitRun(id, run -> run.has("prompt")).get("prompt");
        assertThat(demo.get("/api/v1/stations/optical-1").json().get("state").asText())
                .isEqualTo("WAITING");
        int number = prompt.get("id").asInt();
        String choice = prompt.at("/choices/0").asText();
        String path = RUNS + "/" + id + "/answer";
        demo.post(path, Map.of("prompt", number + 1, "choice", choice)).expect(422);
        demo.post(path, Map.of("prompt", number, "choice", "perhaps")).expect(422);
        demo.post(path, Map.of("prompt", number, "choice", choice)).expect(200);
        demo.awaitRun(id, run -> run.at("/prompt/id").asInt() > number);
        assertThat(demo.stop(id).get("state").asText()).isEqualTo("STOPPED");
        demo.post(path, Map.of("prompt", number + 1, "choice", choice)).expect(422);
    }

    @Test
    void runsAReliabilityTestInEachChamber() {
        String humid =
                demo.start("chamber-1", "HUMID-1", "LC650EGY", "reliability", "test", "humid-operation", "hours", 2);
        String shock = demo.start("shock-1", "SHOCK-1", "P0650VGF2MA30", "reliability", "test", "thermal-shock");
        demo.awaitRun(humid, run -> run.path("exposureSeconds").asDouble() > 0);
        JsonNode chamber = demo.get("/api/v1/stations/chamber-1").json().get("chamber");
        assertThat(chamber.at("/measured/temperature").asDouble())
                .isCloseTo(chamber.at("/set/temperature").asDouble(), within(2.0));
        demo.awaitRun(shock, run -> run.path("exposureSeconds").asDouble() > 0);
        assertThat(demo.stop(humid).get("testSeconds").asDouble()).isEqualTo(7200);
        demo.stop(shock);
    }

    private static List<Server.Reply> together(Function<Integer, Server.Reply> request) {
        ExecutorService clients = Executors.newCachedThreadPool();
        try {
            return IntStream.range(0, 6)
                    .mapToObj(i -> CompletableFuture.supplyAsync(() -> request.apply(i), clients))
                    .toList()
                    .stream()
                    .map(CompletableFuture::join)
                    .toList();
        } finally {
            clients.shutdown();
        }
    }
}
