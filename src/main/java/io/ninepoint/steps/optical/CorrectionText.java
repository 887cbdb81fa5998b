package io.ninepoint.steps.optical;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.ninepoint.station.CorrectionFile;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** Writes a correction that was measured as the YAML that an engineer reviews. */
final class CorrectionText {
    private static final MathContext DIGITS = new MathContext(6);

    private CorrectionText() {}

    /** @param names of its meters in the station file */
    static String of(CorrectionFile file, List<String> names) {
        List<String> lines = new ArrayList<>(List.of(
                "name: " + quoted(file.name()),
                "panel: " + quoted(file.panel()),
                "reference: { model: " + quoted(file.reference().model()) + ", serial: "
                        + quoted(file.reference().serial()) + " }",
                "sample: " + quoted(requireNonNull(file.sample())),
                "made: " + file.made(),
                "meters:"));
        for (int i = 0; i < names.size(); i++) {
            CorrectionFile.Entry entry = file.meters().get(i);
            CorrectionFile.Colours colours = requireNonNull(entry.colours());
            lines.add("  # " + names.get(i));
            lines.add("  - model: " + quoted(entry.unit().model()));
            lines.add("    serial: " + quoted(entry.unit().serial()));
            if (entry.channel() != null) {
                lines.add("    channel: " + quoted(entry.channel()));
            }
            lines.addAll(List.of(
                    "    colours:",
                    line("white", colours.white()),
                    line("red", colours.red()),
                    line("green", colours.green()),
                    line("blue", colours.blue())));
        }
        return String.join("\n", lines) + "\n";
    }

    private static String line(String colour, CorrectionFile.Pair pair) {
        return "      " + colour + ":\n        reference: " + value(pair.reference()) + "\n        meter:     "
                + value(pair.meter());
    }

    private static String value(CorrectionFile.Value value) {
        return "{ lv: " + number(value.lv()) + ", x: " + number(value.x()) + ", y: " + number(value.y()) + " }";
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
    }

    private static String quoted(String text) {
        return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }
}
