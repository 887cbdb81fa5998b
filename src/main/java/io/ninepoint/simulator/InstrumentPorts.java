package io.ninepoint.simulator;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.simulator.device.Makes;
import io.ninepoint.simulator.port.Cable;
import io.ninepoint.simulator.port.Jack;
import io.ninepoint.simulator.port.Pty;
import io.ninepoint.simulator.port.PtyJack;
import io.ninepoint.simulator.port.TcpJack;
import io.ninepoint.simulator.world.Numbers;
import io.ninepoint.time.Clock;
import io.ninepoint.time.Durations;
import io.ninepoint.time.SystemClock;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A station's instruments on their ports, and the entries that describe them in its file. */
final class InstrumentPorts implements AutoCloseable {
    private static final Duration USUAL_WAIT = Duration.ofSeconds(15);

    private final Layout layout;
    private final Clock clock;
    private final Path portFolder;
    private final Map<String, Cable> cables = new LinkedHashMap<>();
    private final StringBuilder yaml = new StringBuilder();

    InstrumentPorts(Layout layout, Clock clock, Path portFolder) {
        this.layout = layout;
        this.clock = clock;
        this.portFolder = portFolder;
    }

    <T> void add(String name, Makes.Make<T> make, T part, String... moreKeys) throws IOException {
        String label = layout.id() + "-" + name;
        Jack jack = layout.tcp() || make.networked() || !Pty.available()
                ? new TcpJack()
                : new PtyJack(portFolder.resolve(label));
        Cable cable = new Cable(jack, clock, make.baud());
        cables.put(name, cable);
        String serial = Numbers.print("%08d", Math.floorMod(Numbers.seed(label), 100_000_000));
        cable.connect(label, make.builder().build(cable, part, serial));

        describe(name, make, moreKeys);
    }

    /** Another instrument on the cable of one that has been added. A link fault of either is a fault of both. */
    void addBeside(String first, String name, Makes.Make<?> make, String... moreKeys) {
        cables.put(name, cable(first));
        describe(name, make, moreKeys);
    }

    private void describe(String name, Makes.Make<?> make, String... moreKeys) {
        List<String> keys = new ArrayList<>(List.of(
                "driver: " + make.driver(), "port: " + quoted(cable(name).address())));
        keys.addAll(make.keys());
        keys.addAll(List.of(moreKeys));
        Duration timeout = layout.timeout();
        if (timeout != null) {
            keys.add("timeout: " + timeout.toMillis() + " ms");
            keys.add("reconnect: " + 2 * timeout.toMillis() + " ms");
        }
        yaml.append("  ").append(name).append(":\n");
        keys.forEach(key -> yaml.append("    ").append(key).append('\n'));
    }

    /** Deadlines are in real time, so work of this many seconds needs less of one on a fast clock, and none on a virtual one. */
    String deadlineFor(double seconds) {
        double real = clock instanceof SystemClock ? seconds / clock.speed() : 0;
        return requireNonNullElse(layout.timeout(), USUAL_WAIT)
                        .plus(Durations.ofSeconds(real))
                        .toMillis() + " ms";
    }

    static String quoted(String text) {
        return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }

    Cable cable(String name) {
        Cable cable = cables.get(name);
        if (cable == null) {
            throw new BadInput("there is no instrument " + Words.quote(name), Words.suggest(name, cables.keySet()));
        }
        return cable;
    }

    List<String> names() {
        return List.copyOf(cables.keySet());
    }

    String yaml() {
        return yaml.toString();
    }

    @Override
    public void close() {
        cables.values().stream().distinct().forEach(Cable::close);
    }
}
