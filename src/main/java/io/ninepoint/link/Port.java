package io.ninepoint.link;

import io.ninepoint.input.Words;
import io.ninepoint.text.Text;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A port's connection, and the lock that gives it to one call at a time. Instruments with addresses may share one. */
final class Port {
    private static final Map<String, WeakReference<Port>> SHARED = new HashMap<>();

    final ReentrantLock lock = new ReentrantLock(true);

    private final Map<Wire, Member> members = new HashMap<>();
    private @Nullable Transport transport;
    private @Nullable Object lastCaller;
    private boolean settled = true;

    private record Member(String instrument, Endpoint at) {}

    /** The state in which a caller finds the port. */
    enum Found {
        AS_LEFT,
        /** Another instrument has used it since. */
        USED,
        /** A call to another instrument failed, so its reply may yet come. */
        UNSETTLED
    }

    private Port() {}

    static synchronized Port of(Endpoint at) {
        if (at.bus() == null) {
            return new Port();
        }
        SHARED.values().removeIf(unused -> unused.get() == null);
        Port port = Optional.ofNullable(SHARED.get(at.port()))
                .map(WeakReference::get)
                .orElseGet(Port::new);
        SHARED.put(at.port(), new WeakReference<>(port));
        return port;
    }

    Found take(Object caller) {
        boolean other = lastCaller != null && lastCaller != caller;
        lastCaller = caller;
        Found found = !other ? Found.AS_LEFT : settled ? Found.USED : Found.UNSETTLED;
        settled = false;
        return found;
    }

    /** The call has had all its replies. */
    void settle() {
        settled = true;
    }

    @Nullable
    Transport transportFor(Wire wire) {
        return members.containsKey(wire) ? transport : null;
    }

    void join(Wire wire, String instrument, Endpoint at, Supplier<Transport> opening) {
        members.remove(wire);
        for (Member other : members.values()) {
            if (!at.mayShareWith(other.at())) {
                throw PortFaults.busy(at.port(), Text.of("link_process_not_let", Words.quote(other.instrument())));
            }
        }
        if (transport == null) {
            transport = opening.get();
        }
        members.put(wire, new Member(instrument, at));
    }

    /** @param broken close it even if others use it; they open it again */
    void leave(Wire wire, boolean broken) {
        boolean member = members.remove(wire) != null;
        Transport closing = transport;
        if (closing != null && member && (broken || members.isEmpty())) {
            transport = null;
            closing.close();
        }
    }
}
