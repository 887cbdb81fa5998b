package io.ninepoint.scoring;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Between;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Document;
import io.ninepoint.input.Key;
import io.ninepoint.input.Problem;
import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.input.YamlFormat;
import io.ninepoint.panel.Figure;
import io.ninepoint.panel.LimitRules;
import io.ninepoint.panel.PanelModel;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Doc("A factory's internal limits and guard bands."
        + " They tighten or add to the manufacturer's limits, and never loosen them.")
public record InternalLimits(
        @Doc("The factory's name.") @Key("plant") String factory,
        @Doc("Limits by panel model, then by check id.") Map<String, Map<String, Entry>> panels)
        implements Validated {

    public static final YamlFormat<InternalLimits> FORMAT = new YamlFormat<>(InternalLimits.class);

    @Doc("The internal limit on one check, in the check's own unit.")
    public record Entry(
            @Doc("The lowest value that passes.") @Nullable BigDecimal min,

            @Doc("The highest value that passes.") @Nullable BigDecimal max,

            @Doc("The guard band. A passing value that is nearer than this to a limit is marked marginal.")
            @Between(min = 0, max = 1e9)
            @Nullable
            BigDecimal guard)
            implements Validated {
        @Override
        public void validate(Findings findings) {
            if (min == null && max == null && guard == null) {
                findings.reject("", "this limit is empty", "Give min, max or guard");
            }
            if (min != null && max != null && min.compareTo(max) >= 0) {
                findings.reject("min", "min is not below max", "Swap or correct them");
            }
        }
    }

    @Override
    public void validate(Findings findings) {
        panels.forEach((model, entries) -> entries.forEach((id, entry) ->
                LimitRules.validate("panels/" + model + "/" + id, id, entry.min(), entry.max(), findings)));
    }

    /** The entries for a model, under its name or an alias; none if the file does not name it. */
    public Map<String, Entry> entriesFor(PanelModel panel) {
        return panels.entrySet().stream()
                .filter(named -> panel.isCalled(named.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(Map.of());
    }

    /** Checks the file against every known model. A name that is none of them is refused, so a typo drops no limits. */
    public static void check(Document<InternalLimits> limits, Collection<PanelModel> models) {
        List<Problem> problems = new ArrayList<>();
        List<String> known = models.stream().map(PanelModel::model).distinct().toList();
        limits.value().panels().forEach((name, entries) -> {
            if (models.stream().noneMatch(model -> model.isCalled(name))) {
                problems.add(limits.problemAt(
                        entries, "unknown panel model " + Words.quote(name), Words.suggest(name, known)));
            }
        });
        models.forEach(model -> problems.addAll(problems(limits, model)));
        refuse(problems);
    }

    /** Checks only what the file says of one model. */
    public static void checkFor(Document<InternalLimits> limits, PanelModel model) {
        refuse(problems(limits, model));
    }

    private static List<Problem> problems(Document<InternalLimits> limits, PanelModel model) {
        List<Problem> problems = new ArrayList<>();
        limits.value().panels().entrySet().stream()
                .filter(named -> model.isCalled(named.getKey()))
                .skip(1)
                .forEach(again -> problems.add(limits.problemAt(
                        again.getValue(),
                        Words.quote(again.getKey()) + " is " + model.model() + ", which is already listed",
                        "Put all its limits under one name")));
        limits.value()
                .entriesFor(model)
                .forEach((id, entry) -> compare(
                        id,
                        entry,
                        model,
                        (path, cause, remedy) -> problems.add(limits.problemAt(entry, cause, remedy))));
        return problems;
    }

    private static void compare(String id, Entry entry, PanelModel model, Findings findings) {
        Limit manufacturer = new Specification(model, null).limitOf(id);
        Limit both = manufacturer.tightenedBy(entry);
        String what = id + " of " + model.model();
        if (isBelow(entry.min(), manufacturer.min())) {
            findings.reject(
                    "min",
                    "this min loosens the manufacturer's limit on " + what,
                    "Give " + manufacturer.min() + " or more");
        }
        if (isBelow(manufacturer.max(), entry.max())) {
            findings.reject(
                    "max",
                    "this max loosens the manufacturer's limit on " + what,
                    "Give " + manufacturer.max() + " or less");
        }
        if (both.min() != null && both.max() != null && !isBelow(both.min(), both.max())) {
            findings.reject(
                    "",
                    "no " + what + " could pass: the range is " + both.min() + " to " + both.max(),
                    "Use limits within the manufacturer's range");
        }
        if (Figure.byId(id).filter(figure -> !model.has(figure)).isPresent()) {
            findings.reject("", "the data sheet has no " + what + ", so it is never measured", "Remove this limit");
        }
        if (!both.judges()) {
            findings.reject("guard", what + " has a guard band but no limit", "Add a min or a max");
        }
        LimitRules.validateFor(model, "", id, entry.min(), entry.max(), findings);
    }

    private static boolean isBelow(@Nullable BigDecimal a, @Nullable BigDecimal b) {
        return a != null && b != null && a.compareTo(b) < 0;
    }

    private static void refuse(List<Problem> problems) {
        if (!problems.isEmpty()) {
            throw BadInput.byLine(problems);
        }
    }
}
