package io.ninepoint.engine;

import io.ninepoint.instrument.Identity;
import io.ninepoint.instrument.Instrument;
import io.ninepoint.station.Calibration;
import io.ninepoint.station.Concurrently;
import io.ninepoint.station.StationMeter;
import io.ninepoint.text.Term;
import io.ninepoint.text.Text;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The instruments that a run is made with: who they are, how they are set, and what they warn of. */
final class InstrumentLog {
    private final BiConsumer<String, Text> notes;
    private final Map<String, Identity> identities;
    private final Map<String, Identity.Calibrated> calibrations = new HashMap<>();
    private final Map<String, Instrument> inUse = new LinkedHashMap<>();
    /** What a meter told before this run's first reading may date from another run, and so shows no change. */
    private final Map<String, Map<String, String>> atReadings = new HashMap<>();

    InstrumentLog(Map<String, Identity> stored, BiConsumer<String, Text> notes) {
        this.identities = new LinkedHashMap<>(stored);
        this.notes = notes;
    }

    void identify(Instrument instrument) {
        identifyAll(List.of(instrument));
    }

    /** The record keeps the calibration that the station file states now, as the file may be changed later. */
    void identifyMeters(List<StationMeter> meters) {
        meters.forEach(meter -> calibrations.put(
                meter.name(),
                new Identity.Calibrated(
                        meter.calibration().map(Calibration::due).orElse(null))));
        identifyAll(meters.stream().<Instrument>map(StationMeter::instrument).toList());
    }

    private void identifyAll(List<Instrument> together) {
        together.forEach(each -> inUse.put(each.name(), each));
        Iterator<Identity> found =
                Concurrently.map(together, Instrument::identify).iterator();
        together.forEach(each -> take(each.name(), found.next()));
    }

    /** Some settings and warnings come only with a reading. Nothing is sent. */
    void readingTaken() {
        inUse.forEach((name, instrument) -> {
            Identity now = instrument.lastKnown().identity();
            Identity before = identities.get(name);
            if (now != null && before != null && now.unit().equals(before.unit())) {
                take(name, now);
                now.settings().forEach((setting, value) -> noteChange(name, setting, value));
            }
        });
    }

    private void noteChange(String name, String setting, String value) {
        String before = atReadings.computeIfAbsent(name, key -> new HashMap<>()).put(setting, value);
        if (before != null && !before.equals(value)) {
            notes.accept("setting-changed", Text.of("note_setting_changed", name, setting, before, value));
        }
    }

    private void take(String name, Identity now) {
        Identity before = identities.get(name);
        Map<String, String> settings = new HashMap<>(now.settings());
        if (before != null && before.unit().equals(now.unit())) {
            // A driver forgets what it was told when its link fails, but the earlier readings were still taken so.
            before.settings().forEach(settings::putIfAbsent);
        } else if (before != null) {
            notes.accept(
                    "instrument-changed",
                    Text.of(
                            "note_instrument_changed",
                            name,
                            before.model() + (before.serial() == null ? "" : " " + before.serial())));
        }
        identities.put(
                name,
                new Identity(
                        now.model(), now.serial(), now.firmware(), settings, now.warnings(), calibrations.get(name)));
        now.warnings()
                .forEach(each ->
                        notes.accept(each.code(), Text.of("instrument_warning", Term.of(name), each.wording())));
    }

    Map<String, Identity> identities() {
        return new LinkedHashMap<>(identities);
    }
}
