package io.ninepoint.demo;

import io.ninepoint.catalog.History;
import io.ninepoint.catalog.Kind;
import io.ninepoint.catalog.ModelsReleased;
import io.ninepoint.catalog.RecipeFiles;
import io.ninepoint.catalog.Released;
import io.ninepoint.catalog.Version;
import io.ninepoint.catalog.Versions;
import io.ninepoint.engine.Run;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.KeyChange;
import io.ninepoint.input.Source;
import io.ninepoint.line.stations.Stations;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.store.Documents;
import io.ninepoint.store.RunSearch;
import io.ninepoint.store.Runs;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Gives the demo's simulator every model of the catalog, as a plant would get the panels and program its generators. */
@Singleton
final class DemoModels {
    private static final Pattern BOUND = Pattern.compile("limits/[^/]+/(min|max|tolerance)");
    private static final Pattern PAPERWORK = Pattern.compile("(maker|revision|aliases|label|reliability)(/.*)?");

    private final Released released;
    private final Versions versions;
    private final Runs runs;
    private final Documents documents;
    private final Stations stations;
    private final Map<Source, PanelModel> physical = new ConcurrentHashMap<>();

    DemoModels(Released released, Versions versions, Runs runs, Documents documents, Stations stations) {
        this.released = released;
        this.versions = versions;
        this.runs = runs;
        this.documents = documents;
        this.stations = stations;
    }

    /** Before the stations open, as a soak that resumes may be of a model that has since been changed or retired. */
    void start(@Observes @Priority(RecipeFiles.FIRST + 1) StartupEvent event) {
        DemoLine.running().ifPresent(line -> {
            line.findModelsWith(this::find);
            line.addTimingsOf(runs.unended().values().stream()
                    .flatMap(List::stream)
                    .flatMap(id -> runs.find(id).flatMap(this::textOf).stream())
                    .map(this::physical)
                    .toList());
        });
    }

    void released(@Observes ModelsReleased event) {
        DemoLine.running().ifPresent(line -> {
            line.addTimingsOf(released.models());
            stations.applyWithoutReopening();
        });
    }

    /** As the serial's run describes it, which may be an earlier version; with no run, as it is released. */
    private Optional<PanelModel> find(String model, String serial) {
        return runs.search(new RunSearch().serial(serial).panel(model), 0, Runs.LARGEST_PAGE).items().stream()
                .filter(run -> !run.state().ended())
                .findFirst()
                .flatMap(this::textOf)
                .or(() -> released.panels().stream()
                        .filter(each -> each.value().isCalled(model))
                        .map(Document::source)
                        .findFirst())
                .map(this::physical);
    }

    private Optional<Source> textOf(Run run) {
        return documents.find(run.header().documents().panel());
    }

    /**
     * A simulated panel is made to fit its model's limits, but a real one does not change when they do. So it is made
     * from the first version that differs from this text in nothing but limits.
     */
    private PanelModel physical(Source text) {
        return physical.computeIfAbsent(text, unseen -> {
            PanelModel model = PanelModel.FORMAT.read(text).value();
            return versions.known(Kind.PANEL, model.model()).map(History::versions).orElse(List.of()).stream()
                    .filter(Version::wasReleased)
                    .sorted(Comparator.comparing(Version::number))
                    .flatMap(version -> samePanel(version.source(), text).stream())
                    .findFirst()
                    .orElse(model);
        });
    }

    private static Optional<PanelModel> samePanel(Source earlier, Source text) {
        try {
            boolean same = KeyChange.between(earlier, text).stream()
                    .allMatch(change -> PAPERWORK.matcher(change.path()).matches()
                            || (change.before() != null
                                    && BOUND.matcher(change.path()).matches()));
            return same ? Optional.of(PanelModel.FORMAT.read(earlier).value()) : Optional.empty();
        } catch (BadInput noLongerAccepted) {
            return Optional.empty();
        }
    }
}
