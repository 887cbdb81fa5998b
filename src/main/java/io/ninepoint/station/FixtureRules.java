package io.ninepoint.station;

import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.instrument.InstrumentSettings;
import io.ninepoint.instrument.IoModule;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What must hold among a station file's terminals and watchdogs. */
final class FixtureRules {
    private final StationFile file;
    private final Validated.Findings findings;
    private final Set<String> used = new HashSet<>();

    FixtureRules(StationFile file, Validated.Findings findings) {
        this.file = file;
        this.findings = findings;
    }

    void check() {
        for (String module : file.named(IoModule.class)) {
            Optional.ofNullable(file.instruments().get(module))
                    .map(InstrumentSettings::contactor)
                    .ifPresent(channel -> used.add("output " + channel + " of " + module));
        }
        for (int i = 0; i < file.slots().size(); i++) {
            SlotWiring slot = file.slots().get(i);
            String path = "slots/" + i;
            if (slot.backlight() == null
                    && (slot.enable() != null || slot.status() != null || slot.surface() != null)) {
                findings.reject(
                        path,
                        "enable, status and surface work only with supplies",
                        "Give the slot its logic and backlight");
            }
            use(slot.enable() == null ? null : slot.enable().terminal(), "output", path + "/enable");
            use(slot.status(), "input", path + "/status");
            use(slot.surface(), "thermocouple", path + "/surface");
        }
        use(file.startButton(), "input", "start-button");
        use(file.door(), "input", "door");
        if (file.towerLight() != null) {
            file.towerLight()
                    .lamps()
                    .forEach((lamp, terminal) -> use(terminal, "output", "tower-light/" + Words.kebab(lamp.name())));
        }
        checkChamberDeadline();
    }

    private void use(@Nullable Terminal terminal, String kind, String path) {
        if (terminal == null) {
            return;
        }
        List<String> modules = file.named(IoModule.class);
        String name = kind + " " + terminal.channel() + " of " + terminal.module();
        if (!modules.contains(terminal.module())) {
            findings.reject(
                    path,
                    "there is no I/O module " + Words.quote(terminal.module()),
                    Words.suggest(terminal.module(), modules));
        } else if (!used.add(name)) {
            findings.reject(path, name + " is used twice", "Give each use its own channel");
        }
    }

    private void checkChamberDeadline() {
        Watchdogs watchdogs = new Watchdogs(file);
        for (String chamber : watchdogs.ofChamber()) {
            Duration deadline = watchdogs.timeout(chamber).orElseThrow();
            if (!file.wiring().stream()
                    .allMatch(slot -> slot.backlight() == null
                            || watchdogs
                                    .darkWithin(slot)
                                    .filter(time -> time.compareTo(deadline) < 0)
                                    .isPresent())) {
                findings.reject(
                        "instruments/" + chamber,
                        "the chamber gets hotter if it stops while its panels are lit",
                        "Give every slot's supplies a watchdog that is shorter than the chamber's");
            }
        }
    }
}
