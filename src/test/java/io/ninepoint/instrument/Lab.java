package io.ninepoint.instrument;

import io.ninepoint.input.Source;
import io.ninepoint.input.YamlFormat;
import io.ninepoint.instrument.drivers.Drivers;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.link.Peer;
import io.ninepoint.time.Clock;
import io.ninepoint.time.VirtualClock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Makes drivers as a station file would, and closes them and their peers after the test. */
public final class Lab implements AfterEachCallback, AutoCloseable {
    /** Long enough for a loaded machine, where a test waits for a time-out that must come. */
    public static final String QUICK = "timeout: 400 ms";

    public record Entry(InstrumentSettings instrument) {}

    private static final YamlFormat<Entry> FORMAT =
            new YamlFormat<>(Entry.class).tagged(InstrumentSettings.class, "driver", Drivers.ALL);

    public final List<EquipmentFault> failures = new CopyOnWriteArrayList<>();

    /** Told of each answered command, on the thread that asked. */
    public volatile Consumer<InstrumentSettings> afterAnswer = settings -> {};

    private final Deque<AutoCloseable> open = new ArrayDeque<>();

    /** @param yaml one entry of a station file's instruments */
    public static InstrumentSettings settings(String yaml) {
        return FORMAT.read(new Source("station.yaml", "instrument: " + yaml))
                .value()
                .instrument();
    }

    public <T extends AutoCloseable> T keep(T resource) {
        open.push(resource);
        return resource;
    }

    public <T extends Instrument> T connect(String driver, Peer peer, String... keys) {
        return connect(driver, keep(peer).port(), keys);
    }

    public <T extends Instrument> T connect(String driver, String port, String... keys) {
        String more = Stream.of(keys).map(key -> ", " + key).collect(Collectors.joining());
        return create(settings("{ driver: " + driver + ", port: '" + port + "'" + more + " }"), new VirtualClock());
    }

    @SuppressWarnings("unchecked")
    public <T extends Instrument> T create(InstrumentSettings settings, Clock clock) {
        return (T) keep(settings.create("it", clock, new LinkObserver() {
            @Override
            public void answered(String instrument, Duration roundTrip) {
                afterAnswer.accept(settings);
            }

            @Override
            public void failed(EquipmentFault fault) {
                failures.add(fault);
            }
        }));
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        close();
    }

    @Override
    public void close() throws Exception {
        while (!open.isEmpty()) {
            open.pop().close();
        }
    }
}
