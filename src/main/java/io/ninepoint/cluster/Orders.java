package io.ninepoint.cluster;

import io.ninepoint.store.Unavailable;
import io.ninepoint.text.Text;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Requests from one server to another, through the database. Each is taken at most once, and only by the epoch that it is for. */
@Singleton
public final class Orders {
    public static final String PLACED = "orders";

    private static final Duration TAKING = Duration.ofSeconds(10);
    private static final Duration DOING = Duration.ofSeconds(60);
    private static final long LOOK_MILLIS = 500;

    private final Statements statements;
    private final Notices notices;

    public record Taken(String id, String request) {}

    private record Progress(boolean taken, @Nullable String reply) {}

    Orders(Statements statements, Notices notices) {
        this.statements = statements;
        this.notices = notices;
    }

    /** Waits for the reply. {@link Unavailable} says whether the order may have been carried out. */
    public String ask(Epoch sender, String driver, String request) {
        String id = UUID.randomUUID().toString();
        Semaphore replied = new Semaphore(0);
        notices.on(id, replied::release);
        try {
            if (!statements.run(
                    "insert into station_order select ?, ?, id, ?, false, null from server_epoch where id = ? returning id",
                    id,
                    sender.id(),
                    request,
                    driver)) {
                throw notTaken();
            }
            notices.send(PLACED);
            return awaitReply(id, replied);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unanswered();
        } finally {
            notices.forget(id);
            statements.run("delete from station_order where id = ?", id);
        }
    }

    private String awaitReply(String id, Semaphore replied) throws InterruptedException {
        long began = System.nanoTime();
        while (System.nanoTime() - began < DOING.toNanos()) {
            boolean told = replied.tryAcquire(LOOK_MILLIS, TimeUnit.MILLISECONDS);
            Progress progress = statements
                    .list(
                            "select taken, reply from station_order where id = ?",
                            row -> new Progress(row.getBoolean(1), row.getString(2)),
                            id)
                    .stream()
                    .findFirst()
                    .orElseThrow(Orders::unanswered);
            if (progress.reply() != null) {
                return progress.reply();
            }
            if (!told
                    && System.nanoTime() - began > TAKING.toNanos()
                    && statements.run("delete from station_order where id = ? and not taken returning id", id)) {
                throw notTaken();
            }
        }
        throw unanswered();
    }

    /** One that its sender is just withdrawing is passed over. */
    public List<Taken> take(Epoch driver) {
        return statements.list(
                "update station_order set taken = true where id in"
                        + " (select id from station_order where driver = ? and not taken for update skip locked) returning id, request",
                row -> new Taken(row.getString(1), row.getString(2)),
                driver.id());
    }

    public void reply(Taken order, String reply) {
        statements.run("update station_order set reply = ? where id = ?", reply, order.id());
        notices.send(order.id());
    }

    private static Unavailable notTaken() {
        return new Unavailable(Text.of("server_driver_does_not_answer"), Text.of("remedy_try_again_shortly"));
    }

    private static Unavailable unanswered() {
        return new Unavailable(Text.of("server_driver_did_not_confirm"), Text.of("remedy_look_station_before"));
    }
}
