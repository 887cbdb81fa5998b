package io.ninepoint.campaign;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.access.Audit;
import io.ninepoint.engine.Job;
import io.ninepoint.engine.Run;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.line.Line;
import io.ninepoint.line.StartRequest;
import io.ninepoint.station.Busy;
import io.ninepoint.store.CampaignRow;
import io.ninepoint.store.Database;
import io.ninepoint.store.NotFound;
import io.ninepoint.store.Page;
import io.ninepoint.store.RunRow;
import io.ninepoint.store.RunSearch;
import io.ninepoint.store.Runs;
import io.ninepoint.store.ScheduledJob;
import io.ninepoint.store.SerialIndex;
import io.ninepoint.store.StoredJson;
import io.ninepoint.store.Unavailable;
import io.ninepoint.text.Text;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Reliability campaigns. Their stages are ordinary runs, and all their progress is worked out from those, so a kill loses none of it. */
@ApplicationScoped
public class Campaigns {
    private static final Logger LOG = Logger.getLogger(Campaigns.class);
    private static final int LARGEST_PAGE = 50;

    private final Database database;
    private final Runs runs;
    private final Line line;
    private final CampaignPlanner planner;
    private final Audit audit;
    private volatile Map<String, Seen> open = Map.of();

    /** A campaign's stages move only when one of its runs starts or ends. */
    private record Seen(long startsAndEnds, Campaign campaign) {}

    Campaigns(Database database, Runs runs, Line line, CampaignPlanner planner, Audit audit) {
        this.database = database;
        this.runs = runs;
        this.line = line;
        this.planner = planner;
        this.audit = audit;
    }

    public Campaign create(CampaignRequest request, String by) {
        CampaignPlan plan = planner.plan(request, by);
        database.write(() -> {
            CampaignRow.<CampaignRow>list("endedAt is null").forEach(row -> requireApart(plan, planOf(row)));
            CampaignRow row = new CampaignRow();
            row.id = plan.id();
            row.createdAt = plan.createdAt().toEpochMilli();
            row.charter = StoredJson.write(plan);
            row.persist();
            audit.record(
                    by, "campaign.create", plan.id(), plan.title() + " of " + plan.panel() + ", lot " + plan.lot());
        });
        return get(plan.id());
    }

    public AbleStations ableStations(String panel, String recipe, String test) {
        return planner.ableStations(panel, recipe, test);
    }

    /** Throws {@link NotFound} if there is none. */
    public Campaign get(String id) {
        return campaignOf(database.read(() -> CampaignRow.<CampaignRow>findByIdOptional(id))
                .orElseThrow(() -> new NotFound("campaign", id)));
    }

    /** Newest first. */
    public Page<Campaign> list(int page, int size) {
        int offset = Page.offset(page, size, LARGEST_PAGE);
        List<CampaignRow> rows = database.read(() -> CampaignRow.<CampaignRow>find("order by createdAt desc, id")
                .range(offset, offset + size)
                .list());
        return Page.of(rows.stream().map(this::campaignOf).toList(), page, size);
    }

    /** Those that wait for a person to move a sample, as last seen. */
    public List<Campaign> needingAction() {
        return open.values().stream()
                .map(Seen::campaign)
                .filter(each -> !each.due().isEmpty() && !each.plan().automatic())
                .toList();
    }

    /**
     * Starts what is due for one sample.
     *
     * @param station in place of the campaign's own, as is {@code slot}
     */
    public Run start(String id, String serial, @Nullable String station, @Nullable String slot, String by) {
        Campaign campaign = get(id);
        Campaign.Due due = campaign.due().stream()
                .filter(each -> SerialIndex.key(each.serial()).equals(SerialIndex.key(serial)))
                .findFirst()
                .orElseThrow(() -> new Busy(
                        Text.of("server_nothing_due_campaign", Words.quote(serial)),
                        Text.of("remedy_look_campaign_again")));
        if (station != null
                && line.station(station).simulated() != campaign.plan().simulated()) {
            throw new BadInput(Text.of("campaign_mixed_stations"), Text.of("remedy_use_station", due.station()));
        }
        String place = slot != null || (station != null && !station.equals(due.station())) ? slot : due.slot();
        return start(campaign.plan(), due.at(requireNonNullElse(station, due.station()), place), by);
    }

    /** Starts the stress of every sample that is due for it, as far as their slots are free. */
    public List<Run> startStress(String id, String by) {
        Campaign campaign = get(id);
        List<Run> started = new ArrayList<>();
        Busy refusal = new Busy(Text.of("server_no_sample_due"), Text.of("remedy_look_campaign_again"));
        for (Campaign.Due due :
                campaign.due().stream().filter(each -> each.stage().stress()).toList()) {
            try {
                started.add(start(campaign.plan(), due, by));
            } catch (Busy busy) {
                refusal = busy;
            }
        }
        if (started.isEmpty()) {
            throw refusal;
        }
        return started;
    }

