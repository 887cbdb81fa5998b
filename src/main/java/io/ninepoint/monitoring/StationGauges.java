package io.ninepoint.monitoring;

import io.micrometer.core.instrument.Tags;
import io.ninepoint.engine.Run;
import io.ninepoint.instrument.Chamber;
import io.ninepoint.line.live.StationState;
import io.ninepoint.line.live.StationView;
import io.ninepoint.panel.Climate;
import io.ninepoint.station.Calibration;
import io.ninepoint.station.Station;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One station at one moment, as gauges. What is not known has no series, rather than a zero. */
final class StationGauges {
    private final Tags station;
    private final Map<GaugeName.Series, Double> series = new HashMap<>();

    private StationGauges(StationView view) {
        station = Labels.station(view.id(), view.simulated());
    }

    static Map<GaugeName.Series, Double> of(StationView view, boolean drifting) {
        StationGauges found = new StationGauges(view);
        found.flag(GaugeName.STATION_DRIFTING, Tags.empty(), drifting);
        found.flag(GaugeName.STATION_STOPPED, Tags.empty(), view.stopped() != null);
        found.states(view);
        view.slots().forEach(found::soak);
        Optional.ofNullable(view.chamber()).ifPresent(found::chamber);
        if (view.chamber() != null) {
            boolean failing = Optional.ofNullable(view.station())
                    .flatMap(Station::chamberFault)
                    .isPresent();
            found.flag(GaugeName.CHAMBER_BLOCKED, Tags.empty(), failing && view.state() == StationState.BLOCKED);
        }
        view.instruments()
                .forEach(each -> found.flag(
                        GaugeName.INSTRUMENT_FAILING, Tags.of("instrument", each.name()), each.fault() != null));
        Optional.ofNullable(view.station()).flatMap(Station::calibration).ifPresent(found::calibration);
        return found.series;
    }

    private void states(StationView view) {
        for (StationState state : StationState.values()) {
            Tags labels = Tags.of("state", state.name());
            flag(GaugeName.STATION_STATE, labels, view.state() == state);
            if (state != StationState.DISABLED && state != StationState.OFFLINE) {
                put(
                        GaugeName.SLOTS,
                        labels,
                        view.slots().stream()
                                .filter(slot -> slot.state() == state)
                                .count());
            }
        }
    }

    private void soak(StationView.SlotView slot) {
        Run run = slot.run();
        if (run == null || run.state().ended() || run.exposureSeconds() == null) {
            return;
        }
        Tags labels = Labels.run(Tags.of("slot", slot.id()), run.header().reference());
        Run.Progress progress = run.progress();
        put(GaugeName.SOAK_EXPOSURE_SECONDS, labels, run.exposureSeconds());
        put(GaugeName.SOAK_REMAINING_SECONDS, labels, progress.secondsLeft());
        put(GaugeName.SOAK_PROGRESS_RATIO, labels, Math.max(0, 1 - progress.secondsLeft() / progress.secondsPlanned()));
    }

    private void chamber(StationView.ChamberView chamber) {
        Chamber.Status measured = chamber.measured();
        if (measured != null) {
            put(GaugeName.CHAMBER_TEMPERATURE_CELSIUS, Tags.empty(), measured.temperature());
            put(GaugeName.CHAMBER_HUMIDITY_PERCENT, Tags.empty(), measured.humidity());
            flag(GaugeName.CHAMBER_ALARM, Tags.empty(), measured.alarm() != null);
        }
        Climate set = chamber.set();
        if (set != null) {
            put(GaugeName.CHAMBER_SET_TEMPERATURE_CELSIUS, Tags.empty(), set.temperature());
            put(GaugeName.CHAMBER_SET_HUMIDITY_PERCENT, Tags.empty(), set.humidity());
        }
    }

    private void calibration(Calibration calibration) {
        long end = calibration
                .due()
                .plusDays(1)
                .atStartOfDay(ZoneId.systemDefault())
                .toEpochSecond();
        put(GaugeName.CALIBRATION_EXPIRY_TIMESTAMP_SECONDS, Tags.of("instrument", calibration.meter()), end);
    }

    private void flag(GaugeName gauge, Tags labels, boolean raised) {
        put(gauge, labels, raised ? 1 : 0);
    }

    private void put(GaugeName gauge, Tags labels, @Nullable Number value) {
        if (value != null) {
            series.put(gauge.of(station.and(labels)), value.doubleValue());
        }
    }
}
