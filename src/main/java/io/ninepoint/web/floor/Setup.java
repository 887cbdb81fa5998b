package io.ninepoint.web.floor;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunHeader;
import io.ninepoint.input.Document;
import io.ninepoint.line.Catalog;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.simulator.PanelFault;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** What a station offers to choose from, and what it last worked with. An empty name is one not yet chosen. */
public record Setup(List<PanelModel> panels, List<Recipe> recipes, String panel, String recipe, String test, String lot) {
    private static final List<PanelFault> HINTED = List.of(PanelFault.DIM, PanelFault.BLOTCHY, PanelFault.LOWCONTRAST, PanelFault.GAMMA, PanelFault.TINTED, PanelFault.DEAD);

    /** A real station that has never run guesses nothing: the wrong model's supply voltage can harm a panel. */
    static Setup of(StationCard station, Catalog catalog) {
        List<PanelModel> panels = catalog.panels().stream().map(Document::value).toList();
        List<Recipe> recipes = catalog.recipes().stream().map(Document::value).toList();
        RunHeader last = station.slots().stream().map(SlotCard::run).filter(Objects::nonNull).map(Run::header)
                .max(Comparator.comparing(RunHeader::startedAt)).orElse(null);
        if (last != null) {
            return new Setup(panels, recipes, last.panel(), last.recipe(), requireNonNullElse(last.test(), ""), requireNonNullElse(last.lot(), ""));
        }
        if (!station.simulated()) {
            return new Setup(panels, recipes, "", "", "", "");
        }
        String takesAnySerial = panels.stream().filter(each -> each.label() == null).map(PanelModel::model).findFirst().orElse("");
        return new Setup(panels, recipes, takesAnySerial, station.chamber() != null ? "reliability" : station.rack() ? "burn-in-4h" : "optical", "", "");
    }

    public List<PanelFault> faultySerials() {
        return HINTED;
    }
}
