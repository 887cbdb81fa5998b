package io.ninepoint.web.floor;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.catalog.Catalog;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunHeader;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.line.StartRequest;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.simulator.world.PanelFault;
import io.ninepoint.store.Unavailable;
import io.ninepoint.unit.StartCheck;
import io.ninepoint.web.Replies;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a station offers to choose from, and what it last worked with. An empty name is one not yet chosen.
 *
 * @param automatic a scan can find its own model or recipe
 */
public record Setup(
        List<PanelModel> panels,
        List<Recipe> recipes,
        String panel,
        String recipe,
        String test,
        String lot,
        boolean automatic,
        @Nullable String problem) {
    private static final List<PanelFault> HINTED = List.of(
            PanelFault.DIM,
            PanelFault.BLOTCHY,
            PanelFault.LOWCONTRAST,
            PanelFault.GAMMA,
            PanelFault.TINTED,
            PanelFault.DEAD);

    /** A faulty panel file stops new runs, but must not take away the page with the Stop button. */
    static Setup of(StationCard station, Catalog catalog, StartCheck startCheck) {
        try {
            return offered(station, catalog, startCheck.findsModels());
        } catch (BadInput | Unavailable problem) {
            return new Setup(List.of(), List.of(), "", "", "", "", false, Replies.sentence(problem));
        }
    }

    /** A real station that has never run guesses nothing: the wrong model's supply voltage can harm a panel. */
    private static Setup offered(StationCard station, Catalog catalog, boolean automatic) {
        List<PanelModel> panels = catalog.panels().stream().map(Document::value).toList();
        List<Recipe> recipes = catalog.recipes().stream().map(Document::value).toList();
        RunHeader last = station.slots().stream()
                .map(SlotCard::run)
                .filter(Objects::nonNull)
                .map(Run::header)
                .max(Comparator.comparing(RunHeader::startedAt))
                .orElse(null);
        boolean routed = last == null || (last.unit() != null && last.unit().route() != null);
        if (routed && catalog.routes().stream().anyMatch(route -> route.serials() == null)) {
            String lot = last == null ? "" : requireNonNullElse(last.lot(), "");
            return new Setup(panels, recipes, StartRequest.AUTOMATIC, StartRequest.AUTOMATIC, "", lot, true, null);
        }
        if (last != null) {
            return new Setup(
                    panels,
                    recipes,
                    last.panel(),
                    last.recipe(),
                    requireNonNullElse(last.test(), ""),
                    requireNonNullElse(last.lot(), ""),
                    automatic,
                    null);
        }
        if (!station.simulated()) {
            return new Setup(panels, recipes, "", "", "", "", automatic, null);
        }
        String takesAnySerial = panels.stream()
                .filter(each -> each.label() == null)
                .map(PanelModel::model)
                .findFirst()
                .orElse("");
        return new Setup(
                panels,
                recipes,
                takesAnySerial,
                station.chamber() != null ? "reliability" : station.rack() ? "burn-in-4h" : "optical-quick",
                "",
                "",
                automatic,
                null);
    }

    public String automaticName() {
        return StartRequest.AUTOMATIC;
    }

    public List<PanelFault> faultySerials() {
        return HINTED;
    }
}
