package io.ninepoint.campaign;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.ninepoint.catalog.Catalog;
import io.ninepoint.engine.Baseline;
import io.ninepoint.engine.Job;
import io.ninepoint.engine.Plan;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.line.Line;
import io.ninepoint.line.StartRequest;
import io.ninepoint.line.live.StationView;
import io.ninepoint.optics.Pattern;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.ReliabilityTest;
import io.ninepoint.recipe.CampaignRules;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.station.Busy;
import io.ninepoint.station.Slot;
import io.ninepoint.station.Station;
import io.ninepoint.steps.Planner;
import io.ninepoint.store.Documents;
import io.ninepoint.store.SerialIndex;
import io.ninepoint.text.Term;
import io.ninepoint.text.Text;
import io.ninepoint.time.Durations;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans a campaign, refusing now whatever would stop it in three weeks' time. */
@Singleton
final class CampaignPlanner {
    static final int MOST_SAMPLES = 100;
    private static final int MOST_READ_POINTS = 50;

    private final Catalog catalog;
    private final Line line;
    private final Documents documents;

    CampaignPlanner(Catalog catalog, Line line, Documents documents) {
        this.catalog = catalog;
        this.line = line;
        this.documents = documents;
    }

    CampaignPlan plan(CampaignRequest request, String by) {
        StartRequest first = new StartRequest(request.stressStation(), "", request.panel(), request.recipe())
                .withLot(request.lot())
                .withTest(request.test(), request.hours());
        String lot = first.lot();
        if (lot == null) {
            throw new BadInput(Text.of("campaign_needs_lot"), Text.of("remedy_enter_lot"));
        }
        Job stress = catalog.job(
                request.panel(),
                request.recipe(),
                first.test(),
                request.hours() == null ? null : Durations.ofSeconds(request.hours() * 3600));
        CampaignRules rules = rulesOf(stress.recipe().value());
        Plan stressPlan = Planner.plan(stress);
        Job optics = new Job(stress.panel(), catalog.recipe(rules.optics()), stress.limits(), null, null);
        Station optical = able(request.opticalStation(), fitForBaseline(Planner.plan(optics)));
        Station chamber = able(request.stressStation(), stressPlan);
        if (optical.simulated() != chamber.simulated()) {
            throw new BadInput(Text.of("campaign_mixed_stations"), Text.of("remedy_same_kind_of_station"));
        }
        if (request.automatic() && !chamber.simulated()) {
            throw new BadInput(Text.of("campaign_real_not_automatic"), Text.of("remedy_not_automatic"));
        }
        PanelModel model = stress.panel().value();
        String testId = requireNonNull(stress.test());
        ReliabilityTest test = requireNonNull(model.reliability().tests().get(testId));
        ReliabilityTest.Hold hold = test.stress() instanceof ReliabilityTest.Hold steady ? steady : null;
        Duration length = hold == null
                ? null
                : requireNonNullElse(stress.testTime(), requireNonNullElse(hold.duration(), Duration.ZERO));
        requireNoOtherExposure(stressPlan, length);
        List<CampaignPlan.Place> places =
                places(request.samples(), List.of(stress, optics), chamber.slotsFor(stressPlan.requirements()));
        List<Text> remarks = remarks(stressPlan, places.size());
        documents.keep(stress);
        return new CampaignPlan(
                UUID.randomUUID().toString(),
                model.model(),
                lot,
                stress.recipe().value().name(),
                testId,
                test.title().english(),
                places,
                CampaignPlan.Stage.around(test.title().english(), length, rules.readPoints()),
                optical.id(),
                chamber.id(),
                rules.drift(),
                stress.fingerprints(),
                documents.keep(optics.recipe().source()),
                hold != null && hold.powered(),
                chamber.simulated(),
                request.automatic(),
                remarks.stream().map(Text::english).toList(),
                by,
                Instant.now(),
                test.title().message(),
                remarks);
    }

    AbleStations ableStations(String panel, String recipe, String testId) {
        try {
            ReliabilityTest test = requireNonNull(
                    catalog.panel(panel).value().reliability().tests().get(testId));
            // The length is not known yet, and makes no difference to what a station needs.
            boolean needsHours = test.stress() instanceof ReliabilityTest.Hold hold && hold.duration() == null;
            Job stress = catalog.job(panel, recipe, testId, needsHours ? Duration.ofHours(1) : null);
            Job optics = new Job(
                    stress.panel(),
                    catalog.recipe(rulesOf(stress.recipe().value()).optics()),
                    stress.limits(),
                    null,
                    null);
            return new AbleStations(ableFor(Planner.plan(optics)), ableFor(Planner.plan(stress)), null);
        } catch (BadInput refused) {
            return new AbleStations(List.of(), List.of(), refused.wording());
        }
    }

