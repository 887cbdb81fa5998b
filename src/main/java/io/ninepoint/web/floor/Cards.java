package io.ninepoint.web.floor;

import io.ninepoint.campaign.Campaigns;
import io.ninepoint.line.Line;
import io.ninepoint.line.live.StationView;
import io.ninepoint.quality.DriftNotices;
import io.ninepoint.station.Station;
import io.ninepoint.station.Watchdogs;
import io.ninepoint.text.Term;
import io.ninepoint.text.Text;
import io.ninepoint.time.SystemClock;
import io.ninepoint.unit.Transfers;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the line's stations into what the screens show of them. */
@Singleton
class Cards {
    private final Line line;
    private final Shifts shifts;
    private final DriftNotices drift;
    private final Campaigns campaigns;
    private final ConfigurationAlerts changes;
    private final Transfers transfers;
    private final Throughputs throughputs;

    Cards(
            Line line,
            Shifts shifts,
            DriftNotices drift,
            Campaigns campaigns,
            ConfigurationAlerts changes,
            Transfers transfers,
            Throughputs throughputs) {
        this.transfers = transfers;
        this.throughputs = throughputs;
        this.changes = changes;
        this.campaigns = campaigns;
        this.drift = drift;
        this.line = line;
        this.shifts = shifts;
    }

    LineOverview overview() {
        Shifts.Shift shift = shifts.current();
        List<StationView> stations = line.stations();
        Map<String, Double> speeds = stations.stream().collect(Collectors.toMap(StationView::id, StationView::speed));
        return new LineOverview(
                shift.start(),
                stations.stream().map(view -> card(view, shift)).toList(),
                drift.byStation(),
                campaigns.needingAction(),
                changes.all(),
                WarmPanel.of(transfers.waiting(station -> new SystemClock(speeds.getOrDefault(station, 1.0)))));
    }

    StationCard station(String id) {
        return card(line.station(id), shifts.current());
    }

    private static List<Text> warnings(StationView view) {
        return view.instruments().stream()
                .flatMap(each -> Stream.ofNullable(each.identity())
                        .flatMap(identity -> identity.warnings().stream())
                        .<Text>map(warning -> Text.of("instrument_warning", Term.of(each.name()), warning.wording())))
                .toList();
    }

    private StationCard card(StationView view, Shifts.Shift shift) {
        Station station = view.station();
        List<SlotCard> slots = station == null
                ? List.of(new SlotCard("1", null, Trouble.of(view.causeWording(), view.remedyWording()), false))
                : view.slots().stream().map(SlotCard::of).toList();
        ChamberCard chamber = station == null || view.chamber() == null
                ? null
                : new ChamberCard(
                        view.chamber().set(),
                        view.chamber().measured(),
                        view.chamber().faultWording());
        CalibrationCard calibration = station == null
                ? null
                : station.calibration()
                        .map(due -> new CalibrationCard(due, station.clock().now()))
                        .orElse(null);
        return new StationCard(
                view.id(),
                view.simulated(),
                slots,
                chamber,
                calibration,
                warnings(view),
                shift.at(view.id()),
                view.stopped() == null
                        ? null
                        : Trouble.of(view.stopped().cause(), view.stopped().remedy()),
                station == null
                        ? null
                        : new Watchdogs(station.file()).stationDarkWithin().orElse(null),
                station == null ? line.resumable(view.id()) : List.of(),
                throughputs.at(view.id(), view.speed()));
    }
}
