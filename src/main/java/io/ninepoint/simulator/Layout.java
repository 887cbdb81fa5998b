package io.ninepoint.simulator;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Matches;
import io.ninepoint.input.Words;
import io.ninepoint.panel.Formula;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.simulator.world.FixtureCircuit;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a simulated station is made of. Instruments are named as in {@code Makes}, and null leaves one out.
 *
 * @param shock the chamber is fast enough for thermal shock
 * @param timeout the station file's wait for a reply; absent for the drivers' own
 * @param watchdog present for a station with fixture I/O
 */
public record Layout(
        String id,
        boolean isRack,
        int slots,
        int slotsPerGenerator,
        @Nullable String meter,
        String generator,
        boolean stage,
        @Nullable String supply,
        @Nullable String chamber,
        boolean shock,
        boolean tcp,
        @Nullable Duration timeout,
        @Nullable Duration watchdog,
        Probes probes) {
    private static final int MOST_SLOTS = 500;

    /**
     * @param points each slot has a meter fixed over each of these; with none, the station has one meter that moves
     * @param reference there is also a hand-held reference meter
     */
    public record Probes(List<Integer> points, boolean reference) {
        static final Probes NONE = new Probes(List.of(), false);
    }

    public Layout {
        if (!id.matches(Matches.NAME)) {
            throw new BadInput(Words.quote(id) + " is not a valid station id", "Use letters, digits and dashes");
        }
        if (slots < 1 || slots > MOST_SLOTS) {
            throw new BadInput("a simulated rack cannot have " + slots + " slots", "Give 1 to " + MOST_SLOTS);
        }
        if (!probes.points().isEmpty() && (stage || meter == null)) {
            throw new BadInput("fixed probes need a meter type, and no stage", "Remove the stage");
        }
        if (slotsPerGenerator < 1) {
            throw new BadInput("a generator cannot drive " + slotsPerGenerator + " slots", "Give 1 or more");
        }
        if (watchdog != null && (slots > FixtureCircuit.MOST_SLOTS || supply == null)) {
            throw new BadInput(
                    "a simulated fixture needs supplies, and has " + FixtureCircuit.MOST_SLOTS + " slots at most",
                    "Remove the fixture");
        }
    }

    @SuppressWarnings("checkstyle:ParameterNumber")
    public Layout(
            String id,
            boolean isRack,
            int slots,
            int slotsPerGenerator,
            @Nullable String meter,
            String generator,
            boolean stage,
            @Nullable String supply,
            @Nullable String chamber,
            boolean shock,
            boolean tcp,
            @Nullable Duration timeout) {
        this(
                id,
                isRack,
                slots,
                slotsPerGenerator,
                meter,
                generator,
                stage,
                supply,
                chamber,
                shock,
                tcp,
                timeout,
                null,
                Probes.NONE);
    }

    public static Layout optical(String id) {
        return new Layout(id, false, 1, 1, "topcon-sr3", "astro-vg", true, "ideal-rigol", null, false, false, null);
    }

    /** An optical bench with a CA-410 over each of the usual nine points. */
    public static Layout nineProbes(String id) {
        return optical(id).withProbes("minolta-ca410", List.of(1, 2, 3, 4, 5, 6, 7, 8, 9));
    }

    /** Each slot has a supply and a generator of its own, so any model can go in any slot. */
    public static Layout rack(String id, int slots) {
        return new Layout(id, true, slots, 1, null, "astro-vg", false, "ideal-rigol", null, false, false, null);
    }

    /** With no supply for a model that gives no power, and with a meter that reads flicker for one that checks it. */
    public Layout fittedFor(PanelModel model) {
        boolean flicker =
                meter != null && model.checks().values().stream().anyMatch(check -> check.formula() == Formula.FLICKER);
        return withMeter(flicker ? "minolta-ca410" : meter).withSupply(model.statedPower() == null ? null : supply);
    }

    public Layout withMeter(@Nullable String driver) {
        return changed(copy -> copy.meter = driver);
    }

    public Layout withGenerator(String driver) {
        return changed(copy -> copy.generator = driver);
    }

    public Layout withStage(boolean fitted) {
        return changed(copy -> copy.stage = fitted);
    }

    public Layout withSupply(@Nullable String driver) {
        return changed(copy -> copy.supply = driver);
    }

    public Layout withChamber(@Nullable String driver) {
        return changed(copy -> {
            copy.chamber = driver;
            copy.shock = false;
        });
    }

    public Layout withShockChamber(String driver) {
        return changed(copy -> {
            copy.chamber = driver;
            copy.shock = true;
        });
    }

    public Layout withSlotsPerGenerator(int count) {
        return changed(copy -> copy.slotsPerGenerator = count);
    }

    public Layout overTcp() {
        return changed(copy -> copy.tcp = true);
    }

    /** Also shortens the waits for a measurement, a move and an unplugged port. */
    public Layout withTimeout(Duration wait) {
        return changed(copy -> copy.timeout = wait);
    }

    /** Adds enable and status pins, thermocouples, a door, a tower light, and a contactor that a watchdog of this time holds. */
    public Layout withFixture(Duration time) {
        return changed(copy -> copy.watchdog = time);
    }

    /** In place of the stage and its meter. No two probes read quite alike. */
    public Layout withProbes(String driver, List<Integer> points) {
        return withStage(false).withMeter(driver).changed(copy -> copy.probes = new Probes(points, probes.reference()));
    }

    public Layout withReferenceMeter() {
        return changed(copy -> copy.probes = new Probes(probes.points(), true));
    }

    private Layout changed(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new Layout(
                id,
                isRack,
                slots,
                copy.slotsPerGenerator,
                copy.meter,
                copy.generator,
                copy.stage,
                copy.supply,
                copy.chamber,
                copy.shock,
                copy.tcp,
                copy.timeout,
                copy.watchdog,
                copy.probes);
    }

    private final class Copy {
        private int slotsPerGenerator = slotsPerGenerator();
        private @Nullable String meter = meter();
        private String generator = generator();
        private boolean stage = stage();
        private @Nullable String supply = supply();
        private @Nullable String chamber = chamber();
        private boolean shock = shock();
        private boolean tcp = tcp();
        private @Nullable Duration timeout = timeout();
        private @Nullable Duration watchdog = watchdog();
        private Probes probes = probes();
    }
}