    /** Those with the fewest slots come first for optics, and those with the most for a long stress. */
    private List<String> ableFor(Plan plan) {
        int order = plan.exposure().isZero() ? 1 : -1;
        return line.stations().stream()
                .flatMap(view -> Stream.ofNullable(view.station()))
                .filter(station -> canRun(station, plan))
                .sorted(Comparator.comparingInt(
                        station -> order * station.slots().size()))
                .map(Station::id)
                .toList();
    }

    private static boolean canRun(Station station, Plan plan) {
        try {
            return !station.slotsFor(plan.requirements()).isEmpty();
        } catch (BadInput lacking) {
            return false;
        }
    }

    /** The job of one stage, from the texts that the campaign began with. */
    Job jobFor(CampaignPlan plan, Campaign.Due due) {
        Job.Fingerprints texts = plan.documents();
        boolean stress = due.stage().stress();
        return documents
                .jobOf(stress ? texts : new Job.Fingerprints(texts.panel(), plan.opticsDocument(), texts.limits()))
                .with(
                        stress ? plan.test() : null,
                        due.secondsLeft() == null ? null : Durations.ofSeconds(due.secondsLeft()),
                        due.baseline() == null ? null : new Baseline(due.baseline(), plan.driftLimits()));
    }

    private static CampaignRules rulesOf(Recipe recipe) {
        CampaignRules rules = recipe.campaign();
        if (rules == null) {
            throw new BadInput(Text.of("campaign_no_section", recipe.name()), Text.of("remedy_use_reliability_recipe"));
        }
        if (rules.readPoints().size() > MOST_READ_POINTS) {
            throw new BadInput(
                    Text.of("campaign_too_many_read_points", recipe.name(), MOST_READ_POINTS),
                    Text.of("remedy_remove_read_points"));
        }
        return rules;
    }

    /** The hours of a stopped stage are taken off the test, so they must all be hours of the test. */
    static void requireNoOtherExposure(Plan stress, @Nullable Duration steady) {
        if (steady != null && !stress.exposure().equals(steady)) {
            throw new BadInput(
                    Text.of(
                            "campaign_other_exposure",
                            stress.job().recipe().value().name()),
                    Text.of("remedy_separate_soaks"));
        }
    }

    /** Warm-up would otherwise be mistaken for drift. */
    private static Plan fitForBaseline(Plan optics) {
        boolean warm = optics.notes().stream().noneMatch(note -> note.code().endsWith("warm-up"));
        PanelModel model = optics.job().panel().value();
        boolean readsWhite = optics.tasks().stream()
                .flatMap(task -> task.declared().stream())
                .map(CheckResult::id)
                .flatMap(id -> model.check(id).stream())
                .anyMatch(
                        check -> check.needs(List.of()).contains(model.layout().atCentre(Pattern.WHITE)));
        if (!warm || !readsWhite) {
            throw new BadInput(
                    Text.of(
                            "campaign_optics_unfit",
                            optics.job().recipe().value().name()),
                    Text.of("remedy_use_optical_recipe"));
        }
        return optics;
    }

    private Station able(String id, Plan plan) {
        StationView view = line.stations().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        Text.of("server_no_station", Words.quote(id)),
                        Words.suggestion(
                                id,
                                line.stations().stream().map(StationView::id).toList())));
        Station station = view.station();
        if (station == null) {
            throw new Busy(
                    Text.of("server_campaign_is", id, Term.of(view.state()), view.causeWording()),
                    Text.of("remedy_use_another_station"));
        }
        station.slotsFor(plan.requirements());
        return station;
    }

    private static List<CampaignPlan.Place> places(List<String> scanned, List<Job> jobs, List<Slot> slots) {
        if (scanned.isEmpty() || scanned.size() > MOST_SAMPLES) {
            throw new BadInput(Text.of("campaign_sample_count", MOST_SAMPLES), Text.of("remedy_enter_serials"));
        }
        Map<String, CampaignPlan.Place> places = new LinkedHashMap<>();
        for (String label : scanned) {
            String serial = jobs.stream()
                    .map(job -> job.acceptSerial(requireNonNullElse(label, "")))
                    .toList()
                    .get(0);
            if (places.put(
                            SerialIndex.key(serial),
                            new CampaignPlan.Place(
                                    serial,
                                    slots.get(places.size() % slots.size()).id()))
                    != null) {
                throw new BadInput(
                        Text.of("campaign_sample_twice", Words.quote(serial)), Text.of("remedy_list_sample_once"));
            }
        }
        return List.copyOf(places.values());
    }

    private static List<Text> remarks(Plan stress, int samples) {
        List<Text> remarks = new ArrayList<>();
        Integer asked = stress.requirements().model().reliability().samples();
        if (asked != null && samples < asked) {
            remarks.add(Text.of("campaign_few_samples", asked, samples));
        }
        stress.notes().forEach(note -> remarks.add(note.wording()));
        return remarks;
    }
}
