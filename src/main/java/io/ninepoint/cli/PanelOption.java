package io.ninepoint.cli;

import io.ninepoint.input.Document;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Panels;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names one panel model. */
final class PanelOption {
    @Option(
            names = "--panel",
            required = true,
            paramLabel = "MODEL",
            description = "A shipped panel model, or a panel file.")
    String name;

    private @Nullable Document<PanelModel> panel;

    Document<PanelModel> read() {
        if (panel == null) {
            panel = Panels.find(name);
        }
        return panel;
    }
}
