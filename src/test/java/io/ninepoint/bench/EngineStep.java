package io.ninepoint.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.engine.Execution;
import io.ninepoint.engine.Job;
import io.ninepoint.engine.Journal;
import io.ninepoint.engine.Plan;
import io.ninepoint.engine.RunHeader;
import io.ninepoint.engine.Sample;
import io.ninepoint.input.Source;
import io.ninepoint.instrument.Generator;
import io.ninepoint.instrument.Identity;
import io.ninepoint.instrument.Meter;
import io.ninepoint.instrument.Picture;
import io.ninepoint.instrument.Stage;
import io.ninepoint.optics.Chromaticity;
import io.ninepoint.optics.Light;
import io.ninepoint.panel.Panels;
import io.ninepoint.panel.Position;
import io.ninepoint.panel.Timing;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.station.Slot;
import io.ninepoint.station.Station;
import io.ninepoint.station.StationFile;
import io.ninepoint.station.StationMemory;
import io.ninepoint.steps.Planner;
import io.ninepoint.time.Clock;
import io.ninepoint.time.VirtualClock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The engine alone: instruments that answer at once, no waits, and a journal in memory. */
final class EngineStep implements Journal {
    private static final int STEPS_TIMED = 100_000;

    private final Clock clock = new VirtualClock();
    private final Station station = new Station(
            new StationFile(
                    "bench", null, Map.of(), List.of(), false, false, null, null, null, null, Map.of(), Map.of(), false,
                    null),
            Map.of("all", new Immediate()),
            clock,
            StationMemory.Store.NONE);
    private final Job job;
    private Entry stored;

    private EngineStep(int steps) {
        job = new Job(
                Panels.find(Benchmark.PANEL),
                Recipe.FORMAT.read(new Source(
                        "steps.yaml",
                        "name: steps\nsteps:\n- repeat: { times: " + steps
                                + ", steps: [ { measure: [luminance] } ] }\n")));
    }

    static void measure(Benchmark bench) {
        int steps = bench.size(Recipe.MAX_STEPS);
        EngineStep engine = new EngineStep(steps);
        engine.millisAStep(steps);
        bench.goal(
                "a step with one checked value, in runs of " + steps + ", planning included",
                engine.millisAStep(steps),
                "ms",
                0.05);
    }

    private double millisAStep(int steps) {
        long start = System.nanoTime();
        for (int done = 0; done < STEPS_TIMED; done += steps) {
            Plan plan = Planner.plan(job);
            Slot slot = station.claim(null, plan.requirements());
            RunHeader header = new RunHeader(
                    "run",
                    "SN",
                    station.id(),
                    slot.id(),
                    Benchmark.PANEL,
                    "steps",
                    1,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    true,
                    false,
                    job.fingerprints(),
                    clock.now());
            Execution.begin(header, plan, new Execution.Site(station, slot, this, run -> {}), null)
                    .complete();
            assertThat(stored.run().verdict()).isEqualTo(Verdict.PASS);
            assertThat(stored.run().readings()).hasSize(steps);
        }
        return Benchmark.millisSince(start) / STEPS_TIMED;
    }

    @Override
    public void write(Entry entry, Sample sample) {
        stored = entry;
    }

    @Override
    public void attach(String runId, Source file) {
        throw new IllegalStateException("only a run that ends in error attaches its traces");
    }

    private static final class Immediate implements Meter, Generator, Stage {
        private static final Position CENTRE = new Position(0, 0);

        private int readings;

        @Override
        public String name() {
            return "all";
        }

        @Override
        public Identity identify() {
            return new Identity("immediate", null, null);
        }

        @Override
        public Light measure() {
            // A reading that repeats in every digit would set off the self-checks.
            return new Light(500 + readings++ % 2 * 0.1, new Chromaticity(0.28, 0.29));
        }

        @Override
        public Double floor() {
            return 0.005;
        }

        @Override
        public boolean hasPattern(String pattern) {
            return false;
        }

        @Override
        public boolean hasTiming(Timing timing) {
            return true;
        }

        @Override
        public int bits() {
            return 12;
        }

        @Override
        public boolean canStopSignal() {
            return true;
        }

        @Override
        public Duration settleTime() {
            return Duration.ZERO;
        }

        @Override
        public Position centre() {
            return CENTRE;
        }

        @Override
        public Optional<Position> position() {
            return Optional.of(CENTRE);
        }

        @Override
        public void startSignal(Timing timing, Runnable onSignal) {
            onSignal.run();
        }

        @Override
        public void show(Picture picture) {}

        @Override
        public void stopSignal() {}

        @Override
        public void startMove(Position target) {}

        @Override
        public void awaitArrival() {}

        @Override
        public void halt() {}

        @Override
        public void close() {}
    }
}
