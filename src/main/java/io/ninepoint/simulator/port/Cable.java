package io.ninepoint.simulator.port;

import static java.util.Objects.requireNonNull;

import io.ninepoint.time.Clock;
import io.ninepoint.time.Durations;
import io.ninepoint.time.SystemClock;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Carries bytes between a port and a device, at the line's speed and with the faults that were asked for. */
public final class Cable implements AutoCloseable {
    private static final int BITS_PER_BYTE = 10;
    private static final int PIECES = 8;
    private static final Duration BETWEEN_PIECES = Duration.ofMillis(3);
    private static final Set<LinkFault> ON_ANY_REPLY =
            EnumSet.of(LinkFault.LATE, LinkFault.SHORT, LinkFault.GARBLED, LinkFault.DROPPED, LinkFault.SPLIT);

    private final Jack jack;
    private final Clock clock;
    private final int baud;
    private final Map<LinkFault, Integer> armed = new EnumMap<>(LinkFault.class);
    private final ByteArrayOutputStream late = new ByteArrayOutputStream();
    private final AtomicLong busyNanos = new AtomicLong();
    /** Received bytes whose time on the line has not passed yet. The next reply waits for it. */
    private final AtomicInteger untimedBytes = new AtomicInteger();

    private final Object firmware = new Object();
    /** The cable whose device answers on this one's port, and the cable on whose port this one's device answers. */
    private volatile Cable answering = this;

    private volatile Cable pluggedInto = this;
    private volatile boolean silent;
    private volatile Consumer<Duration> onWork = time -> {};
    private @Nullable Device device;
    private @Nullable Thread listener;

    public Cable(Jack jack, Clock clock, int baud) {
        this.jack = jack;
        this.clock = clock;
        this.baud = baud;
    }

    public void connect(String name, Device connected) {
        device = connected;
        listener = Background.start(name, this::listen);
    }

    private void listen() {
        for (byte[] bytes = jack.read(); bytes.length > 0; bytes = jack.read()) {
            answering.receive(bytes);
        }
    }

    private void receive(byte[] bytes) {
        if (silent) {
            return;
        }
        releaseLate();
        untimedBytes.addAndGet(bytes.length);
        synchronized (firmware) {
            for (byte value : bytes) {
                requireNonNull(device).receive(value & 0xFF);
            }
        }
    }

    /** The two devices change ports, with no break that the host could notice. */
    public void swapPorts(Cable other) {
        Cable port = pluggedInto;
        pluggedInto = other.pluggedInto;
        other.pluggedInto = port;
        pluggedInto.answering = this;
        port.answering = other;
    }

    public String address() {
        return jack.address();
    }

    public List<Long> heard() {
        return jack.heard();
    }

    public Clock clock() {
        return clock;
    }

    /** The device works for this long. */
    public void work(double seconds) {
        countBusy(seconds);
        clock.sleep(Durations.ofSeconds(seconds));
    }

    /** For work that goes on while the device listens, such as a move. */
    public void countBusy(double seconds) {
        busyNanos.addAndGet(Math.round(seconds * 1e9));
        onWork.accept(Durations.ofSeconds(seconds));
    }

    public void onWork(Consumer<Duration> watcher) {
        onWork = watcher;
    }

    public Duration busyTime() {
        return Duration.ofNanos(busyNanos.get());
    }

    /** Sends what is not the reply itself, such as an echo or a first OK. Faults apply only to the reply. */
    public void announce(String text) {
        deliver(bytes(text));
    }

    public void reply(String text) {
        reply(bytes(text));
    }

    /** Sends a reply that holds a reading, whose leading digit is at this index. */
    public void replyReading(String text, int digit) {
        replyReading(bytes(text), digit);
    }

    public void replyReading(byte[] reply, int digit) {
        byte[] sent = reply.clone();
        if (strikes(LinkFault.CHANGED_DIGIT)) {
            sent[digit] ^= 1;
        }
        reply(sent);
    }

    public void reply(byte[] reply) {
        work((untimedBytes.getAndSet(0) + reply.length) * (double) BITS_PER_BYTE / baud);
        LinkFault fault =
                ON_ANY_REPLY.stream().filter(this::strikes).findFirst().orElse(null);
        if (fault == null) {
            deliver(reply);
            return;
        }
        switch (fault) {
            case LATE -> hold(reply);
            case SHORT -> deliver(Arrays.copyOf(reply, reply.length / 2));
            case GARBLED -> deliver(garbled(reply));
            case SPLIT -> deliverInPieces(reply);
            default -> {}
        }
    }

    private static byte[] garbled(byte[] reply) {
        byte[] noisy = reply.clone();
        for (int at : new int[] {reply.length / 3, (reply.length - 1) / 2}) {
            noisy[at] = (byte) (reply[at] == '~' ? '^' : '~');
        }
        return noisy;
    }

    private void deliverInPieces(byte[] reply) {
        int size = Math.max(1, reply.length / PIECES);
        for (int from = 0; from < reply.length; from += size) {
            deliver(Arrays.copyOfRange(reply, from, Math.min(reply.length, from + size)));
            // The gap is in real time, or a fast clock would join the pieces again.
            SystemClock.REAL.sleep(BETWEEN_PIECES);
        }
    }

    private void deliver(byte[] bytes) {
        synchronized (late) {
            if (late.size() > 0) {
                late.writeBytes(bytes);
            } else if (!silent) {
                pluggedInto.jack.write(bytes);
            }
        }
    }

    private void hold(byte[] reply) {
        synchronized (late) {
            late.writeBytes(reply);
        }
    }

    private void releaseLate() {
        synchronized (late) {
            if (late.size() > 0) {
                pluggedInto.jack.write(late.toByteArray());
                late.reset();
            }
        }
    }

    /** Whether this fault is due, which uses up one of its times. */
    public boolean strikes(LinkFault fault) {
        synchronized (armed) {
            boolean due = armed.containsKey(fault);
            armed.computeIfPresent(fault, (key, times) -> times > 1 ? times - 1 : null);
            return due;
        }
    }

    public void inject(LinkFault fault, int times) {
        switch (fault) {
            case SILENT -> silent = true;
            case UNPLUGGED -> jack.unplug();
            case RESET -> {
                synchronized (firmware) {
                    requireNonNull(device).powerCycle();
                }
            }
            default -> {
                synchronized (armed) {
                    armed.put(fault, times);
                }
            }
        }
    }

    public boolean configure(String setting, String value) {
        synchronized (firmware) {
            return requireNonNull(device).configure(setting, value);
        }
    }

    public void hostFellSilent() {
        requireNonNull(device).hostFellSilent();
    }

    public void heal() {
        synchronized (armed) {
            armed.clear();
        }
        silent = false;
        jack.plug();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    @Override
    public void close() {
        if (listener != null) {
            listener.interrupt();
        }
        if (device != null) {
            device.shutDown();
        }
        jack.close();
    }
}
