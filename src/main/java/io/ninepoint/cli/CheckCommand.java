package io.ninepoint.cli;

import io.ninepoint.engine.Job;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Problem;
import io.ninepoint.input.Shipped;
import io.ninepoint.input.Source;
import io.ninepoint.input.Words;
import io.ninepoint.input.YamlFormat;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.ReliabilityTest;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.recipe.Route;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.station.CorrectionFile;
import io.ninepoint.station.DoctorReport;
import io.ninepoint.station.ProbeRemarks;
import io.ninepoint.station.StationFile;
import io.ninepoint.steps.Planner;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Validate panel, recipe, station, limits, route and correction files."
                + " This does not connect to any instrument.")
final class CheckCommand implements Callable<Integer> {
    private static final int MAX_FOLDER_DEPTH = 8;

    @Spec
    CommandSpec command;

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "Files, or folders to search for .yaml and .yml files.")
    List<Path> paths;

    private final List<Problem> problems = new ArrayList<>();
    /** The shipped models, and in their place any of the same name among the files. */
    private final Map<String, Document<PanelModel>> models = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private final Map<String, Document<Recipe>> recipes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private record Found(Source source, FileKind kind) {}

    @Override
    public Integer call() {
        Map<Path, Path> files = new LinkedHashMap<>();
        paths.forEach(path -> attempt(() -> filesAt(path).forEach(file -> files.putIfAbsent(absolute(file), file))));
        List<Found> found = new ArrayList<>();
        files.values()
                .forEach(file -> attempt(() -> {
                    Source source = Source.read(file, YamlFormat.MAX_BYTES);
                    found.add(new Found(source, FileKind.of(source)));
                }));
        for (Path shipped : Shipped.yamlFiles(Shipped.panels())) {
            if (!files.containsKey(absolute(shipped))) {
                attempt(() -> learn(PanelModel.FORMAT.read(shipped)));
            }
        }
        // Each kind is checked against those before it.
        found.sort(Comparator.comparing(Found::kind));
        found.forEach(each -> attempt(() -> check(each)));

        PrintWriter err = command.commandLine().getErr();
        problems.stream().sorted(Comparator.comparing(Problem::file)).forEach(err::println);
        if (problems.isEmpty()) {
            return Exit.OK;
        }
        err.println(problems.size() + (problems.size() == 1 ? " problem." : " problems."));
        return Exit.BAD_INPUT;
    }

    private void check(Found found) {
        Source source = found.source();
        List<String> remarks = new ArrayList<>();
        String name =
                switch (found.kind()) {
                    case PANEL -> learn(PanelModel.FORMAT.read(source));
                    case RECIPE -> {
                        Document<Recipe> recipe = Recipe.FORMAT.read(source);
                        recipes.put(recipe.value().name(), recipe);
                        remarks.addAll(refusals(recipe));
                        recipe.value()
                                .tools()
                                .forEach(tool -> remarks.add("Needs a station that has the tool " + tool + "."));
                        yield recipe.value().name();
                    }
                    case ROUTE -> check(Route.FORMAT.read(source));
                    case CORRECTION -> {
                        Document<CorrectionFile> file = CorrectionFile.FORMAT.read(source);
                        CorrectionFile.requireModel(file, knownModels());
                        file.value()
                                .meters()
                                .forEach(entry ->
                                        remarks.add(entry.unit().title() + ": white changes by " + entry.effect()));
                        yield file.value().name();
                    }
                    case STATION -> {
                        StationFile station = StationFile.FORMAT.read(source).value();
                        // The file may be meant for another machine, so this is no problem.
                        DoctorReport.Tool.of(station).stream()
                                .filter(tool -> tool.trouble() != null)
                                .forEach(tool -> remarks.add("The tool " + tool.name() + " cannot run on this machine: "
                                        + tool.program() + " was not found, or is not executable."));
                        ProbeRemarks.unpinned(station).ifPresent(remarks::add);
                        remarks.addAll(ProbeRemarks.uncovered(station, knownModels()));
                        yield station.id();
                    }
                    case LIMITS -> {
                        Document<InternalLimits> limits = InternalLimits.FORMAT.read(source);
                        InternalLimits.check(limits, knownModels());
                        yield Words.quote(limits.value().factory());
                    }
                };
        command.commandLine()
                .getOut()
                .println(source.name() + ": " + found.kind().word() + " " + name + ", no problems");
        remarks.forEach(remark -> command.commandLine().getOut().println("  " + remark));
    }

    /** Against the shipped models and recipes, and those among the files. */
    private String check(Document<Route> route) {
        for (Path file : Shipped.yamlFiles(Shipped.recipes())) {
            Document<Recipe> shipped = Recipe.FORMAT.read(file);
            recipes.putIfAbsent(shipped.value().name(), shipped);
        }
        List<Problem> unknown = Route.problems(
                route,
                knownModels(),
                recipes.values().stream().map(Document::value).toList());
        if (!unknown.isEmpty()) {
            throw BadInput.byLine(unknown);
        }
        return route.value().name();
    }

    /** The models that the recipe would be refused for, and why. One that no model can run has a problem. */
    private List<String> refusals(Document<Recipe> recipe) {
        List<String> remarks = new ArrayList<>();
        List<Problem> reasons = new ArrayList<>();
        int able = 0;
        for (Document<PanelModel> panel : models.values()) {
            for (Job job : jobs(panel, recipe)) {
                try {
                    Planner.plan(job);
                    able++;
                } catch (BadInput e) {
                    String who = panel.value().model() + (job.test() == null ? "" : ", test " + job.test());
                    for (Problem why : e.problems()) {
                        remarks.add("Refused for " + who + ": " + why);
                        reasons.add(new Problem(
                                why.file().isEmpty() ? recipe.source().name() : why.file(),
                                why.line(),
                                "for " + who + ", " + why.cause(),
                                why.remedy()));
                    }
                }
            }
        }
        if (able == 0 && !reasons.isEmpty()) {
            throw new BadInput(reasons);
        }
        return remarks;
    }

    /** A steady test whose length the data sheet leaves open is given one, as a run would be. */
    private static List<Job> jobs(Document<PanelModel> panel, Document<Recipe> recipe) {
        Map<String, ReliabilityTest> tests = panel.value().reliability().tests();
        if (!recipe.value().takesTest() || tests.isEmpty()) {
            return List.of(new Job(panel, recipe));
        }
        return tests.entrySet().stream()
                .map(test -> new Job(
                        panel,
                        recipe,
                        null,
                        test.getKey(),
                        test.getValue().stress() instanceof ReliabilityTest.Hold hold && hold.duration() == null
                                ? Duration.ofHours(1)
                                : null))
                .toList();
    }

    private List<PanelModel> knownModels() {
        return models.values().stream().map(Document::value).toList();
    }

    private String learn(Document<PanelModel> panel) {
        models.put(panel.value().model(), panel);
        return panel.value().model();
    }

    private static List<Path> filesAt(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        List<Path> files;
        try (Stream<Path> tree = Files.walk(path, MAX_FOLDER_DEPTH, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
            files = tree.filter(Shipped::isYaml)
                    .filter(file -> !isHidden(path.relativize(file)))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(
                    path.toString(),
                    0,
                    "the folder cannot be read (" + e.getMessage() + ")",
                    "Check its permissions and links");
        }
        if (files.isEmpty()) {
            throw new BadInput(path.toString(), 0, "the folder contains no .yaml or .yml file", "Check the path");
        }
        return files;
    }

    private static boolean isHidden(Path relative) {
        return IntStream.range(0, relative.getNameCount())
                .anyMatch(i -> relative.getName(i).toString().startsWith("."));
    }

    private static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (BadInput e) {
            problems.addAll(e.problems());
        }
    }
}
