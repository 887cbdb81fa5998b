package io.ninepoint.cluster;

import io.ninepoint.line.Line;
import io.ninepoint.line.live.Workers;
import io.ninepoint.store.Loop;
import io.ninepoint.store.StoredJson;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Carries out what other servers ask of this one's stations. */
@Singleton
final class OrderHandler {
    private final Membership membership;
    private final Orders orders;
    private final Line line;
    private final Publisher publisher;
    private final Workers workers;
    private final Loop loop = new Loop();

    OrderHandler(Membership membership, Orders orders, Line line, Publisher publisher, Workers workers) {
        this.membership = membership;
        this.orders = orders;
        this.line = line;
        this.publisher = publisher;
        this.workers = workers;
    }

    void start(@Observes StartupEvent event, Notices notices) {
        if (membership.isShared()) {
            notices.on(Orders.PLACED, loop::wake);
            loop.start(
                    "station-orders",
                    Duration.ofSeconds(1),
                    () -> membership
                            .epoch()
                            .ifPresent(epoch ->
                                    orders.take(epoch).forEach(order -> workers.execute(() -> carryOut(order)))));
        }
    }

    void stop(@Observes ShutdownEvent event) {
        loop.close();
    }

    private void carryOut(Orders.Taken order) {
        Order.Reply reply = Order.Reply.of(
                () -> StoredJson.read(order.request(), Order.class).carryOut(line));
        // The page that follows must show what was done.
        publisher.flush();
        orders.reply(order, StoredJson.write(reply));
    }
}
