package io.ninepoint.store;

import io.agroal.api.AgroalDataSource;
import io.ninepoint.input.BadInput;
import io.ninepoint.text.Text;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.narayana.jta.QuarkusTransactionException;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.scheduler.ScheduledExecution;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hibernate.JDBCException;
import org.hibernate.Session;
import org.hibernate.jdbc.ReturningWork;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The way into the database. Every change goes through {@code write}, and writes take turns, among all the servers that
 * share it: what a write has read stays true until it commits. Reads run side by side, as {@link ReadQueues} allows.
 */
@ApplicationScoped
public class Database {
    private static final Logger LOG = Logger.getLogger(Database.class);
    private static final int SQLITE_CONSTRAINT = 19;
    private static final String NOT_TEXT = "22021";
    private static final long RESERVE_MIB = 64;
    private static final Duration STALLED = Duration.ofSeconds(15);
    /** A failure that took longer was a time-out, and would only be waited for twice. */
    static final Duration PROMPT_FAILURE = Duration.ofSeconds(3);

    private final EntityManager entities;
    private final AgroalDataSource connections;
    private final Home home;
    private final Backend backend;
    private final ReadQueues queues;
    private final GroupCommit commits = new GroupCommit(this::transact);
    /** Only the writer's thread touches it. */
    private PreparedChanges prepared = new PreparedChanges();

    private volatile @Nullable Text trouble;
    /** The last write could get no connection. Reads then fail at once, and pages show what is in memory without a wait. */
    private volatile boolean unreachable;

    private volatile boolean closed;

    Database(EntityManager entities, AgroalDataSource connections, Home home, Backend backend, ReadQueues queues) {
        this.queues = queues;
        this.backend = backend;
        this.connections = connections;
        this.entities = entities;
        this.home = home;
    }

    /**
     * Does the work in a transaction on the writer's thread, and returns once it is durable. If it throws, nothing of it
     * is kept and the exception comes out here. A write inside a write joins it.
     *
     * <p>The work is done again if another write in its group fails. So it should be short, make its entities inside
     * itself, and change nothing but the database. It has no request context.
     */
    public <T> T write(Supplier<T> work) {
        return commits.submit(flushed(work));
    }

    /**
     * As {@link #write(Runnable)}, for a run's own record. An interrupt ends the wait, so that a database which hangs cannot
     * keep a stopped panel powered.
     *
     * @param unhurried if no instrument waits on it. On a busy line it then waits a moment to share a commit
     */
    void writeInterruptibly(Runnable work, boolean unhurried) {
        commits.submitInterruptibly(
                flushed(() -> {
                    work.run();
                    return true;
                }),
                unhurried);
    }

    private <T> Supplier<T> flushed(Supplier<T> work) {
        return () -> {
            T result = work.get();
            entities.flush();
            return result;
        };
    }

    /** Plain SQL, which costs a fraction of an entity's change. It joins the write that it is called in, and gives the number of rows changed. */
    public int change(String sql, List<?> values) {
        return commits.submit(() ->
                entities.unwrap(Session.class).doReturningWork(connection -> prepared.change(connection, sql, values)));
    }

    /** A transaction that lost its connection before its commit has left nothing, and is done once more on another. */
    private void transact(Runnable work) {
        for (boolean first = true; ; first = false) {
            long began = System.nanoTime();
            AtomicBoolean committing = new AtomicBoolean();
            try {
                QuarkusTransaction.requiringNew().run(() -> {
                    inTurn(work);
                    committing.set(true);
                });
                unreachable = false;
                return;
            } catch (RuntimeException failure) {
                requireOpen();
                Optional<SQLException> cause = sqlCause(failure);
                unreachable &= cause.filter(backend::isUnreachable).isPresent();
                if (!cause.map(backend::isFailing).orElse(failure instanceof QuarkusTransactionException)) {
                    throw refusal(failure);
                }
                if (!first
                        || committing.get()
                        || System.nanoTime() - began > PROMPT_FAILURE.toNanos()
                        || backend instanceof Backend.Embedded) {
                    if (committing.get() && cause.isPresent()) {
                        throw failing("database_unwritable", cause.get());
                    }
                    unreachable = cause.filter(backend::isUnreachable).isPresent();
                    throw failing(
                            "database_unwritable",
                            cause.map(SQLException::getMessage)
                                    .map(Text::literal)
                                    .orElse(Text.of("database_commit_failed")));
                }
            }
        }
    }

    private void inTurn(Runnable work) {
        entities.unwrap(Session.class).doWork(connection -> {
            try (Statement statement = connection.createStatement()) {
                statement.execute(backend.writersTurn());
            }
        });
        // After a failure, the pool closes what is left open.
        prepared = new PreparedChanges();
        work.run();
        entities.unwrap(Session.class).doWork(connection -> prepared.close());
    }

    /** One lost connection says nothing of the database. The next write finds out, within seconds. */
    private Unavailable failing(String key, SQLException cause) {
        return backend.isUnreachable(cause)
                ? unavailable(Text.of(key, cause.getMessage()))
                : failing(key, Text.literal(String.valueOf(cause.getMessage())));
    }

    /** For a statement that met failing storage. No new work is taken on until a write succeeds. */
    private Unavailable failing(String key, Text why) {
        // A connection may be dead, or SQLite may have rolled back behind its driver's back, which would then commit
        // statement by statement.
        connections.flush(AgroalDataSource.FlushMode.GRACEFUL);
        Text what = Text.of(key, why);
        report(what);
        return unavailable(what);
    }

