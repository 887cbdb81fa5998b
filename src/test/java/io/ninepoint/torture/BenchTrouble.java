package io.ninepoint.torture;

import io.ninepoint.engine.Prompt;
import io.ninepoint.simulator.port.LinkFault;
import io.ninepoint.simulator.world.BenchFault;
import io.ninepoint.simulator.world.PanelFault;
import io.ninepoint.simulator.world.PanelTruth;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** One panel's fault of the bench or of its own wiring, of a random kind, size and moment, and its repair. */
final class BenchTrouble implements AutoCloseable {
    /** In mm. Only a station that always checks its aim can be sure to find more, so only those get more. */
    private static final double HARMLESS_SLIP = 45;
    /** A fault of a soaking panel comes before this, so that the soak has time to see it. */
    private static final Duration LATEST = Duration.ofMinutes(70);

    private static final long LOOK_MILLIS = 20;

    private static final List<BenchFault> OF_ANY_SLOT =
            List.of(BenchFault.SLOW_BACKLIGHT, BenchFault.SHORT_CIRCUIT, BenchFault.OPEN_CIRCUIT);
    private static final List<BenchFault> WITH_A_METER = List.of(
            BenchFault.STALL_X,
            BenchFault.STALL_Y,
            BenchFault.LOST_STEPS_X,
            BenchFault.LOST_STEPS_Y,
            BenchFault.CAPPED_METER,
            BenchFault.FROZEN_METER,
            BenchFault.ROOM_LIGHT,
            BenchFault.PICTURE_LAG,
            BenchFault.HUNG_GENERATOR,
            BenchFault.LOST_PICTURE,
            BenchFault.STUCK_PICTURE);
    private static final Set<BenchFault> OF_THE_PANEL = Set.of(
            BenchFault.SHORT_CIRCUIT,
            BenchFault.OPEN_CIRCUIT,
            BenchFault.LOST_PICTURE,
            BenchFault.STUCK_PICTURE,
            BenchFault.INTERMITTENT_BACKLIGHT,
            BenchFault.SELF_DIMMING);

    private final Floor.Place place;
    private final String serial;
    private final Torture.Stage stage;
    private BenchFault struck;

    /** The slot, or the one fixed meter that a fault is in. */
    private String target;

    private List<String> crossed = List.of();
    private boolean swapped;
    private boolean closed;
    private int powerUpsAllowedFrom;

    BenchTrouble(Floor.Place place, String serial, Torture.Stage stage) {
        this.place = place;
        this.serial = serial;
        this.stage = stage;
        target = place.slot();
        powerUpsAllowedFrom = powerUps();
    }

    /** Before the run is started. */
    void arrange(Work work, PanelFault own, Duration usualRun, SplittableRandom random) {
        Duration lit = Duration.ofMinutes(random.nextInt(60));
        if (work.isSoak() && random.nextInt(8) == 0) {
            onceLitFor(lit, this::swap);
            return;
        }
        List<String> probes = place.fixedMeters();
        // In a rack, another slot's run would meet the swap halfway.
        boolean bench = place.works().contains(Work.FULL);
        if (bench && !probes.isEmpty() && random.nextInt(8) == 0) {
            int first = random.nextInt(probes.size());
            crossCables(probes.get(first), probes.get((first + random.nextInt(1, probes.size())) % probes.size()));
            return;
        }
        List<BenchFault> kinds = new ArrayList<>(OF_ANY_SLOT);
        kinds.addAll(work == Work.HOT ? List.of() : WITH_A_METER);
        kinds.addAll(work == Work.CENTRE ? List.of() : List.of(BenchFault.INTERMITTENT_BACKLIGHT));
        kinds.addAll(work.isSoak() ? List.of() : List.of(BenchFault.SELF_DIMMING));
        kinds.addAll(work == Work.FULL && own != PanelFault.BLOTCHY ? List.of(BenchFault.FLAT_PANEL) : List.of());
        if (!probes.isEmpty()) {
            kinds.removeIf(kind -> kind.scope() == BenchFault.Scope.STAGE);
            kinds.addAll(bench && work == Work.FULL ? List.of(BenchFault.METER_GAIN) : List.of());
        }
        BenchFault fault = kinds.get(random.nextInt(kinds.size()));
        if (!probes.isEmpty() && fault.scope() == BenchFault.Scope.METER && fault != BenchFault.ROOM_LIGHT) {
            target = probes.get(random.nextInt(probes.size()));
        }
        double size = sizeOf(fault, random);
        if (work.isSoak()) {
            onceLitFor(lit, () -> strike(fault, size));
        } else if (OF_THE_PANEL.contains(fault) || fault == BenchFault.FLAT_PANEL || random.nextInt(3) == 0) {
            strike(fault, size);
        } else {
            stage.gremlin().after(random.nextLong(usualRun.toMillis() + 1), () -> strike(fault, size));
        }
    }

