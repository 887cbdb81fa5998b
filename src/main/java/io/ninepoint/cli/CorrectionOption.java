package io.ninepoint.cli;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.station.Correction;
import io.ninepoint.station.CorrectionFile;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The meter corrections of a run with no server. */
final class CorrectionOption {
    @Option(
            names = "--correction",
            paramLabel = "FILE",
            description = "A meter correction for this model, created by match-meters. May be repeated.")
    List<Path> files = new ArrayList<>();

    static List<CorrectionFile> read(List<Path> files, PanelModel model) {
        List<CorrectionFile> all = new ArrayList<>();
        for (Path path : files) {
            Document<CorrectionFile> file = CorrectionFile.FORMAT.read(path);
            CorrectionFile.requireModel(file, List.of(model));
            for (CorrectionFile.Entry entry : file.value().meters()) {
                if (all.stream()
                        .anyMatch(earlier -> earlier.entryOf(entry.unit()).isPresent())) {
                    throw new BadInput(List.of(file.problemAt(
                            entry,
                            "an earlier file also corrects " + entry.unit().title(),
                            "Give one correction for each meter")));
                }
            }
            all.add(file.value());
        }
        return all;
    }

    static Correction.Finder finder(List<CorrectionFile> files, PrintWriter err) {
        return (model, meter) -> {
            Optional<Correction> found = files.stream()
                    .flatMap(file -> file.find(model, meter, null).stream())
                    .findFirst();
            if (found.isEmpty() && !files.isEmpty()) {
                err.println("No correction is given for " + meter.model() + " "
                        + requireNonNullElse(meter.serial(), "with no serial number")
                        + ", so its readings are used without correction.");
            }
            return found;
        };
    }
}
