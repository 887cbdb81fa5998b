package io.ninepoint.quality.gauge;

import io.ninepoint.access.Actor;
import io.ninepoint.catalog.Catalog;
import io.ninepoint.catalog.History;
import io.ninepoint.catalog.Kind;
import io.ninepoint.catalog.TextValidator;
import io.ninepoint.catalog.Version;
import io.ninepoint.catalog.Versions;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Source;
import io.ninepoint.input.YamlEdit;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.quality.Population;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.text.Text;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Offers a study's guard bands as a draft of the internal limits, which a second engineer must release. */
@Singleton
public final class GuardBands {
    private final Catalog catalog;
    private final Versions versions;
    private final TextValidator validator;
    private final Population population;

    GuardBands(Catalog catalog, Versions versions, TextValidator validator, Population population) {
        this.catalog = catalog;
        this.versions = versions;
        this.validator = validator;
        this.population = population;
    }

    /** By check. A model that has been retired since has none. */
    public Map<String, BigDecimal> inForce(GaugePlan plan) {
        Map<String, BigDecimal> guards = new HashMap<>();
        try {
            PanelModel model = catalog.panel(plan.panel()).value();
            catalog.limitsFor(model)
                    .ifPresent(set -> set.value()
                            .entriesFor(model)
                            .forEach((check, entry) ->
                                    Optional.ofNullable(entry.guard()).ifPresent(guard -> guards.put(check, guard))));
        } catch (BadInput notReleased) {
            return Map.of();
        }
        return guards;
    }

    public Version draft(GaugeStudies.Analysis analysis, List<String> checks, Actor author) {
        GaugePlan plan = analysis.progress().plan();
        List<GaugeResult> chosen = analysis.results().stream()
                .filter(result -> result.offersGuardBand() && checks.contains(result.check()))
                .toList();
        if (chosen.isEmpty()) {
            throw new BadInput(Text.of("gauge_no_guard_chosen"), Text.of("remedy_select_guard"));
        }
        if (plan.simulated() && !population.simulated()) {
            throw new BadInput(Text.of("gauge_simulated_guard"), Text.of("remedy_real_study"));
        }
        PanelModel model = catalog.panel(plan.panel()).value();
        Optional<Document<InternalLimits>> released = catalog.limitsFor(model);
        String name = released.map(set -> set.source().name().replaceFirst("\\.ya?ml$", ""))
                .orElse("guard-bands");
        Optional<Version> base = versions.known(Kind.LIMITS, name).flatMap(History::released);
        Source text =
                base.map(Version::source).orElse(new Source(name + ".yaml", "plant: This plant\n\npanels:\n  {}\n"));
        String key = released.stream()
                .flatMap(set -> set.value().panels().keySet().stream())
                .filter(model::isCalled)
                .findFirst()
                .orElse(model.model());
        for (GaugeResult result : chosen) {
            text = YamlEdit.set(
                    text,
                    List.of("panels", key, result.check(), "guard"),
                    result.guardBand().toPlainString());
        }
        return versions.draft(
                author,
                validator.read(Kind.LIMITS, name, text),
                "Guard bands from gauge study " + plan.number() + (plan.simulated() ? " (simulated)" : ""),
                base.map(Version::number).orElse(null));
    }
}
