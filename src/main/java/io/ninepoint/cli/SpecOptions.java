package io.ninepoint.cli;

import io.ninepoint.input.Document;
import io.ninepoint.input.Shipped;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Panels;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.scoring.Specification;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which limits judge a panel. */
final class SpecOptions {
    @Mixin
    PanelOption panel;

    @Option(
            names = "--limits",
            paramLabel = "FILE",
            description = "Internal limits to apply in addition to the manufacturer's: a shipped name, or a file.")
    @Nullable
    String limitsName;

    Document<PanelModel> panel() {
        return panel.read();
    }

    Specification specification() {
        Document<InternalLimits> limits = limits();
        return new Specification(panel().value(), limits == null ? null : limits.value());
    }

    /** The internal limits, checked against the panel's; null when none were asked for. */
    @Nullable
    Document<InternalLimits> limits() {
        if (limitsName == null) {
            return null;
        }
        Document<InternalLimits> limits =
                InternalLimits.FORMAT.read(Shipped.find(limitsName, Shipped.limits(), "limits file"));
        PanelModel model = panel().value();
        if (limits.value().entriesFor(model).isEmpty()) {
            // The file may mean this model and misspell it.
            InternalLimits.check(
                    limits,
                    Stream.concat(Stream.of(model), Panels.shipped().stream().map(Document::value))
                            .toList());
        } else {
            InternalLimits.checkFor(limits, model);
        }
        return limits;
    }
}
