package io.ninepoint.web.quality;

import io.ninepoint.catalog.Kind;
import io.ninepoint.catalog.Version;
import io.ninepoint.catalog.Versions;
import io.ninepoint.engine.Job;
import io.ninepoint.input.Source;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.store.Documents;
import io.ninepoint.text.DisplayName;
import io.ninepoint.web.Messages;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The versions of the texts that runs were made with. */
@Singleton
final class Provenance {
    private final Documents documents;
    private final Versions versions;

    /** @param title its name, with its version where the workbench has that very text */
    public record Text(String kind, String title, String fingerprint) {}

    Provenance(Documents documents, Versions versions) {
        this.documents = documents;
        this.versions = versions;
    }

    PanelModel panel(Job.Fingerprints texts) {
        return PanelModel.FORMAT.read(source(texts.panel())).value();
    }

    List<Text> texts(Job.Fingerprints texts) {
        PanelModel panel = panel(texts);
        String name = panel.maker() + " " + panel.model();
        List<Text> all = new ArrayList<>(List.of(
                recipe(Messages.text("recipe"), texts.recipe()),
                new Text(
                        Messages.text("paper_data_sheet"),
                        (panel.revision() == null ? name : Messages.text("paper_revision", name, panel.revision()))
                                + versionOf(Kind.PANEL, panel.model(), source(texts.panel()))
                                        .map(version -> " (v" + version.number() + ")")
                                        .orElse(""),
                        texts.panel())));
        if (texts.limits() != null) {
            all.add(versioned(Messages.text("paper_internal_limits"), Kind.LIMITS, texts.limits()));
        }
        return all;
    }

    Text recipe(String role, String fingerprint) {
        Text named = versioned(role, Kind.RECIPE, fingerprint);
        DisplayName title = Recipe.FORMAT.read(source(fingerprint)).value().title();
        return title == null
                ? named
                : new Text(role, QualityText.titled(Messages.local(title), named.title()), fingerprint);
    }

    private Text versioned(String role, Kind kind, String fingerprint) {
        Source source = source(fingerprint);
        String name = source.name().replaceFirst("\\.ya?ml$", "");
        return new Text(role, versionOf(kind, name, source).map(Version::title).orElse(name), fingerprint);
    }

    private Optional<Version> versionOf(Kind kind, String name, Source source) {
        return versions.known(kind, name).stream()
                .flatMap(history -> history.versions().stream())
                .filter(version -> version.text().equals(source.text()))
                .min(Comparator.comparing(Version::number));
    }

    private Source source(String fingerprint) {
        return documents.find(fingerprint).orElseThrow();
    }
}
