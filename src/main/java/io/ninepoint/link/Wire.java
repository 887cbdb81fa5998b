package io.ninepoint.link;

import io.ninepoint.time.Cancelled;
import io.ninepoint.time.Clock;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The port as a driver's step sees it: bytes out, frames in, and a real-time deadline on every wait. */
public final class Wire {
    private static final Duration OPEN_LIMIT = Duration.ofSeconds(5);
    private static final Duration SHORTEST_WRITE_LIMIT = Duration.ofSeconds(1);

    /** A pause looks this often whether the link is being closed. */
    private static final Duration LONGEST_SLEEP = Duration.ofMillis(250);

    private final String instrument;
    private final Endpoint at;
    private final Clock clock;
    private final LinkObserver observer;
    private final WireTrace trace;
    private final ReceiveBuffer received = new ReceiveBuffer();
    /** Threads that wait to close the link. While there is one, every wait ends. */
    final AtomicInteger closers = new AtomicInteger();

    private final Port port;
    private Duration allowed = Duration.ZERO;
    private long deadline;
    private long lastActivity;
    private long restUntil;
    private long sentAt;
    private boolean unanswered;
    private long bytesHeard;
    private boolean startOver;
    private volatile @Nullable Duration roundTrip;

    Wire(String instrument, Endpoint at, Port port, Clock clock, LinkObserver observer, WireTrace trace) {
        this.instrument = instrument;
        this.at = at;
        this.port = port;
        this.clock = clock;
        this.observer = observer;
        this.trace = trace;
        this.restUntil = clock.nanos();
    }

    /** Sends bytes, each a character from 0 to 255, and allows the ordinary time for what follows. */
    public void send(String bytes) {
        finishResting();
        failUnlessMayDrive();
        trace.sent(bytes);
        open().write(Escapes.bytes(bytes), Durations.max(at.timeout(), SHORTEST_WRITE_LIMIT));
        lastActivity = System.nanoTime();
        sentAt = lastActivity;
        unanswered = true;
        allow(at.timeout());
    }

    /** Sets the deadline of the next reads, from now. */
    public void allow(Duration time) {
        allowed = time;
        deadline = System.nanoTime() + time.toNanos();
    }

    public Duration timeout() {
        return at.timeout();
    }

    /** The next frame. One that has begun must go on within the ordinary time, however late the deadline is. */
    public String next(Framer framer) {
        while (true) {
            long now = System.nanoTime();
            boolean begun = !received.isBlank();
            long left = Math.min(deadline - now, at.timeout().toNanos() - (begun ? now - lastActivity : 0));
            // The port is read once after the deadline, and only once, so an instrument that never stops cannot hold
            // it.
            boolean overdue = lastActivity - deadline > 0;
            String frame = overdue ? received.take(framer) : poll(framer, Duration.ofNanos(left));
            if (frame != null) {
                return frame;
            }
            if (left <= 0) {
                throw received.isBlank() ? silence(allowed) : PortFaults.cutShort(at);
            }
        }
    }

    /** The next line that is not blank, without blanks at its ends. */
    public String line() {
        return next(Framer.LINE).strip();
    }

    /** The next frame, if one is whole within this time. */
    public @Nullable String poll(Framer framer, Duration time) {
        long end = System.nanoTime() + time.toNanos();
        String frame = received.take(framer);
        for (boolean more = true; frame == null && more; frame = received.take(framer)) {
            long left = end - System.nanoTime();
            more = left > 0;
            received.add(receive(Math.max(0, left)));
        }
        // A frame that was there before the command went out is no answer to it.
        if (frame != null && unanswered && lastActivity != sentAt) {
            unanswered = false;
            Duration took = Duration.ofNanos(System.nanoTime() - sentAt);
            roundTrip = took;
            observer.answered(instrument, took);
        }
        return frame;
    }

    /** Waits until the time given to {@link #rest} has passed, and drops whatever has arrived. */
    public void discard() {
        finishResting();
        drain(Duration.ZERO);
    }

    public FailedAttempt silence(Duration waited) {
        return PortFaults.silent(at, waited);
    }

    /** Delays the next command by this much line time. */
    public void rest(Duration time) {
        restUntil = clock.nanos() + time.toNanos();
    }

    /** Waits for this much line time now. */
    public void pause(Duration time) {
        rest(time);
        finishResting();
    }

    /** The instrument may have lost its settings: read its identity, set it up and begin the operation again. */
    public void startOver() {
        startOver = true;
    }

    boolean takeStartOver() {
        boolean wanted = startOver;
        startOver = false;
        return wanted;
    }

    void finishResting() {
        Cancelled.throwIfInterrupted();
        long slice = (long) (LONGEST_SLEEP.toNanos() * clock.speed());
        for (long left = restUntil - clock.nanos(); left > 0; left = restUntil - clock.nanos()) {
            failIfClosing();
            clock.sleep(Duration.ofNanos(Math.min(left, slice)));
        }
    }

    /** Everything that has arrived, or arrives before the line has been quiet for this long. */
    String drain(Duration quiet) {
        StringBuilder drained = new StringBuilder(received.takeAll());
        long start = System.nanoTime();
        long heard = start;
        while (drained.length() < ReceiveBuffer.CAPACITY) {
            long left = Math.min(heard + quiet.toNanos(), start + at.timeout().toNanos()) - System.nanoTime();
            String chunk = receive(Math.max(0, left));
            drained.append(chunk);
            if (left <= 0) {
                break;
            }
            heard = chunk.isEmpty() ? heard : System.nanoTime();
        }
        return drained.toString();
    }

    /** Puts harmless bytes back, since the last of them may be the start of a frame. */
    void keep(String bytes) {
        received.add(bytes);
    }

    private String receive(long waitNanos) {
        Cancelled.throwIfInterrupted();
        failIfClosing();
        String chunk = Escapes.chars(open().read(waitNanos, System.nanoTime() - lastActivity));
        if (!chunk.isEmpty()) {
            lastActivity = System.nanoTime();
            bytesHeard += chunk.isBlank() ? 0 : chunk.length();
            trace.received(chunk);
        }
        return chunk;
    }

    long bytesHeard() {
        return bytesHeard;
    }

    @Nullable
    Duration roundTrip() {
        return roundTrip;
    }

    long deadline() {
        return deadline;
    }

    boolean isConnected() {
        return port.transportFor(this) != null;
    }

    void connect() {
        port.join(
                this,
                instrument,
                at,
                () -> Blocking.open(
                        at.port(),
                        OPEN_LIMIT,
                        () -> at.isTcp() ? TcpTransport.open(at, instrument) : SerialTransport.open(at, instrument)));
        lastActivity = System.nanoTime();
        trace.note("#", "opened " + at.port());
    }

    /** @param broken the port itself is in doubt, so it is closed even if other instruments share it */
    void disconnect(boolean broken) {
        boolean connected = isConnected();
        received.takeAll();
        port.leave(this, broken);
        if (connected) {
            trace.note("#", "closed");
        }
    }

    private Transport open() {
        Transport transport = port.transportFor(this);
        if (transport == null) {
            throw PortFaults.lost(at.port());
        }
        return transport;
    }

    private void failUnlessMayDrive() {
        if (!observer.mayDrive()) {
            throw PortFaults.closed(at.port());
        }
    }

    void failIfClosing() {
        failUnlessMayDrive();
        if (closers.get() > 0) {
            throw PortFaults.closed(at.port());
        }
    }
}
