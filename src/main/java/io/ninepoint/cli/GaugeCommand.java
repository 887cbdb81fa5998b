package io.ninepoint.cli;

import io.ninepoint.input.BadInput;
import io.ninepoint.quality.Figures;
import io.ninepoint.quality.gauge.Anova;
import io.ninepoint.quality.gauge.CrossedStudy;
import io.ninepoint.quality.gauge.GaugeFile;
import io.ninepoint.quality.gauge.GaugeResult;
import io.ninepoint.quality.gauge.TypeOneStudy;
import io.ninepoint.readers.DataFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "gauge-rr",
        description = "Calculate a crossed Gauge R&R by ANOVA, or a type 1 study, from saved readings.")
final class GaugeCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Option(names = "--tolerance", paramLabel = "WIDTH", description = "USL minus LSL, for %% tolerance, Cg and Cgk.")
    @Nullable
    Double tolerance;

    @Option(
            names = "--alpha",
            paramLabel = "P",
            description = "Pool the interaction if its p-value exceeds this. Default: 0.25.")
    double alpha = CrossedStudy.USUAL_ALPHA;

    @Option(names = "--type-1", description = "The file has one part and one appraiser.")
    boolean typeOne;

    @Option(names = "--reference", paramLabel = "VALUE", description = "The part's known value, in a type 1 study.")
    @Nullable
    Double reference;

    @Mixin
    SheetOption sheet;

    @Mixin
    JsonOption json;

    @Parameters(paramLabel = "FILE", description = "A CSV or xlsx file with the columns part, appraiser and value.")
    Path file = Path.of("");

    @Override
    public Integer call() {
        GaugeResult.Given given = new GaugeResult.Given("", tolerance, reference);
        if (!(alpha >= 0 && alpha <= 1)) {
            throw new BadInput("--alpha is not a probability", "Give 0 to 1, such as 0.05");
        }
        if (reference != null && !typeOne) {
            throw new BadInput("--reference is for a type 1 study", "Add --type-1, or remove --reference");
        }
        DataFile source = sheet.read(file, GaugeFile.MAX_BYTES);
        if (typeOne) {
            TypeOneStudy study = TypeOneStudy.of(GaugeFile.typeOne(source), given.reference(), given.tolerance());
            return print(study, text(study));
        }
        CrossedStudy study = CrossedStudy.of(GaugeFile.crossed(source), given.tolerance(), alpha)
                .orElseThrow(() -> new BadInput(
                        source.name(),
                        0,
                        "all the values are equal",
                        "Save them with more digits, and use parts that differ"));
        return print(study, text(study));
    }

    private int print(Record study, String text) {
        command.commandLine().getOut().println(json.render(study, () -> text));
        return Exit.OK;
    }

    private static String text(CrossedStudy study) {
        StringBuilder out = new StringBuilder(
                study.parts() + " parts, " + study.appraisers() + " appraisers, " + study.trials() + " trials\n");
        anova(out, "ANOVA", study.anova());
        if (study.anovaPooled() != null) {
            anova(out, "Interaction pooled", study.anovaPooled());
        }
        out.append('\n').append(row("Component", "Variance", "Std dev", "% Contrib", "% Study var", "% Tolerance"));
        study.components()
                .forEach(each -> out.append(row(
                        each.source().wording().english(),
                        Figures.digits(each.variance()),
                        Figures.digits(each.standardDeviation()),
                        Figures.places(each.percentContribution(), 2),
                        Figures.places(each.percentStudyVariation(), 2),
                        Figures.places(each.percentTolerance(), 2))));
        return out + "\nDistinct categories: " + Objects.toString(study.distinctCategories(), Figures.NOTHING)
                + "\nGuard band: " + Figures.digits(study.guardBand())
                + "\nGauge R&R is " + Figures.places(study.percentStudyVariation(), 2)
                + " % of study variation. Rating: " + study.rating().wording().english();
    }

    private static void anova(StringBuilder out, String title, List<Anova.AnovaRow> rows) {
        out.append('\n').append(row(title, "DF", "SS", "MS", "F", "p"));
        rows.forEach(each -> out.append(row(
                each.source().wording().english(),
                String.valueOf(each.degreesOfFreedom()),
                Figures.digits(each.sumOfSquares()),
                each.source() == Anova.Source.TOTAL ? Figures.NOTHING : Figures.digits(each.meanSquare()),
                Figures.digits(each.f()),
                Figures.chance(each.p()))));
    }

    private static String text(TypeOneStudy study) {
        return String.join(
                "\n",
                "Readings: " + study.readings(),
                "Mean: " + Figures.beside(study.mean(), 0),
                "Standard deviation: " + Figures.digits(study.standardDeviation()),
                "Bias: " + Figures.digits(study.bias()) + " (t " + Figures.places(study.t(), 3) + ", p "
                        + Figures.chance(study.p()) + ")",
                "Cg: " + Figures.index(study.cg()),
                "Cgk: " + Figures.index(study.cgk()),
                "Guard band: " + Figures.digits(study.guardBand()),
                "Rating: " + study.rating().wording().english());
    }

    private static String row(String name, String... cells) {
        return String.format(Locale.ROOT, "%-18s", name)
                + Stream.of(cells)
                        .map(cell -> String.format(Locale.ROOT, " %11s", cell))
                        .collect(Collectors.joining()) + "\n";
    }
}
