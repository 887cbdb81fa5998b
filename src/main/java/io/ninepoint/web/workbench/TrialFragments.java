package io.ninepoint.web.workbench;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.catalog.Catalog;
import io.ninepoint.catalog.History;
import io.ninepoint.catalog.Kind;
import io.ninepoint.catalog.KnownTexts;
import io.ninepoint.catalog.ReleaseRules;
import io.ninepoint.catalog.TextValidator;
import io.ninepoint.catalog.Versions;
import io.ninepoint.catalog.trial.DryRun;
import io.ninepoint.catalog.trial.WhatIf;
import io.ninepoint.engine.Job;
import io.ninepoint.engine.Plan;
import io.ninepoint.engine.Run;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Problem;
import io.ninepoint.input.Source;
import io.ninepoint.optics.Readings;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.scoring.Measured;
import io.ninepoint.scoring.Specification;
import io.ninepoint.station.CorrectionFile;
import io.ninepoint.steps.Planner;
import io.ninepoint.text.Text;
import io.ninepoint.web.ModelDrawing;
import io.ninepoint.web.Replies;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the workbench shows beside a text, saved or not. None of these changes anything. */
@Path("/workbench/try")
@RolesAllowed("engineer")
@Consumes(MediaType.APPLICATION_JSON)
public class TrialFragments {
    private static final int FLIPS_SHOWN = 200;
    private static final int MOST_HOURS = 100_000;

    private final Catalog catalog;
    private final KnownTexts known;
    private final TextValidator validator;
    private final Versions versions;
    private final ReleaseRules rules;
    private final Feasibility feasibility;
    private final DryRun dryRun;
    private final WhatIf whatIf;

    /** The fields of the page. A field that it lacks is empty. */
    public record Trial(String text, String name, String panel, String test, String recipe, int days, int hours) {
        public Trial {
            text = requireNonNullElse(text, "");
            name = requireNonNullElse(name, "");
            panel = requireNonNullElse(panel, "");
            test = requireNonNullElse(test, "");
            recipe = requireNonNullElse(recipe, "");
        }

        Source source() {
            return new Source("", text);
        }
    }

    /** A check's limits without and with the internal limits. */
    public record Tightening(
            String id,
            CheckResult maker,
            CheckResult plant,
            @Nullable BigDecimal guard) {}

    @CheckedTemplate(basePath = "workbench")
    static class Templates {
        static native TemplateInstance problems(List<Problem> problems);

        static native TemplateInstance plan(
                @Nullable ModelDrawing drawing,
                @Nullable Plan plan,
                Feasibility.@Nullable Stations stations,
                List<Problem> obstacles,
                List<Problem> problems,
                Collection<String> tests,
                @Nullable String test,
                int hours);

        static native TemplateInstance limits(List<Tightening> rows, List<Problem> obstacles);

        static native TemplateInstance route(List<Feasibility.ModelResult> models, List<Problem> obstacles);

        static native TemplateInstance correction(CorrectionFile file, List<Problem> obstacles);

        static native TemplateInstance dryRun(Run run, List<String> prompts);

        static native TemplateInstance whatIf(WhatIf.Report report, List<WhatIf.Flip> shown, int mostRuns);
    }

    TrialFragments(
            Catalog catalog,
            KnownTexts known,
            TextValidator validator,
            Versions versions,
            ReleaseRules rules,
            Feasibility feasibility,
            DryRun dryRun,
            WhatIf whatIf) {
        this.catalog = catalog;
        this.known = known;
        this.validator = validator;
        this.versions = versions;
        this.rules = rules;
        this.feasibility = feasibility;
        this.dryRun = dryRun;
        this.whatIf = whatIf;
    }

    @POST
    @Path("{kind}/plan")
    public Response plan(@PathParam("kind") Kind kind, @Nullable Trial given) {
        return fragment(given, trial -> {
            if (kind == Kind.ROUTE) {
                return route(trial);
            }
            if (kind == Kind.CORRECTION) {
                return Templates.correction(validator.correction(trial.source()).value(), obstacles(kind, trial));
            }
            if (kind == Kind.LIMITS) {
                InternalLimits limits = validator.limits(trial.source()).value();
                return Templates.limits(tightenings(panel(trial).value(), limits), obstacles(kind, trial));
            }
            Job job = job(kind, trial);
            Collection<String> tests = job.test() == null
                    ? List.of()
                    : job.panel().value().reliability().tests().keySet();
            ModelDrawing drawing =
                    kind == Kind.PANEL ? ModelDrawing.of(job.panel().value()) : null;
            try {
                Plan plan = Planner.plan(job);
                return Templates.plan(
                        drawing,
                        plan,
                        feasibility.of(plan),
                        obstacles(kind, trial),
                        List.of(),
                        tests,
                        job.test(),
                        trial.hours());
            } catch (BadInput notOnThisModel) {
                return Templates.plan(
                        drawing,
                        null,
                        null,
                        obstacles(kind, trial),
                        notOnThisModel.problems(),
                        tests,
                        job.test(),
                        trial.hours());
            }
        });
    }

