package io.ninepoint.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Through the launcher, from a new process to the answer. */
final class ColdStart {
    private static final int TRIES = 5;

    private ColdStart() {}

    static void measure(Benchmark bench) throws IOException {
        List<Double> scores = new ArrayList<>();
        for (int i = 0; i < TRIES; i++) {
            ProcessBuilder score =
                    Server.launcher(List.of("score", "--panel", Benchmark.PANEL, "docs/examples/readings.csv"));
            score.environment().remove("NINEPOINT_JAVA_OPTS");
            long start = System.nanoTime();
            assertThat(score.redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .onExit()
                            .join()
                            .exitValue())
                    .as("a verdict")
                    .isIn(0, 1);
            scores.add(Benchmark.millisSince(start) / 1000);
        }
        bench.goal("score, slowest of " + TRIES, Collections.max(scores), "s", 1);
        bench.goal("the server to ready, in a new home", secondsToReady(bench.folder()), "s", 6);
        bench.goal("the server to ready, after a kill", secondsToReady(bench.folder()), "s", 6);
    }

    static double secondsToReady(Path home) {
        long start = System.nanoTime();
        try (Server server = Plant.serve(home)) {
            server.get("/q/health/ready").expect(200);
            return Benchmark.millisSince(start) / 1000;
        }
    }
}
