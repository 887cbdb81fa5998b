package io.ninepoint.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AlertsTest {
    @Test
    void promtoolAcceptsTheConfigurationAndPassesTheRuleTests() {
        String promtool = Prometheus.tool("promtool");
        Program.run(
                        promtool,
                        "check",
                        "config",
                        "--lint-fatal",
                        Prometheus.CONFIGURATION.resolve("prometheus.yml").toString())
                .expect(0);
        Program.run(
                        promtool,
                        "test",
                        "rules",
                        Prometheus.CONFIGURATION.resolve("alerts.test.yml").toString())
                .expect(0);
    }

    @Test
    void everyAlertIsTestedAndDocumented() throws IOException {
        List<String> alerts = Pattern.compile("alert: (\\w+)")
                .matcher(Files.readString(Prometheus.CONFIGURATION.resolve("alerts.yml")))
                .results()
                .map(alert -> alert.group(1))
                .toList();
        assertThat(alerts).isNotEmpty();
        assertThat(Files.readString(Prometheus.CONFIGURATION.resolve("alerts.test.yml")))
                .contains(alerts);
        assertThat(Files.readString(Path.of("docs/reference/monitoring.md"))).contains(alerts);
    }

    @Test
    void checksThatARecipeNamesAreCountedTogether() {
        assertThat(Stream.of(
                                "luminance",
                                "luminance-kept",
                                "viewing-angle-left",
                                "logic-current-white",
                                "inspect-red",
                                "drop-test")
                        .map(Labels::check))
                .containsExactly("luminance", "luminance-kept", "viewing-angle", "logic-current", "inspect", "other");
    }
}
