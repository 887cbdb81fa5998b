package io.ninepoint.torture;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.simulator.world.PanelTruth;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Watches the soaking panels, and adds up the time for which each was lit and which still must not count. */
final class Witness {
    /** In line time: two sampling periods, and the five real seconds that a fast clock forgives. It may fit between samples. */
    static final Duration MAY_GO_UNSEEN = Duration.ofMinutes(100);

    /** The recipe's tolerance, and the controllers' rounding. */
    private static final double KELVIN = 2.1;

    private final Map<Floor.Place, Look> last = new HashMap<>();
    private final Map<String, Duration> spoilt = new HashMap<>();
    private final Map<Floor.Place, Duration> excursions = new HashMap<>();
    private final List<Floor.Place> places;

    private record Look(PanelTruth panel, boolean outOfTolerance) {}

    Witness(List<Floor.Place> all) {
        places = all.stream()
                .filter(place -> place.works().stream().anyMatch(Work::isSoak))
                .toList();
    }

    /** @param unwatched no server has been there since the last look */
    synchronized void look(boolean unwatched) {
        for (Floor.Place place : places) {
            Look now = new Look(
                    place.truth(),
                    place.hasChamber()
                            && Math.abs(place.station().chamber().temperature() - Work.HOT_CELSIUS) > KELVIN);
            Look before = last.put(place, now);
            String serial = now.panel().serial();
            if (before == null
                    || serial == null
                    || !serial.equals(before.panel().serial())) {
                excursions.remove(place);
                continue;
            }
            Duration lit = now.panel().litTime().minus(before.panel().litTime());
            if (unwatched) {
                spoilt.merge(serial, lit, Duration::plus);
            } else if (before.outOfTolerance() && now.outOfTolerance()) {
                excursions.merge(place, lit, Duration::plus);
            } else {
                Duration over = requireNonNullElse(excursions.remove(place), Duration.ZERO);
                spoilt.merge(serial, over.compareTo(MAY_GO_UNSEEN) > 0 ? over : Duration.ZERO, Duration::plus);
            }
        }
    }

    /** The most exposure that the panel in this slot can really have had. */
    synchronized Duration mostExposure(Floor.Place place, String serial) {
        PanelTruth panel = place.truth();
        return serial.equals(panel.serial())
                ? panel.litTime().minus(spoilt.getOrDefault(serial, Duration.ZERO))
                : Duration.ZERO;
    }
}
