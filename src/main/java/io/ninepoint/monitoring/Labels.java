package io.ninepoint.monitoring;

import io.micrometer.core.instrument.Tags;
import io.ninepoint.optics.Quantity;
import io.ninepoint.panel.Figure;
import io.ninepoint.recipe.DriftLimits;
import io.ninepoint.safeguards.Photometry;
import java.util.List;
import java.util.stream.Stream;

/** The values that labels can take: names from the factory's own files, and fixed words. Nothing that a request brings. */
final class Labels {
    private static final String OTHER = "other";
    /** A recipe may name checks freely, and those are counted together. */
    static final List<String> CHECKS = Stream.of(
                    Quantity.ids().stream(),
                    Stream.of(Figure.values()).map(Figure::id),
                    Stream.of(
                            "logic-current",
                            "backlight-current",
                            "backlight-voltage",
                            "backlight-status",
                            DriftLimits.LUMINANCE_KEPT,
                            DriftLimits.COLOUR_SHIFT,
                            "exposure",
                            "power-cycles",
                            "shock-cycles",
                            "shock-change",
                            "inspect",
                            Photometry.PICTURE,
                            "power",
                            "station",
                            OTHER))
            .flatMap(ids -> ids)
            .toList();

    private Labels() {}

    static Tags station(String id, boolean simulated) {
        return Tags.of("station", id, "simulated", Boolean.toString(simulated));
    }

    static Tags run(Tags station, boolean reference) {
        return station.and("reference", Boolean.toString(reference));
    }

    /** The check itself, or its family: {@code viewing-angle-left} is a {@code viewing-angle}. */
    static String check(String id) {
        return CHECKS.contains(id)
                ? id
                : CHECKS.stream()
                        .filter(family -> id.startsWith(family + "-"))
                        .findFirst()
                        .orElse(OTHER);
    }
}
