package io.ninepoint.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.instrument.Meter;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.station.StationFile;
import io.ninepoint.time.SystemClock;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Real drivers on pseudo-terminals, each reading a meter that is in the dark and so takes 8.8 s. */
final class WaitingPorts {
    private static final Duration TWO_READINGS = Duration.ofMillis(17_700);

    private WaitingPorts() {}

    static void measure(Benchmark bench) throws IOException {
        int ports = bench.size(200);
        ExecutorService readers = Executors.newCachedThreadPool();
        try (Simulators ignored =
                new Simulators(bench.folder(), 1, Collections.nCopies(ports, Simulators.Kind.METER))) {
            List<Meter> meters = IntStream.range(0, ports)
                    .mapToObj(i -> (Meter) StationFile.FORMAT
                            .read(Simulators.file(bench.folder(), i))
                            .value()
                            .instruments()
                            .get("meter")
                            .create("meter", SystemClock.REAL, LinkObserver.NONE))
                    .toList();
            meters.forEach(Meter::identify);
            List<Future<?>> reading = meters.stream()
                    .<Future<?>>map(meter ->
                            readers.submit(() -> Stream.generate(meter::measure).forEach(light -> {})))
                    .toList();
            Benchmark.pause(Duration.ofSeconds(2));
            double percent = new Usage(ProcessHandle.current().pid()).percentOfACoreOver(TWO_READINGS);
            assertThat(reading).as("no meter has failed").noneMatch(Future::isDone);
            bench.goal(ports + " serial ports waiting on slow meters, of one core", percent, "%", 10);
        } finally {
            readers.shutdownNow();
        }
    }
}
