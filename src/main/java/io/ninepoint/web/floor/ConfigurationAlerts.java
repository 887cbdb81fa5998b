package io.ninepoint.web.floor;

import io.ninepoint.catalog.ChangeAlerts;
import io.ninepoint.catalog.RecipeFiles;
import io.ninepoint.cluster.Differences;
import io.ninepoint.input.Problem;
import io.ninepoint.web.Messages;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;

/** The line page's alerts about change control, and about servers whose settings differ. */
@Singleton
final class ConfigurationAlerts {
    private final ChangeAlerts alerts;
    private final RecipeFiles files;
    private final Differences differences;

    ConfigurationAlerts(ChangeAlerts alerts, RecipeFiles files, Differences differences) {
        this.differences = differences;
        this.alerts = alerts;
        this.files = files;
    }

    List<LineOverview.Alert> all() {
        return Stream.of(
                        alerts.open().stream().map(ConfigurationAlerts::alertOf),
                        files.problems().stream().map(Problem::file).distinct().map(ConfigurationAlerts::alertOf),
                        differences.all().stream().map(ConfigurationAlerts::alertOf))
                .flatMap(each -> each)
                .toList();
    }

    private static LineOverview.Alert alertOf(Differences.Difference difference) {
        return new LineOverview.Alert(
                "warn",
                difference.server(),
                Messages.text("line_setting_differs", difference.setting(), difference.there(), difference.here()),
                difference.setting().contains("MES") ? "/quality/mes" : "/");
    }

    private static LineOverview.Alert alertOf(ChangeAlerts.Alert alert) {
        String text = alert.decision().equals("retire")
                ? Messages.text("line_change_retired", alert.who())
                : Messages.text("line_change_rolled_back", alert.who());
        return new LineOverview.Alert("warn", alert.title(), text, "/workbench");
    }

    private static LineOverview.Alert alertOf(String file) {
        return new LineOverview.Alert(
                "warn", file.replaceFirst("^.*[/\\\\]", ""), Messages.text("line_import_failed"), "/workbench");
    }
}