    @POST
    @Path("{kind}/dry-run")
    public Response dryRun(@PathParam("kind") Kind kind, @Nullable Trial given) {
        return fragment(given, trial -> {
            if (kind == Kind.ROUTE) {
                return route(trial);
            }
            DryRun.Outcome outcome = dryRun.run(job(kind, trial));
            return Templates.dryRun(outcome.run(), outcome.prompts());
        });
    }

    /** Over the models that the text names, and those that it would take out of the released set. */
    @POST
    @Path("{kind: limits}/what-if")
    public Response whatIf(@Nullable Trial given) {
        return fragment(given, trial -> {
            Document<InternalLimits> tried = validator.limits(trial.source());
            InternalLimits limits = tried.value();
            InternalLimits released = versions.known(Kind.LIMITS, trial.name())
                    .flatMap(History::released)
                    .map(each -> InternalLimits.FORMAT.read(each.source()).value())
                    .orElse(limits);
            List<String> models = known.models().stream()
                    .filter(model -> !limits.entriesFor(model).isEmpty()
                            || !released.entriesFor(model).isEmpty())
                    .map(PanelModel::model)
                    .toList();
            WhatIf.Report report = whatIf.of(
                    tried,
                    models,
                    trial.days() > 0 ? Instant.now().minus(Duration.ofDays(trial.days())) : Instant.EPOCH);
            return Templates.whatIf(
                    report, report.flips().stream().limit(FLIPS_SHOWN).toList(), WhatIf.MOST_RUNS);
        });
    }

    private TemplateInstance route(Trial trial) {
        return Templates.route(feasibility.of(validator.route(trial.source()).value()), obstacles(Kind.ROUTE, trial));
    }

    private List<Problem> obstacles(Kind kind, Trial trial) {
        return rules.obstacles(kind, trial.name(), TextValidator.tidy(trial.source()));
    }

    /** A model that is still a draft can be tried too. */
    private Document<PanelModel> panel(Trial trial) {
        return known.panels().stream()
                .filter(each -> each.value().isCalled(trial.panel()))
                .findFirst()
                .orElseGet(() -> catalog.panel(trial.panel()));
    }

    private Job job(Kind kind, Trial trial) {
        Document<PanelModel> panel = kind == Kind.PANEL ? validator.panel(trial.source()) : panel(trial);
        Document<Recipe> recipe =
                kind == Kind.RECIPE ? validator.recipe(trial.source()) : catalog.recipe(trial.recipe());
        Document<InternalLimits> limits = kind == Kind.LIMITS
                ? validator.limits(trial.source())
                : catalog.limitsFor(panel.value()).orElse(null);
        Set<String> tests =
                recipe.value().takesTest() ? panel.value().reliability().tests().keySet() : Set.of();
        return new Job(
                panel,
                recipe,
                limits,
                tests.contains(trial.test())
                        ? trial.test()
                        : tests.stream().findFirst().orElse(null),
                tests.isEmpty() || trial.hours() <= 0 ? null : Duration.ofHours(Math.min(trial.hours(), MOST_HOURS)));
    }

    private static List<Tightening> tightenings(PanelModel model, InternalLimits limits) {
        Specification maker = new Specification(model, null);
        Specification plant = new Specification(model, limits);
        return Stream.of(
                        model.checks().keySet(),
                        model.limits().keySet(),
                        limits.entriesFor(model).keySet())
                .flatMap(Collection::stream)
                .distinct()
                .map(id -> new Tightening(
                        id,
                        unmeasured(maker, id),
                        unmeasured(plant, id),
                        plant.limitOf(id).guard()))
                .toList();
    }

    private static CheckResult unmeasured(Specification specification, String id) {
        return specification.panel().check(id).isPresent()
                ? specification.score(List.of(id), new Readings(Map.of(), null)).get(0)
                : specification.limitOf(id).judge(id, Text.literal(id), "", Measured.missing(Text.empty()));
    }

    /** A fault in the text is an ordinary answer here, as it is typed. */
    private static Response fragment(@Nullable Trial trial, Function<Trial, TemplateInstance> work) {
        try {
            return Replies.page(200, work.apply(requireNonNullElse(trial, new Trial("", "", "", "", "", 0, 0))));
        } catch (BadInput bad) {
            return Replies.page(200, Templates.problems(bad.problems()));
        }
    }
}
