package io.ninepoint.catalog;

import io.ninepoint.input.BadInput;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.recipe.Route;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.station.CorrectionFile;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a decision on a version would do to the line. */
@ApplicationScoped
public class Effects {
    private final KnownTexts known;

    /** @param raisesAlert one person would be changing what passes, so a second must look at it afterwards */
    public record Effect(List<Loosening> loosens, boolean raisesAlert) {}

    Effects(KnownTexts known) {
        this.known = known;
    }

    /** Of taking the released version off the line. A model that is retired passes nothing, so it loosens nothing. */
    public Effect ofRetiring(Version released) {
        boolean controls = released.kind() != Kind.PANEL && released.kind() != Kind.RECIPE;
        return new Effect(controls ? between(released, null) : List.of(), controls);
    }

    /** Of releasing a draft, or rolling back to a retired version. */
    public Effect ofPuttingOnLine(History history, Version version) {
        Optional<Version> before = history.released()
                // Retiring a model first must not hide what an older version of it loosens.
                .or(() -> history.versions().stream()
                        .filter(each -> each.kind() == Kind.PANEL && each.wasReleased())
                        .max(Comparator.comparing((Version each) -> Objects.requireNonNull(each.decidedAt()))
                                .thenComparing(Version::number)))
                .filter(each -> each.kind() != Kind.RECIPE && each.number() != version.number());
        return new Effect(
                before.map(each -> between(each, version)).orElse(List.of()),
                before.isPresent() && version.state() == Version.State.RETIRED);
    }

    private List<Loosening> between(Version before, @Nullable Version after) {
        try {
            return switch (before.kind()) {
                case RECIPE -> List.of();
                case PANEL ->
                    Loosening.ofModel(
                            PanelModel.FORMAT.read(before.source()),
                            PanelModel.FORMAT.read(Objects.requireNonNull(after).source()));
                case LIMITS ->
                    Loosening.ofLimits(
                            InternalLimits.FORMAT.read(before.source()).value(),
                            after == null
                                    ? null
                                    : InternalLimits.FORMAT.read(after.source()).value(),
                            known.models());
                case CORRECTION ->
                    ofCorrection(
                            CorrectionFile.FORMAT.read(before.source()).value(),
                            after == null
                                    ? null
                                    : CorrectionFile.FORMAT.read(after.source()).value());
                case ROUTE ->
                    Loosening.ofRoute(
                            Route.FORMAT.read(before.source()).value(),
                            after == null
                                    ? null
                                    : Route.FORMAT.read(after.source()).value(),
                            known.models());
            };
        } catch (BadInput unreadable) {
            // It must stay possible to replace a text that an upgrade no longer accepts.
            return List.of(new Loosening(before.name(), "a version cannot be read", "unknown", "unknown"));
        }
    }

    /** A reading that moves either way lets some panel through. */
    private static List<Loosening> ofCorrection(CorrectionFile before, @Nullable CorrectionFile after) {
        return before.meters().stream()
                .flatMap(was -> {
                    Optional<CorrectionFile.Entry> is = Optional.ofNullable(after)
                            .filter(file -> file.panel().equalsIgnoreCase(before.panel()))
                            .flatMap(file -> file.entryOf(was.unit()));
                    return is.flatMap(CorrectionFile.Entry::workedOut).equals(was.workedOut())
                            ? Stream.empty()
                            : Stream.of(new Loosening(
                                    before.panel(),
                                    "correction of " + was.unit().title(),
                                    was.effect().toString(),
                                    is.map(entry -> entry.effect().toString()).orElse("none")));
                })
                .toList();
    }
}
