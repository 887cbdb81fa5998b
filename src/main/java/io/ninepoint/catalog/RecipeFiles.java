package io.ninepoint.catalog;

import io.ninepoint.access.Actor;
import io.ninepoint.catalog.TextValidator.ValidText;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Problem;
import io.ninepoint.input.Shipped;
import io.ninepoint.input.Source;
import io.ninepoint.store.Database;
import io.ninepoint.store.Home;
import io.ninepoint.store.ScheduledJob;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jboss.logging.Logger;

/**
 * Files in and out. The database wins: a file whose text is new comes in as a draft, and deleting one changes nothing.
 * Only a new home, which has nobody yet to release anything, takes its files as released. {@link PanelFiles} has the
 * rules for panel models.
 */
@ApplicationScoped
public class RecipeFiles {
    /** Its place among the observers of the start: before all that use what it imports. */
    public static final int FIRST = 2000;

    private static final Logger LOG = Logger.getLogger(RecipeFiles.class);

    private final Home home;
    private final Database database;
    private final Versions versions;
    private final Releases releases;
    private final ReleaseRules rules;
    private final TextValidator validator;
    private final PanelFiles panels;
    private final Released released;
    private volatile boolean seeded;
    private volatile List<Problem> problems = List.of();

    RecipeFiles(
            Home home,
            Database database,
            Versions versions,
            Releases releases,
            ReleaseRules rules,
            TextValidator validator,
            PanelFiles panels,
            Released released) {
        this.home = home;
        this.database = database;
        this.versions = versions;
        this.releases = releases;
        this.rules = rules;
        this.validator = validator;
        this.panels = panels;
        this.released = released;
    }

    /** What was wrong with this server's files when they were last read. */
    public List<Problem> problems() {
        return problems;
    }

    /** Until a new home's recipes and limits are all without errors, nothing may run, or looser limits would judge in their place. */
    public void requireImported() {
        if (!seeded) {
            List<Problem> errors = importFiles();
            if (!seeded) {
                throw new BadInput(errors);
            }
        }
    }

    void atStart(@Observes @Priority(FIRST) StartupEvent start) {
        importFiles();
    }

    @ScheduledJob
    @Scheduled(
            every = "10s",
            delayed = "10s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Database.WhileFailing.class)
    void watch() {
        importFiles();
    }

    /** Imports whatever is new, and gives what is wrong with the rest. */
    public synchronized List<Problem> importFiles() {
        List<Problem> errors = new ArrayList<>(panels.importFiles());
        List<Problem> blocking = new ArrayList<>();
        List<TextFile> own = new ArrayList<>(readOwn(Kind.RECIPE, blocking));
        own.addAll(readOwn(Kind.LIMITS, blocking));
        own.addAll(readOwn(Kind.CORRECTION, blocking));
        List<TextFile> routes = readOwn(Kind.ROUTE, errors);
        if (!seeded) {
            seed(own, routes, blocking);
        }
        if (seeded) {
            Stream.concat(own.stream(), routes.stream()).filter(this::isNew).forEach(this::draft);
            routes.stream()
                    .filter(file -> file.storedIn(versions)
                            .filter(each -> each.state() == Version.State.DRAFT)
                            .isPresent())
                    .forEach(file -> errors.addAll(obstacles(file)));
        }
        released.readAgain();
        errors.addAll(0, blocking);
        errors.stream().filter(each -> !problems.contains(each)).forEach(LOG::warn);
        problems = List.copyOf(errors);
        return problems;
    }

    /** Another server with the same file may have come first. */
    private void draft(TextFile file) {
        database.write(() -> Optional.of(file).filter(this::isNew).map(each -> each.addTo(versions, home)))
                .ifPresent(draft -> LOG.infof(
                        "%s was imported as the draft %s. It is not used until it is released",
                        file.path(), draft.title()));
    }

    /** The released versions, laid out as a home's recipes folder. */
    public byte[] export() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Kind kind : Kind.values()) {
                for (Version version : versions.released(kind)) {
                    zip.putNextEntry(new ZipEntry(
                            "recipes/" + kind.folder() + version.source().name()));
                    zip.write(version.text().getBytes(StandardCharsets.UTF_8));
                }
            }
        }
        return bytes.toByteArray();
    }

    private void seed(List<TextFile> own, List<TextFile> routes, List<Problem> errors) {
        List<TextFile> shipped = read(Kind.RECIPE, Shipped.recipes(), TextFile.SHIPPED, errors);
        if (isNewHome() && !errors.isEmpty()) {
            return;
        }
        try {
            database.write(() -> {
                boolean newHome = isNewHome();
                shipped.stream().filter(this::isNew).forEach(each -> {
                    // An upgrade adds recipes, but changes none that the factory already runs.
                    Version version = each.addTo(versions, home);
                    if (version.number() == 1 || newHome) {
                        releases.releaseFile(each.origin(), version);
                    }
                });
                if (newHome) {
                    own.forEach(this::release);
                    // A route that cannot be released stops nothing else. It comes in as a draft.
                    routes.stream().filter(route -> obstacles(route).isEmpty()).forEach(this::release);
                }
            });
            seeded = true;
        } catch (BadInput clash) {
            errors.addAll(clash.problems());
        }
    }

    private void release(TextFile file) {
        if (isNew(file)) {
            Version version = file.addTo(versions, home);
            rules.requireReleasable(version);
            releases.releaseFile(file.origin(), version);
        }
    }

    private List<Problem> obstacles(TextFile file) {
        ValidText valid = file.valid();
        return rules.obstacles(
                valid.kind(), valid.name(), new Source(file.path().toString(), valid.text()));
    }

    private boolean isNewHome() {
        return database.read(() -> VersionRow.count("kind = ?1 and author = ?2", Kind.RECIPE, TextFile.SHIPPED.name()))
                == 0;
    }

    private List<TextFile> readOwn(Kind kind, List<Problem> errors) {
        return read(kind, home.recipes().resolve(kind.folder()), TextFile.OWN, errors);
    }

    private List<TextFile> read(Kind kind, Path folder, Actor origin, List<Problem> errors) {
        Map<String, TextFile> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Path file : Shipped.yamlFiles(folder)) {
            try {
                ValidText valid = validator.read(kind, TextFile.stem(file), Source.read(file, TextValidator.MAX_BYTES));
                TextFile twin = found.putIfAbsent(valid.name(), new TextFile(valid, file, origin));
                if (twin != null) {
                    errors.add(new Problem(
                            file.toString(),
                            0,
                            twin.path() + " is also named " + valid.name(),
                            "Rename or remove one of them"));
                }
            } catch (BadInput bad) {
                errors.addAll(bad.problems());
            }
        }
        return List.copyOf(found.values());
    }

    private boolean isNew(TextFile file) {
        return file.storedIn(versions).isEmpty();
    }
}
