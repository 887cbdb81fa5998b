package io.ninepoint.link;

import io.ninepoint.time.SystemClock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** The least of drivers: PING is answered by PONG and a name, and any other line by one line. */
final class Caller implements Protocol, AutoCloseable {
    final WireTrace trace = new WireTrace("{}");
    final List<EquipmentFault> failures = new CopyOnWriteArrayList<>();
    final AtomicInteger setUps = new AtomicInteger();
    final Link link;

    Caller(String port, Duration timeout) {
        this(port, timeout, Duration.ofSeconds(30));
    }

    Caller(String port, Duration timeout, Duration reconnect) {
        LinkObserver observer = new LinkObserver() {
            @Override
            public void failed(EquipmentFault fault) {
                failures.add(fault);
            }
        };
        link = new Link(
                "meter",
                new Endpoint(port, LineSettings.plain(9600), timeout, reconnect),
                SystemClock.REAL,
                observer,
                trace);
    }

    String ask(String question) {
        AtomicReference<String> answer = new AtomicReference<>();
        perform(wire -> {
            wire.send(question + "\n");
            answer.set(wire.line());
        });
        return answer.get();
    }

    void perform(Step step) {
        link.call("ask", () -> {
            link.run(this, List.of(step));
            return "done";
        });
    }

    @Override
    public void probe(Wire wire, boolean opened) {
        wire.send("PING\n");
        String line = wire.line();
        while (!line.equals("PONG")) {
            line = wire.line();
        }
    }

    @Override
    public List<Step> identification() {
        return List.of();
    }

    @Override
    public List<Step> setUp() {
        return List.of(wire -> setUps.incrementAndGet());
    }

    @Override
    public boolean tolerates(String unasked) {
        return unasked.isBlank();
    }

    @Override
    public void leave(Wire wire) {}

    @Override
    public void close() {
        link.close(this);
    }
}
