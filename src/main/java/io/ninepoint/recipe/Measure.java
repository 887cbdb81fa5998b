package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Shorthand;
import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Quantity;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

@Doc("Takes the readings that its checks need, each once, and judges them against the panel's limits.")
public record Measure(
        @Doc(
                "Any of luminance, contrast, uniformity, gamma, ntsc, cct, white-x to blue-y, chromaticity for all eight, or grey-table where the model has one.")
        @Shorthand
        List<String> checks,

        @Doc("For gamma: the number of even steps from black to white.") @Between(min = 4, max = 64) @Default("8")
        int greySteps)
        implements Step, Validated {

    private static final String CHROMATICITY = "chromaticity";
    private static final String GREY_TABLE = "grey-table";

    public boolean greyTable() {
        return checks.contains(GREY_TABLE);
    }

    public List<String> checkIds() {
        return checks.stream()
                .filter(id -> !id.equals(GREY_TABLE))
                .flatMap(id -> id.equals(CHROMATICITY)
                        ? Quantity.ids().stream().filter(each -> each.matches(".*-[xy]"))
                        : Stream.of(id))
                .distinct()
                .toList();
    }

    /** The greys between black and white, at codes such as 127, 255 and 383. */
    public List<Pattern> greys(int bits) {
        return IntStream.range(1, greySteps)
                .mapToObj(step -> Pattern.grey((step << bits) / greySteps - 1, bits))
                .toList();
    }

    @Override
    public void validate(Findings findings) {
        List<String> known = Stream.concat(Quantity.ids().stream(), Stream.of(CHROMATICITY, GREY_TABLE))
                .toList();
        if (checks.isEmpty()) {
            findings.reject("checks", "measure names no check", "Use some of: " + String.join(", ", known));
        }
        for (int i = 0; i < checks.size(); i++) {
            if (!known.contains(checks.get(i))) {
                findings.reject(
                        "checks/" + i,
                        "unknown check " + Words.quote(checks.get(i)),
                        Words.suggest(checks.get(i), known));
            }
        }
    }
}
