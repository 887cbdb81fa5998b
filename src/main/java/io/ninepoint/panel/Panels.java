package io.ninepoint.panel;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Shipped;
import java.nio.file.Path;
import java.util.List;

/** The panel models that come with the product. */
public final class Panels {
    private Panels() {}

    /** A shipped model by its name or an alias, in any letter case; else the file at that path. */
    public static Document<PanelModel> find(String nameOrPath) {
        Path file;
        try {
            file = Shipped.find(nameOrPath, Shipped.panels(), "panel model");
        } catch (BadInput unknown) {
            return shipped().stream()
                    .filter(panel -> panel.value().isCalled(nameOrPath))
                    .findFirst()
                    .orElseThrow(() -> unknown);
        }
        return PanelModel.FORMAT.read(file);
    }

    public static List<Document<PanelModel>> shipped() {
        return Shipped.yamlFiles(Shipped.panels()).stream()
                .map(PanelModel.FORMAT::read)
                .toList();
    }
}
