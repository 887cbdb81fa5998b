package io.ninepoint.line;

import static java.util.Objects.requireNonNull;

import io.ninepoint.catalog.Catalog;
import io.ninepoint.engine.Answer;
import io.ninepoint.engine.Job;
import io.ninepoint.engine.Run;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.line.live.Change;
import io.ninepoint.line.live.Changes;
import io.ninepoint.line.live.Executions;
import io.ninepoint.line.live.LiveRun;
import io.ninepoint.line.live.LiveStation;
import io.ninepoint.line.live.StationState;
import io.ninepoint.line.live.StationView;
import io.ninepoint.line.live.Subscription;
import io.ninepoint.line.stations.Stations;
import io.ninepoint.station.Busy;
import io.ninepoint.station.Doctor;
import io.ninepoint.station.DoctorReport;
import io.ninepoint.store.NotFound;
import io.ninepoint.store.Runs;
import io.ninepoint.store.Unavailable;
import io.ninepoint.text.DisplayName;
import io.ninepoint.text.Term;
import io.ninepoint.text.Text;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The running line, as the screens, the API and campaigns use it. Any thread that may block can call it, but not from
 * inside a database write. It checks no roles: that is for whoever takes the request.
 */
@ApplicationScoped
public class Line {

    private final Runs runs;
    private final Catalog catalog;
    private final Starts starts;
    private final Stations stations;
    private final OtherServers others;
    private final Executions executions;
    private final Stops stops;
    private final Changes changes;
    private final Interventions interventions;

    Line(
            Runs runs,
            Catalog catalog,
            Starts starts,
            Stations stations,
            OtherServers others,
            Executions executions,
            Stops stops,
            Changes changes,
            Interventions interventions) {

        this.runs = runs;
        this.catalog = catalog;
        this.starts = starts;
        this.stations = stations;
        this.others = others;
        this.executions = executions;
        this.stops = stops;
        this.changes = changes;
        this.interventions = interventions;
    }

    /**
     * Stores a run and sets it going. If it is refused, nothing is stored and no instrument is touched, except that a
     * database which fails may have kept the run. That one is then taken up as after a restart.
     *
     * @throws BadInput if it can never start as asked
     * @throws Busy if the station, the slot or the serial is taken, the station is blocked or disabled, or the unit, its route or the MES does not allow it
     * @throws Unavailable if too many runs are starting, the database is failing or the server is shutting down
     */
    public Run start(StartRequest request) {
        return inTurn(request, () -> starts.draft(request, () -> station(request.station())));
    }

    /** As {@link #start(StartRequest)}, with these texts in place of those that the catalog now has under the request's names. */
    public Run start(StartRequest request, Supplier<Job> job) {
        return inTurn(request, () -> new Starts.Draft(job.get(), null));
    }

    /** As {@link #start(StartRequest)}, for just what a person has been shown. */
    public Run start(StartRequest request, Preview shown) {
        return inTurn(
                request, () -> new Starts.Draft(shown.job(), shown.permit().known()));
    }

    /** It refuses as the start would, but asks the MES only for a model that is left automatic. */
    public Preview preview(StartRequest request) {
        return starts.preview(request, station(request.station()));
    }

    private Run inTurn(StartRequest request, Supplier<Starts.Draft> drafting) {
        return starts.inTurn(
                request,
                () -> {
                    Starts.Draft draft = drafting.get();
                    return peerDriving(request.station())
                            .map(peer -> peer.start(request, draft.job()))
                            .orElseGet(() -> starts.begin(request, draft, require(request.station())));
                },
                this::run);
    }

    /**
     * Stops a run, and waits up to ten seconds for its slot to be made safe. One that has ended is left as it is.
     * It needs no database: the stop is kept, and the run never resumes.
     *
     * @param by who asked, for the record
     * @throws NotFound if there is no such run
     * @throws Unavailable if the server that may be driving it cannot be reached. The stop is kept then too
     */
    public Run stop(String id, String by) {
        return stops.stop(id, by);
    }