    /** Ends a campaign early, and stops its runs. What they have recorded stays. */
    public Campaign abandon(String id, String by) {
        if (get(id).state() == Campaign.State.RUNNING) {
            database.write(() -> {
                if (CampaignRow.update(
                                "endedAt = ?1, abandonedBy = ?2 where id = ?3 and endedAt is null",
                                System.currentTimeMillis(),
                                by,
                                id)
                        > 0) {
                    audit.record(by, "campaign.abandon", id, "");
                }
            });
        }
        stopRuns(id, by);
        return get(id);
    }

    /** One that cannot be stopped now must not leave the other samples under stress. Abandoning again tries it again. */
    private void stopRuns(String id, String by) {
        RuntimeException refusal = null;
        for (Run run : runsOf(id)) {
            try {
                if (!run.state().ended()) {
                    line.stop(run.header().id(), by);
                }
            } catch (Busy | Unavailable refused) {
                refusal = refused;
            }
        }
        if (refusal != null) {
            throw refusal;
        }
    }

    /** Finds the read points that have fallen due, and closes the campaigns that are complete. */
    @ScheduledJob
    @Scheduled(
            every = "1s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Database.WhileFailing.class)
    void review() {
        Map<String, Seen> now = new LinkedHashMap<>();
        for (CampaignRow row :
                database.read(() -> CampaignRow.<CampaignRow>list("endedAt is null order by createdAt"))) {
            long moves = database.read(() ->
                    RunRow.count("campaign", row.id) + RunRow.count("campaign = ?1 and endedAt is not null", row.id));
            Seen before = open.get(row.id);
            Campaign campaign = before != null && before.startsAndEnds() == moves ? before.campaign() : campaignOf(row);
            now.put(row.id, new Seen(moves, campaign));
            if (campaign.state() == Campaign.State.FINISHED) {
                database.write(() -> CampaignRow.update(
                        "endedAt = ?1 where id = ?2 and endedAt is null", System.currentTimeMillis(), row.id));
            } else if (campaign.plan().automatic() && line.leads()) {
                carrySamples(campaign);
            }
        }
        open = now;
    }

    /** As a person would: optics one by one, and into the chamber together. */
    private void carrySamples(Campaign campaign) {
        boolean atOptics = campaign.samples().stream()
                .anyMatch(sample -> IntStream.range(0, sample.stages().size())
                        .anyMatch(i -> !campaign.plan().stages().get(i).stress()
                                && EnumSet.of(SampleProgress.Status.DUE, SampleProgress.Status.UNDER_WAY)
                                        .contains(sample.stages().get(i).status())));
        for (Campaign.Due due : campaign.due()) {
            try {
                if (!due.stage().stress() || !atOptics) {
                    start(campaign.plan(), due, "simulated operator");
                }
            } catch (Busy | BadInput | Unavailable later) {
                LOG.debug(later.getMessage());
            }
        }
    }

    private Run start(CampaignPlan plan, Campaign.Due due, String by) {
        Job job = planner.jobFor(plan, due);
        return line.start(
                new StartRequest(
                                due.station(),
                                due.serial(),
                                plan.panel(),
                                job.recipe().value().name())
                        .withSlot(due.slot())
                        .withLot(plan.lot())
                        .withOperator(by)
                        .withCampaign(plan.id(), due.stage().id()),
                () -> job);
    }

    private Campaign campaignOf(CampaignRow row) {
        return Campaign.of(
                planOf(row),
                runsOf(row.id),
                row.endedAt == null ? null : Instant.ofEpochMilli(row.endedAt),
                row.abandonedBy);
    }

    private List<Run> runsOf(String id) {
        Map<String, Run> all = new LinkedHashMap<>();
        Page<Run> page;
        int next = 0;
        do {
            page = runs.search(new RunSearch().campaign(id), next++, Runs.LARGEST_PAGE);
            page.items().forEach(run -> all.put(run.header().id(), run));
        } while (page.more());
        // Tries are numbered, so their order does not rest on the wall clock.
        return all.values().stream()
                .sorted(Comparator.comparingInt(run -> run.header().attempt()))
                .toList();
    }

    private static CampaignPlan planOf(CampaignRow row) {
        return StoredJson.read(row.charter, CampaignPlan.class);
    }

    /** A panel can be in only one open campaign, however its serial was typed. */
    static void requireApart(CampaignPlan plan, CampaignPlan other) {
        Set<String> taken = other.places().stream()
                .map(place -> SerialIndex.key(place.serial()))
                .collect(Collectors.toSet());
        plan.places().stream()
                .map(CampaignPlan.Place::serial)
                .filter(serial -> taken.contains(SerialIndex.key(serial)))
                .findFirst()
                .ifPresent(serial -> {
                    throw new Busy(
                            Text.of(
                                    "server_sample_campaign_lot",
                                    Words.quote(serial),
                                    other.titleWording(),
                                    other.lot()),
                            Text.of("remedy_use_another_panel"));
                });
    }
}
