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
public record Board(
        Instant shiftStart,
        List<StationCard> stations,
        List<Drift> drifts,
        List<Campaign> campaignsDue,
        List<Call> changes,
        List<WarmPanel> warmPanels) {
    /** Something that needs a person. */
    public record Call(String tone, String place, String text, String link) {}

    public ShiftYield total() {
        return stations.stream().map(StationCard::shift).reduce(ShiftYield.NONE, ShiftYield::plus);
    }

    public long underTest() {
        return stations.stream().mapToLong(StationCard::underTest).sum();
    }

    public List<Call> calls() {
        List<String> order = List.of("wait", "fault", "pause", "warn");
        return Stream.of(
                        stations.stream().flatMap(station -> callsOf(station).stream()),
                        drifts.stream().map(Board::callOf),
                        campaignsDue.stream().map(Board::callOf),
                        changes.stream())
                .flatMap(Function.identity())
                .sorted(Comparator.comparing(call -> order.indexOf(call.tone())))
                .toList();
    }

    private static Call callOf(Campaign campaign) {
        Campaign.Due next = campaign.due().get(0);
        return new Call(
                "wait",
                Titles.stationTitle(next.station()),
                Messages.text(
                        "line_campaign_due",
                        next.serial(),
                        campaign.plan().titleOf(next.stage()),
                        campaign.plan().lot()),
                "/campaigns/" + campaign.plan().id());
    }

    private static Call callOf(Drift drift) {
        return new Call("warn", Titles.stationTitle(drift.station()), Messages.local(drift.wording()), "/quality");
    }

    /** Slots with the same trouble, such as one supply's, make one call. */
    private List<Call> callsOf(StationCard station) {
        String page = "/stations/" + Formats.inUrl(station.id());
        String title = Titles.stationTitle(station.id());
        Map<String, List<SlotCard>> byNeed = new LinkedHashMap<>();
        station.slots()
                .forEach(slot -> slot.need(shiftStart)
                        .ifPresent(need -> byNeed.computeIfAbsent(need, key -> new ArrayList<>())
                                .add(slot)));
        List<Call> calls = new ArrayList<>();
        byNeed.forEach((need, slots) -> {
            SlotCard slot = slots.get(0);
            boolean one = station.rack() && slots.size() == 1;
            String place = !station.rack()
                    ? title
                    : one
                            ? Messages.text("place_slot", title, slot.id())
                            : Messages.text("place_slots", title, slots.size());
            calls.add(new Call(
                    slot.outcome().tone(), place, need, one ? page + "?slot=" + Formats.inUrl(slot.id()) : page));
        });
        if (station.stopped() != null) {
            calls.add(new Call(
                    "fault",
                    title,
                    station.stopped().cause() + " " + station.stopped().remedy(),
                    page + "/instruments"));
        }
        String chamber = station.chamber() == null ? null : station.chamber().trouble();
        if (chamber != null) {
            calls.add(new Call("fault", title, chamber, page));
        }
        CalibrationCard calibration = station.calibration();
        if (calibration != null && calibration.pressing()) {
            calls.add(new Call("warn", title, calibration.notice(), page + "/instruments"));
        }
        return calls;
    }
}
