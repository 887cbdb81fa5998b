package io.ninepoint.station;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.instrument.DriverSettings;
import io.ninepoint.instrument.ExpectedIdentity;
import io.ninepoint.instrument.Meter;
import io.ninepoint.instrument.MeterOptions;
import io.ninepoint.instrument.Stage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What must hold among a station file's meters: one that moves, or any number that are fixed; and at most one reference. */
record MeterRules(StationFile file, Validated.Findings findings) {

    void check() {
        List<String> references = new ArrayList<>();
        List<String> working = new ArrayList<>();
        file.named(Meter.class).forEach(name -> (options(name).reference() ? references : working).add(name));
        references.forEach(name -> checkReference(name, references.get(0)));
        Map<String, List<String>> bySlot = new HashMap<>();
        Map<String, String> bySerial = new HashMap<>();
        for (String name : working) {
            if (options(name).isFixed()) {
                checkFixed(name, bySlot);
                checkSerial(name, bySerial);
            } else if (working.size() > 1
                    && (!name.equals(working.get(0)) || options(working.get(1)).isFixed())) {
                reject(
                        name,
                        "a station has at most one meter, unless every meter is fixed",
                        "Give each meter its point or its slot, or move " + name + " to a separate station");
            }
        }
    }

    private void checkReference(String name, String first) {
        if (!name.equals(first)) {
            reject(name + "/reference", "a station has at most one reference meter", "Keep " + first + " or " + name);
        } else if (options(name).isFixed()) {
            reject(
                    name + "/reference",
                    "a reference meter is aimed at each point in turn",
                    "Remove its point and slot");
        }
    }

    private void checkFixed(String name, Map<String, List<String>> bySlot) {
        MeterOptions own = options(name);
        List<String> slots = file.wiring().stream().map(SlotWiring::id).toList();
        String slot = requireNonNullElse(own.slot(), slots.get(0));
        if (!file.named(Stage.class).isEmpty()) {
            reject(
                    name,
                    name + " is fixed, and the station has a stage",
                    "Remove the stage, or the meter's point and slot");
        } else if (own.slot() == null && slots.size() > 1) {
            reject(
                    name,
                    name + " does not specify which slot it is fixed at",
                    "Add slot, such as slot: " + Words.quote(slot));
        } else if (!slots.contains(slot)) {
            reject(name + "/slot", "there is no slot " + Words.quote(slot), Words.suggest(slot, slots));
        } else {
            List<String> beside = bySlot.computeIfAbsent(slot, id -> new ArrayList<>());
            beside.stream()
                    .filter(other -> own.point() == null
                            || options(other).point() == null
                            || own.point().equals(options(other).point()))
                    .findFirst()
                    .ifPresent(other -> reject(
                            name,
                            name + " may be over the same point as " + other,
                            "Give each meter of a slot its own point"));
            beside.add(name);
        }
    }

    /** An entry that was copied would refuse its own probe at every connect. */
    private void checkSerial(String name, Map<String, String> bySerial) {
        ExpectedIdentity expected = file.instruments().get(name) instanceof DriverSettings linked
                ? linked.connection().identity()
                : null;
        String serial = expected == null ? null : expected.serial();
        String other = serial == null ? null : bySerial.putIfAbsent(serial.toLowerCase(Locale.ROOT), name);
        if (other != null) {
            reject(
                    name + "/identity",
                    name + " has the same serial number as " + other,
                    "Give each probe its own serial number, as doctor prints it");
        }
    }

    private MeterOptions options(String name) {
        return StationMeter.optionsOf(requireNonNull(file.instruments().get(name)));
    }

    private void reject(String path, String cause, String remedy) {
        findings.reject("instruments/" + path, cause, remedy);
    }
}
