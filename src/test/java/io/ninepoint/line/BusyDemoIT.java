package io.ninepoint.line;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.Server;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BusyDemoIT {
    @Test
    void worksByItselfAndResumesItsSoaksFromTheSameHome(@TempDir Path home) {
        try (Server demo = Server.demo(home, "--busy", "--speed", "20")) {
            demo.awaitJson(
                    "/api/v1/runs?recipe=optical-quick&verdict=PASS",
                    page -> !page.get("items").isEmpty());
            assertThat(demo.get("/api/v1/stations/chamber-1")
                            .json()
                            .get("state")
                            .asText())
                    .isEqualTo("RUNNING");
            String id = demo.start("rack-1", "VISITOR", "LC650EGY", "burn-in-4h", "slot", "24");
            demo.awaitRun(id, run -> run.path("exposureSeconds").asDouble() > 0);
            demo.terminate();
            demo.restart();
            double before = demo.run(id).get("exposureSeconds").asDouble();
            JsonNode resumed =
                    demo.awaitRun(id, run -> run.get("exposureSeconds").asDouble() > before);
            assertThat(resumed.get("interruptions").toString()).contains("shut down");
            assertThat(demo.log()).doesNotContain("ERROR");
        }
    }
}
