package io.ninepoint.link;

import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.text.Text;
import io.ninepoint.time.Cancelled;
import io.ninepoint.time.Clock;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The connection to one instrument. Its port serves one caller at a time, in order of arrival, also when instruments
 * share it. The link opens the port, resynchronises after any failure, and repeats a failed step a limited number of
 * times.
 *
 * <p>The first failure of a call, and any reopening, may hide a power cycle or a swapped cable, so identification and
 * set-up are done again and the operation starts over. Later failures resume at their own step, so that a noisy line
 * still makes progress.
 */
public final class Link {
    private static final Duration QUIET = Duration.ofMillis(15);

    private final String instrument;
    private final Endpoint at;
    private final LinkObserver observer;
    private final WireTrace trace;
    private final Wire wire;
    private final Port port;
    private final ReentrantLock lock;

    private boolean inSync;
    private boolean justOpened;
    private boolean identified;
    private boolean setUp;
    private boolean operated;
    private boolean working;
    private boolean down;
    private volatile @Nullable EquipmentFault lastFault;
    /** A cancelled measurement continues in the instrument, which may not answer until then. */
    private long busyUntil = System.nanoTime();

    public Link(String instrument, Endpoint at, Clock clock, LinkObserver observer, WireTrace trace) {
        this.instrument = instrument;
        this.at = at;
        this.observer = observer;
        this.trace = trace;
        this.port = Port.of(at);
        this.lock = port.lock;
        this.wire = new Wire(instrument, at, port, clock, observer, trace);
    }

