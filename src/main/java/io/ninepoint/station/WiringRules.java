package io.ninepoint.station;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.input.Matches;
import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.instrument.Chamber;
import io.ninepoint.instrument.DriverSettings;
import io.ninepoint.instrument.Generator;
import io.ninepoint.instrument.Instrument;
import io.ninepoint.instrument.InstrumentSettings;
import io.ninepoint.instrument.Stage;
import io.ninepoint.instrument.Supply;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What must hold among a station file's instruments and slots. */
record WiringRules(StationFile file, Validated.Findings findings) {
    private static final int MAX_SLOTS = 2000;

    void check() {
        checkInstruments();
        if (file.slots().isEmpty()
                && (file.named(Supply.class).size() > 1
                        || file.named(Generator.class).size() > 1)) {
            findings.reject(
                    "instruments",
                    "a station with several supplies or generators must list its slots",
                    "Add slots, and specify the supplies and generator of each");
        }
        if (file.slots().size() > MAX_SLOTS) {
            findings.reject(
                    "slots", "there are more than " + MAX_SLOTS + " slots", "Split the rack into several stations");
        }
        Set<String> ids = new HashSet<>();
        Set<String> outlets = new HashSet<>();
        for (int i = 0; i < file.slots().size(); i++) {
            SlotWiring slot = file.slots().get(i);
            String path = "slots/" + i;
            if (!ids.add(slot.id())) {
                findings.reject(path, "slot " + slot.id() + " is given twice", "Give each slot its own id");
            }
            checkSlot(slot, path);
            checkOutlet(slot.logic(), path + "/logic", outlets);
            checkOutlet(slot.backlight(), path + "/backlight", outlets);
        }
    }

    private void checkInstruments() {
        if (file.instruments().isEmpty()) {
            findings.reject("instruments", "the station has no instrument", "Add one, with its driver and port");
        }
        Map<String, List<String>> ports = new HashMap<>();
        file.instruments().forEach((name, settings) -> {
            if (!name.matches(Matches.NAME)) {
                findings.reject(
                        "instruments/" + name,
                        Words.quote(name) + " is not a valid name",
                        "Use letters, digits and dashes");
            }
            List<String> others = ports.computeIfAbsent(settings.port(), port -> new ArrayList<>());
            others.stream()
                    .filter(other -> !mayShare(settings, file.instruments().get(other)))
                    .findFirst()
                    .ifPresent(
                            other -> findings.reject(
                                    "instruments/" + name,
                                    name + " has the same port as " + other,
                                    "Give each instrument its own port. Only instruments of one protocol, with the same line settings and different addresses, can share one"));
            others.add(name);
        });
        for (Class<? extends Instrument> role : List.of(Stage.class, Chamber.class)) {
            List<String> names = file.named(role);
            if (names.size() > 1) {
                findings.reject(
                        "instruments/" + names.get(1),
                        "a station has at most one " + Words.kebab(role.getSimpleName()),
                        "Move " + names.get(1) + " to a separate station");
            }
        }
    }

    private static boolean mayShare(InstrumentSettings one, @Nullable InstrumentSettings other) {
        return one instanceof DriverSettings first
                && other instanceof DriverSettings second
                && first.endpoint().mayShareWith(second.endpoint());
    }

    private void checkSlot(SlotWiring slot, String path) {
        List<String> generators = file.named(Generator.class);
        if (slot.generator() == null ? generators.size() > 1 : !generators.contains(slot.generator())) {
            findings.reject(
                    path + "/generator",
                    "slot " + slot.id() + " does not name one of the station's generators",
                    Words.suggest(requireNonNullElse(slot.generator(), ""), generators));
        }
        if ((slot.logic() == null) != (slot.backlight() == null)) {
            findings.reject(
                    path,
                    "the power sequence needs both logic and backlight",
                    "Give both a supply channel, or neither");
        }
        if (slot.centre() != null && file.named(Stage.class).isEmpty()) {
            findings.reject(
                    path + "/centre",
                    "centre is a stage position, and there is no stage",
                    "Add the stage, or remove centre");
        }
    }

    private void checkOutlet(SlotWiring.@Nullable Outlet outlet, String path, Set<String> used) {
        if (outlet == null) {
            return;
        }
        List<String> supplies = file.named(Supply.class);
        if (!supplies.contains(outlet.supply())) {
            findings.reject(
                    path,
                    "there is no supply " + Words.quote(outlet.supply()),
                    Words.suggest(outlet.supply(), supplies));
        } else if (!used.add(outlet.supply() + "/" + outlet.channel())) {
            findings.reject(
                    path,
                    "channel " + outlet.channel() + " of " + outlet.supply() + " is used twice",
                    "Give each rail its own channel, so that one panel can be judged and powered off separately");
        }
    }
}
