package io.ninepoint.web.floor;

import io.ninepoint.campaign.Campaign;
import io.ninepoint.quality.Drift;
import io.ninepoint.web.Formats;
import io.ninepoint.web.Messages;
import io.ninepoint.web.Titles;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The whole line at one moment. */
public record LineOverview(
        Instant shiftStart,
        List<StationCard> stations,
        List<Drift> drifts,
        List<Campaign> campaignsDue,
        List<Alert> changes,
        List<WarmPanel> warmPanels) {
    /** One entry under "Action required". */
    public record Alert(String tone, String place, String text, String link) {}

    public ShiftYield total() {
        return stations.stream().map(StationCard::shift).reduce(ShiftYield.NONE, ShiftYield::plus);
    }

    public long underTest() {
        return stations.stream().mapToLong(StationCard::underTest).sum();
    }

    public List<Alert> calls() {
        List<String> order = List.of("wait", "fault", "pause", "warn");
        return Stream.of(
                        stations.stream().flatMap(station -> alertsOf(station).stream()),
                        drifts.stream().map(LineOverview::alertOf),
                        campaignsDue.stream().map(LineOverview::alertOf),
                        changes.stream())
                .flatMap(Function.identity())
                .sorted(Comparator.comparing(alert -> order.indexOf(alert.tone())))
                .toList();
    }

    private static Alert alertOf(Campaign campaign) {
        Campaign.Due next = campaign.due().get(0);
        return new Alert(
                "wait",
                Titles.stationTitle(next.station()),
                Messages.text(
                        "line_campaign_due",
                        next.serial(),
                        campaign.plan().titleOf(next.stage()),
                        campaign.plan().lot()),
                "/campaigns/" + campaign.plan().id());
    }

    private static Alert alertOf(Drift drift) {
        return new Alert("warn", Titles.stationTitle(drift.station()), Messages.local(drift.wording()), "/quality");
    }

    /** Slots with the same trouble, such as one supply's, make one alert. */
    private List<Alert> alertsOf(StationCard station) {
        String page = "/stations/" + Formats.inUrl(station.id());
        String title = Titles.stationTitle(station.id());
        Map<String, List<SlotCard>> byNeed = new LinkedHashMap<>();
        station.slots()
                .forEach(slot -> slot.need(shiftStart)
                        .ifPresent(need -> byNeed.computeIfAbsent(need, key -> new ArrayList<>())
                                .add(slot)));
        List<Alert> alerts = new ArrayList<>();
        byNeed.forEach((need, slots) -> {
            SlotCard slot = slots.get(0);
            boolean one = station.rack() && slots.size() == 1;
            String place = !station.rack()
                    ? title
                    : one
                            ? Messages.text("place_slot", title, slot.id())
                            : Messages.text("place_slots", title, slots.size());
            alerts.add(new Alert(
                    slot.outcome().tone(), place, need, one ? page + "?slot=" + Formats.inUrl(slot.id()) : page));
        });
        if (station.stopped() != null) {
            alerts.add(new Alert(
                    "fault",
                    title,
                    station.stopped().cause() + " " + station.stopped().remedy(),
                    page + "/instruments"));
        }
        String chamber = station.chamber() == null ? null : station.chamber().trouble();
        if (chamber != null) {
            alerts.add(new Alert("fault", title, chamber, page));
        }
        CalibrationCard calibration = station.calibration();
        if (calibration != null && calibration.pressing()) {
            alerts.add(new Alert("warn", title, calibration.notice(), page + "/instruments"));
        }
        return alerts;
    }
}
