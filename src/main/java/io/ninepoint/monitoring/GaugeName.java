package io.ninepoint.monitoring;

import io.micrometer.core.instrument.Tags;
import java.util.Locale;

/** Every gauge that comes and goes with a station or a route. */
enum GaugeName {
    STATION_STATE("1 for the state that the station is in"),
    STATION_DRIFTING("1 while the station reads differently from the others"),
    STATION_STOPPED("1 while the station accepts only golden samples"),
    SLOTS("Slots in each state"),
    SOAK_EXPOSURE_SECONDS("Exposure confirmed so far"),
    SOAK_REMAINING_SECONDS("Planned line time remaining"),
    SOAK_PROGRESS_RATIO("The fraction of the run's planned time that is done"),
    CHAMBER_TEMPERATURE_CELSIUS("The measured temperature"),
    CHAMBER_HUMIDITY_PERCENT("The measured relative humidity"),
    CHAMBER_SET_TEMPERATURE_CELSIUS("The chamber's temperature set point"),
    CHAMBER_SET_HUMIDITY_PERCENT("The chamber's relative humidity set point"),
    CHAMBER_ALARM("1 while the controller reports an alarm"),
    CHAMBER_BLOCKED("1 while the empty chamber's return to room conditions is not confirmed"),
    INSTRUMENT_FAILING("1 if the instrument's last exchange failed"),
    CALIBRATION_EXPIRY_TIMESTAMP_SECONDS("When the meter's calibration expires"),
    ROUTE_UNITS("Work in progress at each stage"),
    ROUTE_FIRST_PASS_YIELD_RATIO("The stage's first-pass yield over the last 7 days"),
    ROUTE_ROLLED_THROUGHPUT_YIELD_RATIO("The product of the stages' first-pass yields"),
    CHECK_VALUE("The value in the latest finished run, in the check's own unit"),
    CHECK_LIMIT("The limit that judged that value");

    private final String description;

    record Series(GaugeName gauge, Tags labels) {}

    GaugeName(String description) {
        this.description = description;
    }

    Series of(Tags labels) {
        return new Series(this, labels);
    }

    String metric() {
        return "ninepoint." + name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    String description() {
        return description;
    }
}