    /** Holds the link for one call of a driver, and writes the call and its outcome into the trace. */
    public <T> T call(String description, Supplier<T> body) {
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException e) {
            throw new Cancelled();
        }
        try {
            trace.call(description);
            T result = body.get();
            lastFault = null;
            trace.note("=", String.valueOf(result));
            return result;
        } catch (EquipmentFault fault) {
            lastFault = fault;
            trace.note("!", fault.kind() + " " + fault.getMessage());
            throw fault;
        } catch (Cancelled cancelled) {
            trace.note("!", "CANCELLED");
            throw cancelled;
        } finally {
            lock.unlock();
        }
    }

    /** What ended the latest call, if it failed. */
    public @Nullable EquipmentFault lastFault() {
        return lastFault;
    }

    /** From the latest answered command to the first frame of its reply. */
    public @Nullable Duration roundTrip() {
        return wire.roundTrip();
    }

    /** Within {@link #call}: runs an operation's steps in order. */
    public void run(Protocol protocol, List<Step> operation) {
        operated = true;
        perform(protocol, operation, false);
    }

    /** Within {@link #call}: probes and identifies. An instrument that was never operated is not set up. */
    public void identify(Protocol protocol) {
        identified = false;
        perform(protocol, List.of(), true);
    }

    private void perform(Protocol protocol, List<Step> operation, boolean probeFirst) {
        List<Step> steps = new ArrayList<>(protocol.identification());
        int setUpAt = steps.size();
        steps.addAll(operated ? protocol.setUp() : List.of());
        int operationAt = steps.size();
        steps.addAll(operation);
        Attempts attempts = new Attempts(at, working, down);
        boolean probe = probeFirst;
        boolean failedBefore = false;
        boolean select = takePort();
        for (int next = 0; next < steps.size(); ) {
            int doing = Attempts.PROBE;
            long start = System.nanoTime();
            try {
                wire.failIfClosing();
                if (probe && inSync && wire.isConnected()) {
                    expectSilence(protocol);
                    protocol.probeInStep(wire);
                } else if (!inSync) {
                    resynchronise(protocol, attempts);
                } else if (select) {
                    expectSilence(protocol);
                    protocol.select(wire);
                }
                select = false;
                probe = false;
                if (wire.takeStartOver()) {
                    identified = false;
                    setUp = false;
                    next = 0;
                }
                next = identified ? Math.max(next, setUpAt) : next;
                next = identified && setUp ? Math.max(next, operationAt) : next;
                if (next < steps.size()) {
                    doing = next;
                    start = System.nanoTime();
                    expectSilence(protocol);
                    steps.get(next++).run(wire);
                }
                identified |= next >= setUpAt;
                setUp |= operated && next >= operationAt;
            } catch (FailedAttempt failure) {
                next = doing == Attempts.PROBE ? next : doing;
                if (!failedBefore || failure.kind() == Kind.IDENTITY || failure.kind() == Kind.REFUSED) {
                    wire.startOver();
                }
                failedBefore = true;
                recover(failure, doing, Duration.ofNanos(System.nanoTime() - start), attempts);
            } catch (RuntimeException cancelledOrWorse) {
                inSync = false;
                busyUntil = doing == Attempts.PROBE ? busyUntil : wire.deadline();
                throw cancelledOrWorse;
            }
        }
        port.settle();
        working = true;
        down = false;
    }

    /** Says whether the instrument must be selected again. */
    private boolean takePort() {
        Port.Found found = port.take(this);
        inSync &= found != Port.Found.UNSETTLED && wire.isConnected();
        return found == Port.Found.USED;
    }

    private void expectSilence(Protocol protocol) {
        wire.finishResting();
        String unasked = wire.drain(Duration.ZERO);
        if (unasked.isEmpty()) {
            return;
        }
        if (!protocol.tolerates(unasked)) {
            throw FailedAttempt.unexpected(unasked, Text.of("link_silence_between_commands"));
        }
        wire.keep(unasked.substring(Math.max(unasked.lastIndexOf('\n'), unasked.lastIndexOf('\r')) + 1));
    }

    private void resynchronise(Protocol protocol, Attempts attempts) {
        if (!wire.isConnected()) {
            wire.connect();
            wire.startOver();
            justOpened = true;
        }
        boolean opened = justOpened;
        justOpened = false;
        // Probes that went unanswered may all be answered yet, one after another.
        Duration quiet =
                attempts.failedProbes() > 0 ? Durations.max(QUIET, at.timeout().dividedBy(8)) : QUIET;
        protocol.tolerates(wire.drain(quiet));
        long heard = wire.bytesHeard();
        try {
            protocol.probe(wire, opened);
        } catch (FailedAttempt failure) {
            throw failure.kind() == Kind.TIMEOUT && wire.bytesHeard() > heard ? PortFaults.foreign(at) : failure;
        }
        wire.keep(wire.drain(quiet));
        attempts.probed();
        if (protocol.forgetsSilently()) {
            wire.startOver();
        }
        busyUntil = System.nanoTime();
        inSync = true;
    }

    private void recover(FailedAttempt failure, int step, Duration took, Attempts attempts) {
        inSync = false;
        EquipmentFault fault = failure.of(instrument);
        trace.note("#", "failed: " + fault.getMessage());
        observer.failed(fault);
        boolean probing = step == Attempts.PROBE;
        if (probing && failure.kind() == Kind.TIMEOUT && busyUntil - System.nanoTime() > 0) {
            return;
        }
        boolean again = attempts.allowAnother(step, failure, took);
        boolean absent = failure.kind() == Kind.PORT || (probing && failure.kind() == Kind.TIMEOUT);
        // A dead port can claim to be open, so only a reply shows that it is healthy.
        boolean reopen = failure.kind() == Kind.PORT || (absent && attempts.failedProbes() == 2);
        if (reopen || (!again && (probing || failure.kind() == Kind.IDENTITY))) {
            wire.disconnect(reopen);
        }
        if (!again) {
            working &= !absent;
            down = absent;
            throw fault;
        }
        if (reopen) {
            attempts.backOff();
        }
    }

    /** Ends any call in progress and frees the port. A later call opens it again. */
    public void close(Protocol protocol) {
        wire.closers.incrementAndGet();
        lock.lock();
        wire.closers.decrementAndGet();
        boolean interrupted = Thread.interrupted();
        try {
            if (inSync && wire.isConnected()) {
                trace.call("close");
                wire.rest(Duration.ZERO);
                protocol.leave(wire);
            }
        } catch (FailedAttempt e) {
            trace.note("#", "failed: " + e.getMessage());
        } catch (Cancelled e) {
            interrupted = true;
        } finally {
            inSync = false;
            operated = false;
            working = false;
            wire.disconnect(false);
            lock.unlock();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
