package io.ninepoint.cli;

import io.ninepoint.input.BadInput;
import io.ninepoint.optics.Readings;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.readers.ReadingsFile;
import io.ninepoint.readers.SavedReadings;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.GreyTable;
import io.ninepoint.scoring.Specification;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "score", description = "Judge saved readings as the optical recipe would.")
final class ScoreCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Mixin
    SpecOptions options;

    @Option(
            names = "--bits",
            paramLabel = "N",
            description = "The bit depth of the file's grey levels."
                    + " Default: the panel's bit depth, if the levels match it.")
    @Nullable
    Integer bits;

    @Option(
            names = "--floor",
            paramLabel = "CD",
            description = "The lowest luminance that the meter can measure, in cd/m²."
                    + " A darker black then gives contrast as a lower bound.")
    @Nullable
    Double floor;

    @Option(
            names = {"--grey-table", "--gray-table"},
            description = "Also report each level of the data sheet's grey table, if it has one.")
    boolean greyTable;

    @Mixin
    SheetOption sheet;

    @Mixin
    JsonOption json;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "Readings as CSV, xlsx or CGATS: a row for each reading (pattern,level,point,lv,x,y), or for each panel (SN,P1,P2,...).")
    Path file;

    @Override
    public Integer call() throws IOException {
        if (floor != null && !(floor >= Readings.FAINTEST && floor <= 100)) {
            throw new BadInput(
                    "--floor " + floor + " is not a valid meter floor", "Give 0.000001 to 100 cd/m², such as 0.005");
        }
        PanelModel panel = options.panel().value();
        if (panel.limits().isEmpty()) {
            throw new BadInput(
                    options.panel().source().name(),
                    0,
                    "score needs the limits section, which this file does not have",
                    "Add the data sheet's limits");
        }
        Specification specification = options.specification();
        SavedReadings saved = ReadingsFile.read(sheet.read(file, ReadingsFile.MAX_BYTES), panel, bits);
        Scored.warn(saved.warnings(), command.commandLine().getErr());
        Stream<Scored> results = saved.panels().stream().map(each -> score(each, saved, specification));
        PrintWriter out = command.commandLine().getOut();
        return saved.batch()
                ? BatchReport.print(results, saved.warnings(), out, json.wanted)
                : results.findFirst().orElseThrow().print(out, json);
    }

    private Scored score(SavedReadings.Panel panel, SavedReadings saved, Specification specification) {
        Readings readings = panel.readings(floor);
        List<CheckResult> checks = new ArrayList<>(specification.scoreAll(readings));
        if (greyTable) {
            checks.addAll(new GreyTable(specification.panel(), saved.bits()).score(readings));
        }
        return Scored.of(
                panel.serial(), specification, checks, List.of(), saved.batch() ? List.of() : saved.warnings());
    }
}
