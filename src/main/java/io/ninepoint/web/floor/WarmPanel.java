package io.ninepoint.web.floor;

import io.ninepoint.recipe.Route;
import io.ninepoint.time.Durations;
import io.ninepoint.unit.Transfers;
import io.ninepoint.web.Messages;
import io.ninepoint.web.Titles;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A panel between its warm-up and the bench, as the line's page shows it. */
public record WarmPanel(Transfers.Transfer transfer) {
    private static final int MOST_READY = 20;
    private static final int MOST_COOLED = 5;

    static List<WarmPanel> of(List<Transfers.Transfer> all) {
        return Stream.concat(
                        all.stream().filter(Transfers.Transfer::ready).limit(MOST_READY),
                        all.stream().filter(each -> !each.ready()).limit(MOST_COOLED))
                .map(WarmPanel::new)
                .toList();
    }

    public String serial() {
        return transfer.from().serial();
    }

    public String link() {
        return "/runs/" + transfer.from().id();
    }

    public String tone() {
        return transfer.ready() ? "pass" : "warn";
    }

    public String text() {
        return transfer.ready()
                ? Messages.text(
                        "warm_take",
                        transfer.from().stationTitle(),
                        transfer.from().slot(),
                        destination(transfer.stage()))
                : Messages.text("warm_again", destination(transfer.warmedAt()));
    }

    public String state() {
        return transfer.ready()
                ? Messages.text(
                        "warm_ready_for", Durations.format(transfer.left().truncatedTo(ChronoUnit.SECONDS)))
                : Messages.text("warm_not_warm");
    }

    private static String destination(Route.Stage stage) {
        return stage.stations().isEmpty()
                ? Titles.recipeTitle(stage.recipe())
                : stage.stations().stream().map(Titles::stationTitle).collect(Collectors.joining(", "));
    }
}
