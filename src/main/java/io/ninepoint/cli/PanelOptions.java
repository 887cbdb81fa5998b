package io.ninepoint.cli;

import io.ninepoint.input.Document;
import io.ninepoint.input.Shipped;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Panels;
import io.ninepoint.scoring.PlantLimits;
import io.ninepoint.scoring.Specification;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which limits judge a panel. */
final class PanelOptions {
    @Option(
            names = "--panel",
            required = true,
            paramLabel = "MODEL",
            description = "A shipped panel model, or a panel file.")
    String panelName;

    @Option(
            names = "--limits",
            paramLabel = "FILE",
            description = "A plant's own limits on top of the maker's: a shipped name, or a file.")
    @Nullable
    String limitsName;

    private @Nullable Document<PanelModel> panel;

    Document<PanelModel> panel() {
        if (panel == null) {
            panel = Panels.find(panelName);
        }
        return panel;
    }

    Specification specification() {
        Document<PlantLimits> limits = limits();
        return new Specification(panel().value(), limits == null ? null : limits.value());
    }

    /** The plant's limits, checked against the panel's; null when none were asked for. */
    @Nullable
    Document<PlantLimits> limits() {
        if (limitsName == null) {
            return null;
        }
        Document<PlantLimits> limits =
                PlantLimits.FORMAT.read(Shipped.find(limitsName, Shipped.limits(), "limits file"));
        PanelModel model = panel().value();
        if (limits.value().entriesFor(model).isEmpty()) {
            // The file may mean this model and misspell it.
            PlantLimits.check(
                    limits,
                    Stream.concat(Stream.of(model), Panels.shipped().stream().map(Document::value))
                            .toList());
        } else {
            PlantLimits.checkFor(limits, model);
        }
        return limits;
    }
}
