package io.ninepoint.station;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.instrument.ExpectedIdentity;
import io.ninepoint.instrument.MeterSettings;
import io.ninepoint.optics.Ranges;
import io.ninepoint.panel.PanelModel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What is worth saying of a station file's fixed probes, though it is no error. */
public final class ProbeRemarks {
    private ProbeRemarks() {}

    public static Optional<String> unpinned(StationFile file) {
        List<String> names = file.instruments().entrySet().stream()
                .filter(each -> each.getValue() instanceof MeterSettings meter
                        && meter.options().isFixed()
                        && Optional.ofNullable(meter.connection().identity())
                                .map(ExpectedIdentity::serial)
                                .isEmpty())
                .map(Map.Entry::getKey)
                .toList();
        return names.size() < 2
                ? Optional.empty()
                : Optional.of(names.size() + " fixed meters, starting with " + names.get(0)
                        + ", have no serial number under identity."
                        + " Add it, so that swapped cables are detected before a panel is powered.");
    }

    /** For each model whose checks need a point that has no probe. A slot with one meter is meant for the centre alone. */
    public static List<String> uncovered(StationFile file, List<PanelModel> models) {
        Map<String, Set<Integer>> bySlot = new TreeMap<>();
        file.instruments().values().stream().map(StationMeter::optionsOf).forEach(options -> {
            if (options.point() != null) {
                bySlot.computeIfAbsent(
                                requireNonNullElse(
                                        options.slot(), file.wiring().get(0).id()),
                                slot -> new HashSet<>())
                        .add(options.point());
            }
        });
        List<String> remarks = new ArrayList<>();
        bySlot.forEach((slot, fixed) -> models.forEach(model -> {
            Set<Integer> wanted = new TreeSet<>(Set.of(model.layout().centre()));
            if (fixed.size() > 1) {
                model.checks().values().forEach(check -> wanted.addAll(check.points()));
            }
            wanted.removeAll(fixed);
            if (!wanted.isEmpty()) {
                remarks.add((file.wiring().size() > 1 ? "Slot " + slot + " has no" : "There is no")
                        + " probe over point " + Ranges.of(wanted) + " of " + model.model()
                        + ", so a recipe that reads there is refused.");
            }
        }));
        return remarks;
    }
}