    /** As {@link #write(Supplier)}, with no result. */
    public void write(Runnable work) {
        write(() -> {
            work.run();
            return true;
        });
    }

    /** Runs queries on the calling thread, which may be any thread that can block. */
    public <T> T read(Supplier<T> queries) {
        if (isInTransaction()) {
            return joined(queries);
        }
        try (ReadQueues.Turn ignored = turn()) {
            return joined(queues.timeLimit()
                    .<Supplier<T>>map(limit -> () -> within(limit, queries))
                    .orElse(queries));
        }
    }

    /** Work on a connection of the pool, where each statement commits by itself. Inside a read or a write, it is part of that. */
    public <T> T connected(ReturningWork<T> work) {
        try (ReadQueues.Turn ignored = isInTransaction() ? () -> {} : turn();
                Connection connection = connections.getConnection()) {
            return work.execute(connection);
        } catch (SQLException e) {
            if (backend.isOverTime(e)) {
                throw queues.overTime();
            }
            // The transaction around it decides, as a write may be done again.
            throw isInTransaction() ? new JDBCException("a statement failed", e) : failing("database_unreachable", e);
        }
    }

    private static boolean isInTransaction() {
        return QuarkusTransaction.getStatus() != Status.STATUS_NO_TRANSACTION;
    }

    private ReadQueues.Turn turn() {
        if (unreachable) {
            requireWorking();
        }
        return queues.take(trouble().isPresent())
                .orElseThrow(() -> failing("database_unreadable", Text.of("database_connections_waiting")));
    }

    private <T> T within(Duration time, Supplier<T> queries) {
        return entities.unwrap(Session.class).doReturningWork(connection -> {
            try (Backend.TimeLimit ignored = backend.limit(connection, time)) {
                return queries.get();
            }
        });
    }

    private <T> T joined(Supplier<T> queries) {
        boolean outermost = !isInTransaction();
        try {
            return QuarkusTransaction.joiningExisting().call(queries::get);
        } catch (RuntimeException failure) {
            requireOpen();
            Optional<SQLException> cause = sqlCause(failure);
            if (cause.filter(backend::isOverTime).isPresent()) {
                throw queues.overTime();
            }
            throw cause.filter(found -> outermost && backend.isFailing(found))
                    .<RuntimeException>map(found -> failing("database_unreadable", found))
                    .orElseGet(() -> refusal(failure));
        }
    }

    /** Why no new work should be taken on. */
    public Optional<Text> trouble() {
        return commits.busyFor().compareTo(STALLED) > 0
                ? Optional.of(Text.of("database_stalled", STALLED))
                : Optional.ofNullable(trouble);
    }

    /** For scheduled work that could only fail while there is {@link #trouble()}. */
    @Singleton
    public static final class WhileFailing implements Scheduled.SkipPredicate {
        private final Database database;

        WhileFailing(Database database) {
            this.database = database;
        }

        @Override
        public boolean test(ScheduledExecution due) {
            return database.trouble().isPresent();
        }
    }

    /** Throws {@link Unavailable} while there is {@link #trouble()}. */
    public void requireWorking() {
        trouble().ifPresent(what -> {
            throw unavailable(what);
        });
    }

    /** Whether a write failed by breaking a constraint, such as a unique index. */
    public static boolean brokeConstraint(RuntimeException failure) {
        return sqlCause(failure).filter(Database::isConstraint).isPresent();
    }

    /** The last of the disk is kept for the runs under way. */
    @ScheduledJob
    @Scheduled(every = "3s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void probe() {
        try {
            write(() -> entities.createNativeQuery("update heartbeat set beat_at = ?1")
                    .setParameter(1, System.currentTimeMillis())
                    .executeUpdate());
            boolean full = Files.getFileStore(home.root()).getUsableSpace() < RESERVE_MIB << 20;
            report(full ? Text.of("database_disk_full", RESERVE_MIB) : null);
        } catch (IOException e) {
            report(Text.of("database_directory_inaccessible", e));
        }
    }

    private synchronized void report(@Nullable Text now) {
        if (now != null && trouble == null) {
            LOG.error("No new runs are accepted: " + now);
        } else if (now == null && trouble != null) {
            LOG.info("The database can be written again");
        }
        trouble = now;
    }

    /** From here on, a request or a run that is still under way finds the connections closed under it. */
    void close(@Observes @Priority(Integer.MAX_VALUE) ShutdownEvent last) {
        closed = true;
        commits.close();
    }

    private void requireOpen() {
        if (closed) {
            throw Unavailable.shuttingDown();
        }
    }

    private Unavailable unavailable(Text what) {
        return new Unavailable(what, backend.remedy());
    }

    /** PostgreSQL's text holds every character but one. */
    private static RuntimeException refusal(RuntimeException failure) {
        return sqlCause(failure)
                        .filter(cause -> NOT_TEXT.equals(cause.getSQLState()))
                        .isPresent()
                ? new BadInput("the text contains a null character", "Retype it")
                : failure;
    }

    private static Optional<SQLException> sqlCause(Throwable failure) {
        if (failure instanceof SQLException found) {
            return Optional.of(found);
        }
        return Stream.concat(Stream.ofNullable(failure.getCause()), Stream.of(failure.getSuppressed()))
                .flatMap(each -> sqlCause(each).stream())
                .findFirst();
    }

    private static boolean isConstraint(SQLException failure) {
        return failure.getErrorCode() == SQLITE_CONSTRAINT
                || String.valueOf(failure.getSQLState()).startsWith("23");
    }
}
