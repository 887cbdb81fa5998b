package io.ninepoint.instrument.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ninepoint.input.Field;
import io.ninepoint.instrument.Instrument;
import io.ninepoint.instrument.Replay;
import io.ninepoint.instrument.drivers.Drivers;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.port.LinkFault;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;

/** What every driver of a role must do, against its simulator, over a pseudo-terminal and over TCP. */
abstract class RoleContract {
    private final Class<? extends Instrument> role;

    /** The instrument's name in the simulated station. */
    final String name;

    RoleContract(Class<? extends Instrument> role) {
        this.role = role;
        this.name = role.getSimpleName().toLowerCase(Locale.ROOT);
    }

    abstract Layout layout(Layout plain, String driver);

    void prepare(Rig rig) {}

    /** Two operations with different outcomes, so that a link that runs one reply behind is found out. */
    abstract void exercise(Rig rig);

    Map<String, Consumer<Rig>> ownCases() {
        return Map.of();
    }

    final Map<String, Consumer<Rig>> cases() {
        Map<String, Consumer<Rig>> cases = new LinkedHashMap<>();
        cases.put("works", rig -> {
            prepare(rig);
            exercise(rig);
            assertThat(rig.<Instrument>get(name).identify().model()).isNotBlank();
        });
        cases.put("split replies", rig -> despite(rig, LinkFault.SPLIT, 12));
        cases.put("a garbled reply", rig -> despite(rig, LinkFault.GARBLED, 1));
        cases.put("a short reply", rig -> noticing(rig, LinkFault.SHORT, 1));
        cases.put("a missing reply", rig -> noticing(rig, LinkFault.DROPPED, 1));
        cases.put("two late replies", rig -> noticing(rig, LinkFault.LATE, 2));
        cases.put("a late reply midway", rig -> midway(rig, LinkFault.LATE, 1));
        cases.put(
                "its trace replays",
                rig -> Assertions.assertDoesNotThrow(
                        () -> Replay.check(rig.<Instrument>get(name).trace().text())));
        cases.put("a power cycle", rig -> despite(rig, LinkFault.RESET, 1));
        cases.put("silence", rig -> outage(rig, LinkFault.SILENT, Kind.TIMEOUT));
        cases.put("unplugging", rig -> outage(rig, LinkFault.UNPLUGGED, Kind.PORT));
        cases.putAll(new TreeMap<>(ownCases()));
        return cases;
    }

    final void despite(Rig rig, LinkFault fault, int times) {
        rig.truth.inject(name, fault, times);
        try {
            exercise(rig);
        } finally {
            rig.truth.heal(name);
        }
    }

    /** The fault strikes once this many of the exercise's commands have been answered. */
    final void midway(Rig rig, LinkFault fault, int answers) {
        AtomicInteger left = new AtomicInteger(answers);
        rig.lab.afterAnswer = settings -> {
            if (settings.equals(rig.settings(name)) && left.decrementAndGet() == 0) {
                rig.truth.inject(name, fault, 1);
            }
        };
        try {
            exercise(rig);
        } finally {
            rig.lab.afterAnswer = settings -> {};
            rig.truth.heal(name);
        }
    }

    final void noticing(Rig rig, LinkFault fault, int times) {
        rig.lab.failures.clear();
        despite(rig, fault, times);
        assertThat(rig.lab.failures).as("failed attempts").isNotEmpty();
    }

    private void outage(Rig rig, LinkFault fault, Kind kind) {
        assertThatThrownBy(() -> despite(rig, fault, 1))
                .isInstanceOfSatisfying(
                        EquipmentFault.class, found -> assertThat(found.kind()).isEqualTo(kind));
        exercise(rig);
    }

    /** The drivers of this role. */
    final List<String> drivers() {
        return Drivers.ALL.stream()
                .filter(settings -> Stream.of(settings.getMethods())
                        .anyMatch(method -> method.getName().equals("create") && method.getReturnType() == role))
                .map(Field::nameOf)
                .toList();
    }
}
