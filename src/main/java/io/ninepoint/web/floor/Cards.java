package io.ninepoint.web.floor;

import io.ninepoint.line.Line;
import io.ninepoint.line.StationView;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.station.Station;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;

/** Turns the line's stations into what the screens show of them. */
@Singleton
class Cards {
    private final Line line;
    private final Shifts shifts;

    Cards(Line line, Shifts shifts) {
        this.line = line;
        this.shifts = shifts;
    }

    Board board() {
        return new Board(line.stations().stream().map(this::card).toList());
    }

    StationCard station(String id) {
        return card(line.station(id));
    }

    private StationCard card(StationView view) {
        Station station = view.station();
        Instant now = station == null ? Instant.now() : station.clock().now();
        List<SlotCard> slots = station == null
                ? List.of(new SlotCard("1", null, Trouble.of(view.cause(), view.remedy()), false))
                : view.slots().stream().map(SlotCard::of).toList();
        ChamberCard chamber = station == null || view.chamber() == null
                ? null
                : new ChamberCard(view.chamber().set(), view.chamber().measured(), station.chamberFault().map(EquipmentFault::getMessage).orElse(null));
        CalibrationCard calibration = station == null ? null : station.calibration().map(due -> new CalibrationCard(due, now)).orElse(null);
        return new StationCard(view.id(), view.simulated(), slots, chamber, calibration, shifts.startOf(now), shifts.yieldOf(view, now));
    }
}