    private double sizeOf(BenchFault fault, SplittableRandom random) {
        return switch (fault) {
            case LOST_STEPS_X, LOST_STEPS_Y ->
                random.nextDouble(-1, 1) * (place.alwaysChecksAim() ? 400 : HARMLESS_SLIP);
            case ROOM_LIGHT -> Math.pow(10, random.nextDouble(-2.5, 1));
            // A cap that lets light through. On one panel, a smaller error of gain cannot be told from a blotch.
            case METER_GAIN -> random.nextDouble(0.005, 0.07);
            case PICTURE_LAG -> random.nextDouble(0.2, 2);
            case SLOW_BACKLIGHT -> random.nextDouble(0.3, 1.5);
            case INTERMITTENT_BACKLIGHT -> random.nextInt(2, 6);
            case SELF_DIMMING -> random.nextDouble(0.005, 0.2);
            case SHORT_CIRCUIT -> random.nextDouble(0, 0.25);
            default -> fault.usualSize();
        };
    }

    private synchronized void onceLitFor(Duration time, Runnable action) {
        PanelTruth panel = place.truth();
        boolean loaded = serial.equals(panel.serial());
        if (closed || (loaded && panel.litTime().compareTo(LATEST) > 0)) {
            return;
        }
        if (loaded && panel.litTime().compareTo(time) >= 0) {
            action.run();
        } else {
            stage.gremlin().after(LOOK_MILLIS, () -> onceLitFor(time, action));
        }
    }

    private synchronized void strike(BenchFault fault, double size) {
        if (!closed) {
            stage.tally().count("fault: " + Tally.words(fault));
            place.station().inject(target, fault, size);
            struck = fault;
        }
    }

    private synchronized void crossCables(String one, String other) {
        stage.tally().count("fault: probes' cables swapped");
        crossed = List.of(one, other);
        place.station().swapCables(one, other);
    }

    private void swap() {
        stage.tally().count("fault: panel swapped");
        swapped = true;
        place.station().unload(place.slot());
    }

    /** A swap that begins and ends while the slot is off cannot be seen, so the other panel comes once the gap has been. */
    synchronized void plugInAnother(String fault) {
        if (!closed && fault.contains("has no load") && place.truth().serial() == null) {
            place.station().load(place.slot(), Floor.MODEL, "OTHER-" + serial);
        }
    }

    /** The fault is the panel's own, so it must not pass. */
    synchronized boolean spoiltThePanel() {
        return struck != null && OF_THE_PANEL.contains(struck);
    }

    /** What a person who looks at the slot answers when its power is withheld. */
    synchronized String judge(SplittableRandom random) {
        if (spoiltThePanel()) {
            return random.nextInt(4) == 0 ? Prompt.RESCAN : Prompt.PANEL_FAILURE;
        }
        return random.nextInt(4) == 0 ? Prompt.EQUIPMENT_FAULT : Prompt.RESCAN;
    }

    /** Counts a harm if the slot was powered into its fault more than once since a person last allowed it. */
    synchronized void checkPowerUps(Object evidence) {
        if (powerUps() - powerUpsAllowedFrom > 1) {
            stage.tally()
                    .harm(
                            Tally.Harm.SLOTS_RELIT_INTO_A_FAULT,
                            (powerUps() - powerUpsAllowedFrom) + " times into " + this + ": " + evidence);
        }
        powerUpsAllowedFrom = powerUps();
    }

    private int powerUps() {
        return place.station().powerUpsIntoFault(place.slot());
    }

    @Override
    public synchronized String toString() {
        return swapped ? "a swap" : String.valueOf(struck);
    }

    /** Whoever repairs a stage switches it off and on. */
    @Override
    public synchronized void close() {
        closed = true;
        if (!crossed.isEmpty()) {
            place.station().swapCables(crossed.get(0), crossed.get(1));
        }
        if (swapped) {
            place.station().load(place.slot(), Floor.MODEL, serial);
        }
        if (struck != null) {
            place.station().repair(target, struck);
            if (struck.scope() == BenchFault.Scope.STAGE) {
                place.station().inject("stage", LinkFault.RESET, 1);
            }
        }
    }
}
