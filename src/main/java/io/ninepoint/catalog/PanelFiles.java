package io.ninepoint.catalog;

import io.ninepoint.catalog.PanelFolder.Contents;
import io.ninepoint.catalog.PanelFolder.Entry;
import io.ninepoint.catalog.PanelFolder.FileError;
import io.ninepoint.input.Problem;
import io.ninepoint.input.Shipped;
import io.ninepoint.input.Words;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.store.Database;
import io.ninepoint.store.Home;
import io.ninepoint.store.Unavailable;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * Imports panel files into the database. A model that was never stored is released at once, and the home's file then
 * replaces a shipped one. Any other new text is a draft. The database decides which it is, so deleting a file and
 * writing it again gains nothing.
 *
 * <p>It holds no lock, as it may be called inside a write. Two calls at once store each text once.
 */
@ApplicationScoped
public class PanelFiles {
    /** Stands for the model of an error that may hide any model's file. */
    static final String ANY_MODEL = "*";

    private static final Logger LOG = Logger.getLogger(PanelFiles.class);

    private final Home home;
    private final Database database;
    private final Versions versions;
    private final Releases releases;
    private final Released released;
    private final Event<ModelsReleased> announcement;
    private final PanelFolder shipped = new PanelFolder(Shipped.panels(), TextFile.SHIPPED);
    private final PanelFolder own;
    private volatile List<List<String>> stamps = List.of();
    private volatile List<FileError> errors = List.of();

    /** @param texts those of one model that are not stored yet, the home's last */
    private record Arrival(List<Entry> texts, boolean newModel) {}

    PanelFiles(
            Home home,
            Database database,
            Versions versions,
            Releases releases,
            Released released,
            Event<ModelsReleased> announcement) {
        this.home = home;
        this.database = database;
        this.versions = versions;
        this.releases = releases;
        this.released = released;
        this.announcement = announcement;
        own = new PanelFolder(home.recipes().resolve(Kind.PANEL.folder()), TextFile.OWN);
    }

    /** Reads no file unless one was saved since the last time. */
    void importIfChanged() {
        if (!stamps.equals(List.of(shipped.stamp(), own.stamp()))
                && database.trouble().isEmpty()) {
            try {
                importFiles();
            } catch (Unavailable later) {
                LOG.debug(later.getMessage());
            }
        }
    }

    /** Imports whatever is new, and gives what is wrong with the rest. */
    List<Problem> importFiles() {
        List<List<String>> seen = List.of(shipped.stamp(), own.stamp());
        Contents theirs = shipped.read();
        Contents ours = own.read();
        List<FileError> found = new ArrayList<>(ours.errors());
        found.addAll(theirs.errors());
        boolean arriving = !arrivals(theirs, ours).isEmpty();
        if (arriving) {
            found.addAll(database.write(() -> store(arrivals(theirs, ours))));
        }
        if (arriving || !seen.equals(stamps)) {
            announcement.fire(new ModelsReleased());
        }
        errors = List.copyOf(found);
        stamps = seen;
        return found.stream().map(FileError::problem).toList();
    }

    /** Why the file of this model was not imported. */
    List<Problem> errorsOf(String model) {
        return about(model, errors);
    }

    private static List<Problem> about(String model, List<FileError> errors) {
        return errors.stream()
                .filter(error ->
                        error.model().equalsIgnoreCase(model) || error.model().equals(ANY_MODEL))
                .map(FileError::problem)
                .toList();
    }

    private List<Arrival> arrivals(Contents theirs, Contents ours) {
        Set<String> named = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        return Stream.concat(theirs.entries().stream(), ours.entries().stream())
                .map(entry -> entry.model().model())
                .filter(named::add)
                .map(model -> new Arrival(
                        Stream.concat(theirs.of(model).stream(), ours.of(model).stream())
                                .filter(entry -> entry.file().storedIn(versions).isEmpty())
                                .toList(),
                        versions.known(Kind.PANEL, model).isEmpty()))
                .filter(arrival -> !arrival.texts().isEmpty())
                // While the home's file is invalid, the shipped one must not judge in its place: it may be looser.
                .filter(arrival -> !arrival.newModel()
                        || about(arrival.texts().get(0).model().model(), ours.errors())
                                .isEmpty())
                .toList();
    }

    /** Only inside a write. Gives the files that were refused. */
    private List<FileError> store(List<Arrival> arrivals) {
        List<PanelModel> earlier = versions.all(Kind.PANEL).stream()
                .flatMap(history -> history.versions().stream())
                .filter(Version::wasReleased)
                .flatMap(version -> KnownTexts.readable(
                        () -> PanelModel.FORMAT.read(version.source()).value()))
                .toList();
        List<FileError> refused = new ArrayList<>();
        for (Arrival arrival : arrivals) {
            Entry last = arrival.texts().get(arrival.texts().size() - 1);
            Optional<FileError> clash = arrival.newModel() ? clash(last, earlier) : Optional.empty();
            if (clash.isPresent()) {
                refused.add(clash.get());
            } else {
                arrival.texts().forEach(entry -> store(entry.file(), arrival.newModel()));
            }
        }
        return refused;
    }

    private void store(TextFile file, boolean release) {
        if (file.storedIn(versions).isPresent()) {
            return;
        }
        Version version = file.addTo(versions, home);
        if (release) {
            releases.releaseFile(file.origin(), version);
        } else {
            LOG.infof(
                    "%s was imported as the draft %s. It is not used until it is released",
                    file.path(), version.title());
        }
    }

    /** A new model must not answer to a name that another has or had, or it would replace that one with no review. */
    private Optional<FileError> clash(Entry entry, List<PanelModel> earlier) {
        return Stream.concat(released.models().stream(), earlier.stream())
                .flatMap(other -> ReleaseRules.sharedName(entry.model(), other)
                        .map(name -> new Problem(
                                entry.file().path().toString(),
                                0,
                                Words.quote(name) + " already names the model " + other.model(),
                                "Use different names for the new model"))
                        .stream())
                .findFirst()
                .map(problem -> new FileError(entry.model().model(), problem));
    }
}
