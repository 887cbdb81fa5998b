package io.ninepoint.catalog;

import io.ninepoint.access.Actor;
import io.ninepoint.catalog.TextValidator.ValidText;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Problem;
import io.ninepoint.input.Shipped;
import io.ninepoint.input.Source;
import io.ninepoint.input.Words;
import io.ninepoint.panel.PanelModel;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** A folder of panel files. */
final class PanelFolder {
    private static final Pattern MODEL_LINE = Pattern.compile("(?m)^\\W?model *: *[\"']?([\\w.-]{1,64})");

    private final Path folder;
    private final Actor origin;
    private final Map<Path, Entry> parsed = new ConcurrentHashMap<>();

    /** A file without errors. */
    record Entry(TextFile file, PanelModel model) {}

    /** An error, and the model that its file was meant to describe. */
    record FileError(String model, Problem problem) {}

    record Contents(List<Entry> entries, List<FileError> errors) {
        Optional<Entry> of(String model) {
            return entries.stream()
                    .filter(each -> each.model().model().equalsIgnoreCase(model))
                    .findFirst();
        }
    }

    PanelFolder(Path folder, Actor origin) {
        this.folder = folder;
        this.origin = origin;
    }

    /** Changes when a file is saved, and costs no reading. */
    List<String> stamp() {
        File[] files = folder.toFile().listFiles();
        return files == null
                ? List.of()
                : List.of(files).stream()
                        .map(file -> file.getName() + "/" + file.length() + "/" + file.lastModified())
                        .toList();
    }

    Contents read() {
        List<Entry> entries = new ArrayList<>();
        List<FileError> errors = new ArrayList<>();
        try {
            Shipped.yamlFiles(folder).forEach(file -> read(file, entries, errors));
        } catch (BadInput unreadable) {
            unreadable.problems().forEach(problem -> errors.add(new FileError(PanelFiles.ANY_MODEL, problem)));
        }
        // Which of two files judged a panel, and powered it, would otherwise rest on the order of their names.
        Map<Entry, FileError> twins = new LinkedHashMap<>();
        for (Entry one : entries) {
            for (Entry other : entries) {
                if (!one.file().path().equals(other.file().path())) {
                    ReleaseRules.sharedName(one.model(), other.model())
                            .ifPresent(name -> twins.putIfAbsent(one, twin(one, other, name)));
                }
            }
        }
        entries.removeAll(twins.keySet());
        errors.addAll(twins.values());
        return new Contents(entries, errors);
    }

    private static FileError twin(Entry one, Entry other, String name) {
        return new FileError(
                one.model().model(),
                new Problem(
                        one.file().path().toString(),
                        0,
                        other.file().path() + " also describes " + Words.quote(name),
                        "Keep one file for each model, and move old copies out of the folder"));
    }

    private void read(Path file, List<Entry> entries, List<FileError> errors) {
        String model = TextFile.stem(file);
        try {
            Source source = Source.read(file, TextValidator.MAX_BYTES);
            // Even an invalid file can usually say which model it is.
            model = MODEL_LINE
                    .matcher(source.text())
                    .results()
                    .map(line -> line.group(1))
                    .findFirst()
                    .orElse(model);
            entries.add(parse(file, TextValidator.tidy(source)));
        } catch (BadInput bad) {
            for (Problem problem : bad.problems()) {
                errors.add(new FileError(model, problem));
            }
        }
    }

    private Entry parse(Path file, Source source) {
        return parsed.compute(file, (key, before) -> {
            if (before != null && before.file().valid().text().equals(source.text())) {
                return before;
            }
            PanelModel model = PanelModel.FORMAT.read(source).value();
            return new Entry(
                    new TextFile(new ValidText(Kind.PANEL, model.model(), source.text()), file, origin), model);
        });
    }
}
