package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Shorthand;
import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Quantity;
import io.ninepoint.panel.Figure;
import io.ninepoint.panel.Names;
import io.ninepoint.panel.PanelModel;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

@Doc("Takes the readings that its checks need, each once, and judges them against the panel's limits.")
public record Measure(
        @Doc("Any of luminance, contrast, uniformity, gamma, ntsc, cct, white-x to blue-y, or a check that the"
                + " panel's file defines. You can also use all (every check), chromaticity (the eight"
                + " coordinates) and grey-table (if the model has one).")
        @Shorthand
        List<String> checks,

        @Doc("For gamma: the number of equal steps from black to white.") @Between(min = 4, max = 64) @Default("8")
        int greySteps)
        implements Step, Validated {
    private static final String ALL = "all";
    private static final String CHROMATICITY = "chromaticity";
    private static final String GREY_TABLE = "grey-table";
    private static final List<String> EVERY_BUILT_IN =
            List.of("luminance", "contrast", "uniformity", "gamma", CHROMATICITY, "ntsc", "cct");
    private static final List<String> GROUPS = List.of(ALL, CHROMATICITY, GREY_TABLE);

    public Measure {
        checks = checks.stream()
                .map(id -> id.equals("gray-table") ? GREY_TABLE : id)
                .toList();
    }

    public boolean greyTable() {
        return checks.contains(GREY_TABLE);
    }

    /** The checks that it names singly, which a model may not have. */
    public List<String> named() {
        return wanted().filter(id -> !GROUPS.contains(id)).toList();
    }

    /** Recipes of release 0.1.0 say "all" by listing every check that there was. They must not pass over a model's own. */
    private Stream<String> wanted() {
        return checks.containsAll(EVERY_BUILT_IN)
                ? checks.stream().map(id -> EVERY_BUILT_IN.contains(id) ? ALL : id)
                : checks.stream();
    }

    public List<String> checkIds(PanelModel model) {
        return wanted().flatMap(id -> switch (id) {
                    case ALL -> model.checks().keySet().stream();
                    case CHROMATICITY -> Quantity.ids().stream().filter(each -> each.matches(".*-[xy]"));
                    case GREY_TABLE -> Stream.<String>empty();
                    default -> Stream.of(id);
                })
                .distinct()
                .toList();
    }

    /** The greys between black and white, at codes such as 127, 255 and 383. */
    public List<Pattern> greys(int bits) {
        return IntStream.range(1, greySteps)
                .mapToObj(step -> Pattern.grey((step << bits) / greySteps - 1, bits))
                .toList();
    }

    /** Any id that a model could define is left to the planner. */
    @Override
    public void validate(Findings findings) {
        List<String> known =
                Stream.concat(Quantity.ids().stream(), GROUPS.stream()).toList();
        if (checks.isEmpty()) {
            findings.reject("checks", "measure lists no check", "Use some of: " + String.join(", ", known));
        }
        for (int i = 0; i < checks.size(); i++) {
            String id = checks.get(i);
            if (!Names.isPossible(id, known) || Figure.byId(id).isPresent()) {
                findings.reject("checks/" + i, "unknown check " + Words.quote(id), Names.suggest(id, known));
            }
        }
    }
}