    /** The runs of an offline station that will resume, as this server last knew them. */
    public List<Run> resumable(String station) {
        return stops.resumable(station);
    }

    private Optional<OtherServers.Peer> peerDriving(String station) {
        return drives(station) ? Optional.empty() : others.driving(station);
    }

    /** The station, for work that no other server has taken on. */
    private LiveStation require(String id) {
        view(id).filter(view -> view.state() == StationState.OFFLINE).ifPresent(view -> {
            throw new Busy(
                    Text.of("server_offline", id, requireNonNull(view.causeWording())),
                    requireNonNull(view.remedyWording()));
        });
        return stations.require(id);
    }

    /** It does not wait for the database. */
    public Optional<DisplayName> titleOf(String station) {
        return stations.find(station)
                .map(live -> live.file().displayName())
                .or(() -> others.view(station, Optional.empty()).map(StationView::title));
    }

    private Optional<StationView> view(String id) {
        return others.view(id, stations.view(id));
    }

    private Optional<OtherServers.Peer> peerRunning(String id) {
        return executions.find(id).isPresent()
                ? Optional.empty()
                : runs.find(id)
                        .filter(run -> !run.state().ended())
                        .flatMap(run -> peerDriving(run.header().station()));
    }

    /**
     * Answers a run's prompt. The run takes the answer up a moment after this returns.
     *
     * @throws BadInput if that prompt is past, or the answer is not one of its choices
     * @throws NotFound if there is no such run
     */
    public Run answer(String id, Answer answer) {
        return peerRunning(id).map(peer -> peer.answer(id, answer)).orElseGet(() -> answerHere(id, answer));
    }

    private Run answerHere(String id, Answer answer) {
        Run asking = run(id);
        executions
                .find(id)
                .orElseThrow(() -> new BadInput(
                        Text.of("answer_run_asks_nothing", Term.of(asking.state())), Text.of("remedy_look_again")))
                .tell(execution -> execution.answer(answer));
        interventions.answered(asking, answer);
        return run(id);
    }

    /** A run's last durable record, with its time left up to date. Throws {@link NotFound} if there is none. */
    public Run run(String id) {
        return find(id).orElseThrow(() -> new NotFound("run", id));
    }

    public Optional<Run> find(String id) {
        return executions.find(id).map(LiveRun::run).or(() -> runs.find(id));
    }

    /** Every station, the disabled ones too, in order of id. */
    public List<StationView> stations() {
        return Stream.concat(stations.ids().stream(), others.stations().stream())
                .distinct()
                .sorted()
                .flatMap(id -> view(id).stream())
                .toList();
    }

    /** Throws {@link NotFound} if there is none. */
    public StationView station(String id) {
        return view(id).orElseThrow(() -> new NotFound("station", id));
    }

    /** Asks each of a station's instruments who it is, from the server that drives it. */
    public DoctorReport examine(String station) {
        return peerDriving(station)
                .map(OtherServers.Peer::examine)
                .orElseGet(() -> Doctor.examine(
                        require(station).station(),
                        catalog.panels().stream().map(Document::value).toList()));
    }

    /** What has lately passed on an instrument's port. Throws {@link NotFound} if there is no such instrument. */
    public String trace(String station, String instrument) {
        if (station(station).instruments().stream()
                .noneMatch(each -> each.name().equals(instrument))) {
            throw new NotFound("instrument", instrument);
        }
        return peerDriving(station)
                .map(peer -> peer.trace(instrument))
                .orElseGet(() -> require(station).station().instruments().stream()
                        .filter(each -> each.name().equals(instrument))
                        .findFirst()
                        .orElseThrow()
                        .trace()
                        .text());
    }

    /** Whether this server is the one that drives the station. */
    public boolean drives(String station) {
        return stations.find(station).isPresent();
    }

    /** True on one of the servers, for work that only one should do. */
    public boolean leads() {
        return others.thisServerLeads();
    }

    /** The listener is called on the line's own threads, after the change is durable. It must not block. Of a station that another server drives, it hears no single runs. */
    public Subscription subscribe(Consumer<Change> listener) {
        return changes.subscribe(listener);
    }
}
