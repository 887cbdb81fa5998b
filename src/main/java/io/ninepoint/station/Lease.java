package io.ninepoint.station;

import java.util.ArrayDeque;
import java.util.Deque;

/** The use of something that slots share, granted in the order asked. A place in the queue can be given up at any time. */
public final class Lease {
    private final Deque<Ticket> queue = new ArrayDeque<>();

    /** Joins the queue without waiting, so that the asker can go on watching its panel. */
    public synchronized Ticket request() {
        Ticket ticket = new Ticket();
        queue.add(ticket);
        return ticket;
    }

    public final class Ticket implements AutoCloseable {
        public boolean granted() {
            synchronized (Lease.this) {
                return queue.peek() == this;
            }
        }

        @Override
        public void close() {
            synchronized (Lease.this) {
                queue.remove(this);
            }
        }
    }
}
