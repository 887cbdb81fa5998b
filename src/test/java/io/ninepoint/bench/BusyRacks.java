package io.ninepoint.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.time.SystemClock;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collections;

/** Racks full of panels in burn-in-4h, each with a supply on a serial port of its own. */
final class BusyRacks {
    private static final Duration PERIOD = Duration.ofSeconds(10);
    private static final Duration BETWEEN_STARTS = Duration.ofMillis(50);

    private BusyRacks() {}

    static void measure(Benchmark bench) throws IOException, SQLException {
        int slots = bench.size(2000);
        int racks = slots / Simulators.SLOTS_A_RACK;
        try (Plant plant = new Plant(bench.folder(), 1, Collections.nCopies(racks, Simulators.Kind.RACK));
                Connection database = plant.server.database()) {
            for (int i = 0; i < slots; i++) {
                long next = SystemClock.REAL.nanos() + BETWEEN_STARTS.toNanos();
                plant.server.start(Simulators.id(i % racks), "BENCH-" + i, Benchmark.PANEL, "burn-in-4h");
                SystemClock.REAL.sleepUntil(next);
            }
            Benchmark.pause(PERIOD.multipliedBy(2));
            double percent = plant.usage().percentOfACoreOver(PERIOD.multipliedBy(6));
            assertThat(Plant.number(database, "select count(*) from run where state = 'RUNNING'"))
                    .as("slots that soak")
                    .isEqualTo(slots);
            assertThat(Plant.number(database, "select count(uncounted) from sample"))
                    .as("samples that did not count")
                    .isZero();
            bench.goal(slots + " slots sampled every 10 s, of one core", percent, "%", 25);
            bench.goal(
                    "latest sample, from the first start on",
                    longestInterval(database) - PERIOD.toMillis(),
                    "ms",
                    1000);
            bench.goal("live heap", plant.usage().liveHeapMegabytes(), "MB", 512);
            bench.figure("peak resident memory", plant.usage().peakResidentMegabytes(), "MB");
            bench.figure("threads", plant.usage().threads(), "");
        }
    }

    /** A run's wait since its last sample counts too, or one that had stalled would go unseen. */
    private static double longestInterval(Connection database) throws SQLException {
        return Plant.number(
                database,
                "select max(next - taken_at) from (select taken_at, lead(taken_at, 1, " + System.currentTimeMillis()
                        + ") over (partition by run_id order by seq) as next from sample)");
    }
}
