package io.ninepoint.torture;

import io.ninepoint.simulator.PanelTruth;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Watches the soaking panels, and adds up the time for which each was lit and which still must not count. */
final class Witness {
    /** The recipe's tolerance, and the controllers' rounding. */
    private static final double KELVIN = 2.1;

    private final Map<Floor.Place, Look> last = new HashMap<>();
    private final Map<String, Duration> spoilt = new HashMap<>();
    private final List<Floor.Place> places;

    private record Look(PanelTruth panel, boolean outOfTolerance) {}

    Witness(List<Floor.Place> all) {
        places = all.stream().filter(place -> place.works().stream().anyMatch(Work::isSoak)).toList();
    }

    /** @param unwatched no server has been there since the last look */
    synchronized void look(boolean unwatched) {
        for (Floor.Place place : places) {
            Look now = new Look(place.truth(), place.hasChamber() && Math.abs(place.station().chamber().temperature() - Work.HOT_CELSIUS) > KELVIN);
            Look before = last.put(place, now);
            String serial = now.panel().serial();
            if (before != null && serial != null && serial.equals(before.panel().serial()) && (unwatched || (before.outOfTolerance() && now.outOfTolerance()))) {
                spoilt.merge(serial, now.panel().litTime().minus(before.panel().litTime()), Duration::plus);
            }
        }
    }

    /** The most exposure that the panel in this slot can really have had. */
    synchronized Duration mostExposure(Floor.Place place, String serial) {
        PanelTruth panel = place.truth();
        return serial.equals(panel.serial()) ? panel.litTime().minus(spoilt.getOrDefault(serial, Duration.ZERO)) : Duration.ZERO;
    }
}
