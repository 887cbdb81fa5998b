package io.ninepoint.station;

import static java.util.Objects.requireNonNull;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Between;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Document;
import io.ninepoint.input.Inline;
import io.ninepoint.input.Matches;
import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.input.YamlFormat;
import io.ninepoint.instrument.Identity;
import io.ninepoint.optics.Chromaticity;
import io.ninepoint.optics.ColourMatrix;
import io.ninepoint.optics.Light;
import io.ninepoint.panel.PanelModel;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

@Doc("Corrections of meters for one panel model."
        + " Each one matches one meter, identified by its serial number, to the reference meter.")
public record CorrectionFile(
        @Doc("The name in Change control and in the records.") @Matches
        String name,

        @Doc("The panel's model name, not an alias. A correction is wrong on a panel with other spectra.")
        String panel,

        @Doc("The meter that they were matched to."
                + " Probes count as matched only if they have the same reference meter.")
        Unit reference,

        @Doc("The serial of the golden sample that was read.") @Nullable
        String sample,

        @Doc("The day on which it was read.") @Nullable LocalDate made,
        @Doc("One entry for each meter.") List<Entry> meters)
        implements Validated {

    public static final YamlFormat<CorrectionFile> FORMAT = new YamlFormat<>(CorrectionFile.class);

    /** How the name of a run's attachment ends, if it is one of these. */
    public static final String ATTACHMENT = ".correction.yaml";

    /** A matrix that is farther than this from no correction comes from a wrong unit, a wrong spot or a typing error. */
    public static final double LARGEST = 0.3;

    private static final int MOST_METERS = 100;

    @Doc("A meter, as doctor prints it.")
    public record Unit(
            @Doc("Its model.") String model,
            @Doc("Its serial number.") String serial) {
        public String title() {
            return model + " " + serial;
        }

        public boolean is(Unit other) {
            return title().equalsIgnoreCase(other.title());
        }
    }

    @Doc("One meter's correction: its four colours, or a matrix from elsewhere.")
    public record Entry(
            @Inline Unit unit,

            @Doc("The meter's calibration channel, where it has one."
                    + " On a different channel, a run ends in an equipment fault.")
            @Nullable
            String channel,

            @Doc("Both meters' readings of the same spot."
                    + " The matrix is calculated from them by the four-colour method.")
            @Nullable
            Colours colours,

            @Doc("Three rows of three numbers. Corrected XYZ is this matrix multiplied by raw XYZ.")
            @Between(min = -10, max = 10)
            @Nullable
            List<List<Double>> matrix)
            implements Validated {

        /** Absent if the entry is faulty. */
        public Optional<ColourMatrix> workedOut() {
            Optional<ColourMatrix> found = colours != null
                    ? ColourMatrix.fourColour(colours.of(Pair::reference), colours.of(Pair::meter))
                    : Optional.ofNullable(matrix)
                            .filter(ColourMatrix::isWellFormed)
                            .map(ColourMatrix::new);
            return found.filter(each -> each.size() <= LARGEST);
        }

        /** On the white that it was made with, or else on a neutral one. */
        public Effect effect() {
            Chromaticity white = colours == null
                    ? new Chromaticity(1.0 / 3, 1.0 / 3)
                    : colours.white().meter().colour();
            Light corrected = workedOut().orElseThrow().correct(new Light(100, white));
            Chromaticity now = requireNonNull(corrected.colour());
            return new Effect(
                    signed(corrected.lv() - 100, 2) + " %",
                    signed(now.x() - white.x(), 4),
                    signed(now.y() - white.y(), 4));
        }

        private static String signed(double value, int places) {
            return String.format(Locale.ROOT, "%+." + places + "f", value);
        }

        @Override
        public void validate(Findings findings) {
            if ((colours == null) == (matrix == null)) {
                findings.reject("", "a meter needs either its colours or a matrix", "Give one of the two");
            } else if (matrix != null && !ColourMatrix.isWellFormed(matrix)) {
                findings.reject("matrix", "this is not a 3 by 3 matrix", "Write three rows of three numbers");
            } else if (workedOut().isEmpty()) {
                findings.reject(
                        colours == null ? "matrix" : "colours",
                        "this gives no usable correction: no element may be changed by more than " + LARGEST
                                + ", and white must lie between the primaries",
                        "Check the numbers, their order, and that both meters read in cd/m²");
            }
        }
    }

    /** What a correction adds to white. */
    public record Effect(String luminance, String x, String y) {
        @Override
        public String toString() {
            return luminance + ", x " + x + ", y " + y;
        }
    }

    @Doc("The four full fields.")
    public record Colours(
            @Doc("Full white.") Pair white,
            @Doc("Full red.") Pair red,
            @Doc("Full green.") Pair green,
            @Doc("Full blue.") Pair blue) {
        ColourMatrix.FourColours of(Function<Pair, Value> side) {
            return new ColourMatrix.FourColours(
                    side.apply(white).lv(),
                    side.apply(white).colour(),
                    side.apply(red).colour(),
                    side.apply(green).colour(),
                    side.apply(blue).colour());
        }
    }

    @Doc("One colour, as each meter read it.")
    public record Pair(
            @Doc("The reference meter's reading.") Value reference,

            @Doc("This meter's reading, with no correction.")
            Value meter) {}

    @Doc("A reading.")
    public record Value(
            @Doc("Luminance, in cd/m².") @Between(min = 0.001, max = 100_000)
            double lv,

            @Doc("CIE 1931 x.") @Between(min = 0, max = 1) double x,

            @Doc("CIE 1931 y.") @Between(min = 0.001, max = 1)
            double y)
            implements Validated {
        Chromaticity colour() {
            return new Chromaticity(x, y);
        }

        @Override
        public void validate(Findings findings) {
            if (!Chromaticity.isPossible(x, y)) {
                findings.reject("", "no colour has this x and y", "Check the numbers. Their sum must be at most 1");
            }
        }
    }

    public boolean isFor(PanelModel model) {
        return panel.equalsIgnoreCase(model.model());
    }

    public Optional<Entry> entryOf(Unit meter) {
        return meters.stream().filter(entry -> entry.unit().is(meter)).findFirst();
    }

    /** @param version of this file, on a server */
    public Optional<Correction> find(PanelModel model, Identity meter, @Nullable Integer version) {
        String serial = meter.serial();
        return serial == null || !isFor(model)
                ? Optional.empty()
                : entryOf(new Unit(meter.model(), serial))
                        .map(entry -> new Correction(
                                name,
                                version,
                                reference.title(),
                                entry.channel(),
                                entry.workedOut().orElseThrow().rows()));
    }

    /** Throws {@link BadInput} unless it names one of these models. A misspelt name would silently correct nothing. */
    public static void requireModel(Document<CorrectionFile> file, List<PanelModel> models) {
        CorrectionFile value = file.value();
        if (models.stream().noneMatch(value::isFor)) {
            List<String> names = models.stream().map(PanelModel::model).toList();
            throw new BadInput(List.of(file.problemAt(
                    value,
                    "it is for the model " + Words.quote(value.panel())
                            + (names.size() == 1 ? ", not for " + names.get(0) : ", which is unknown"),
                    names.size() == 1
                            ? "Give a correction that was made on this model"
                            : Words.suggest(value.panel(), names))));
        }
    }

    @Override
    public void validate(Findings findings) {
        if (meters.isEmpty() || meters.size() > MOST_METERS) {
            findings.reject("meters", "there are " + meters.size() + " meters", "Give 1 to " + MOST_METERS);
            return;
        }
        for (int i = 0; i < meters.size(); i++) {
            Unit unit = meters.get(i).unit();
            if (meters.subList(0, i).stream().anyMatch(earlier -> earlier.unit().is(unit))) {
                findings.reject("meters/" + i, unit.title() + " is given twice", "Keep one entry for each meter");
            }
        }
    }
}
