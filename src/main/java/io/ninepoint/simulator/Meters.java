package io.ninepoint.simulator;

import static java.util.Objects.requireNonNull;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.simulator.device.Makes;
import io.ninepoint.simulator.world.Carriage;
import io.ninepoint.simulator.world.Numbers;
import io.ninepoint.simulator.world.Sight;
import io.ninepoint.simulator.world.SimulatedSlot;
import io.ninepoint.simulator.world.World;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fits a station with its meters: one that moves or a probe over each point, and perhaps a reference meter. */
final class Meters {
    private static final String REFERENCE = "reference";
    private static final double LONGEST_MEASUREMENT = 15;

    private final Layout layout;
    private final Map<String, Sight> sights = new LinkedHashMap<>();
    private final Map<String, List<String>> mountings = new HashMap<>();

    Meters(Layout layout, World world, List<SimulatedSlot> slots, @Nullable Carriage carriage) {
        this.layout = layout;
        List<Integer> points = layout.probes().points();
        if (points.isEmpty()) {
            sights.put("meter", new Sight(world, slots, carriage, Numbers.seed(layout.id())));
        }
        for (SimulatedSlot slot : slots) {
            for (int point : points) {
                String name = !layout.isRack()
                        ? "probe-" + point
                        : points.size() == 1 ? "meter-" + slot.id() : "probe-" + slot.id() + "-" + point;
                sights.put(name, Sight.fixed(world, slot, point, Numbers.seed(layout.id() + name)));
                mountings.put(
                        name,
                        layout.isRack()
                                ? List.of("slot: " + InstrumentPorts.quoted(slot.id()), "point: " + point)
                                : List.of("point: " + point));
            }
        }
        if (layout.probes().reference()) {
            sights.put(REFERENCE, new Sight(world, slots, null, Numbers.seed(layout.id() + REFERENCE)));
            mountings.put(REFERENCE, List.of("reference: true"));
        }
    }

    void addTo(InstrumentPorts ports) throws IOException {
        for (Map.Entry<String, Sight> meter : sights.entrySet()) {
            String driver = meter.getKey().equals(REFERENCE) ? "topcon-sr3" : layout.meter();
            List<String> keys = new ArrayList<>(mountings.getOrDefault(meter.getKey(), List.of()));
            keys.add("measure-timeout: " + ports.deadlineFor(LONGEST_MEASUREMENT));
            if (driver != null) {
                ports.add(meter.getKey(), Makes.meter(driver), meter.getValue(), keys.toArray(String[]::new));
            }
        }
    }

    /** Those that the operator can aim or turn. */
    Stream<Sight> movable() {
        return sights.values().stream().filter(sight -> !sight.isFixed());
    }

    /** The meter of this name, or else all that judge panels. */
    List<Sight> namedOrAll(String name) {
        return has(name)
                ? List.of(requireNonNull(sights.get(name)))
                : sights.entrySet().stream()
                        .filter(each -> !each.getKey().equals(REFERENCE))
                        .map(Map.Entry::getValue)
                        .toList();
    }

    boolean has(String name) {
        return sights.containsKey(name);
    }

    Sight probe(String name) {
        Sight sight = sights.get(name);
        if (sight == null || !sight.isFixed()) {
            throw new BadInput("there is no fixed probe " + Words.quote(name), Words.suggest(name, sights.keySet()));
        }
        return sight;
    }
}
