package io.ninepoint.store;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The way into the database. SQLite has one writer, so every change goes through {@code write}; reads run side by side. */
@ApplicationScoped
public class Database {
    private static final Logger LOG = Logger.getLogger(Database.class);
    private static final int SQLITE_CONSTRAINT = 19;
    private static final long RESERVE_MIB = 64;

    private final EntityManager entities;
    private final Home home;
    private final GroupCommit commits = new GroupCommit(work -> QuarkusTransaction.requiringNew().run(work));
    private volatile @Nullable String trouble;

    Database(EntityManager entities, Home home) {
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
        try {
            return commits.submit(() -> {
                T result = work.get();
                entities.flush();
                return result;
            });
        } catch (RuntimeException failure) {
            Optional<SQLException> cause = sqlCause(failure).filter(each -> !isConstraint(each));
            if (cause.isEmpty()) {
                throw failure;
            }
            String what = "the database cannot be written (" + cause.get().getMessage() + ")";
            report(what);
            throw unavailable(what);
        }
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
        return QuarkusTransaction.joiningExisting().call(queries::get);
    }

    /** Why no new work should be taken on. */
    public Optional<String> trouble() {
        return Optional.ofNullable(trouble);
    }

    /** Throws {@link Unavailable} while there is {@link #trouble()}. */
    public void requireSound() {
        trouble().ifPresent(what -> {
            throw unavailable(what);
        });
    }

    /** Whether a write failed by breaking a constraint, such as a unique index. */
    public static boolean brokeConstraint(RuntimeException failure) {
        return sqlCause(failure).filter(Database::isConstraint).isPresent();
    }

    /** The last of the disk is kept for the runs under way. */
    @Scheduled(every = "3s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void probe() {
        try {
            write(() -> entities.createNativeQuery("update heartbeat set beat_at = ?1").setParameter(1, System.currentTimeMillis()).executeUpdate());
            boolean full = Files.getFileStore(home.root()).getUsableSpace() < RESERVE_MIB << 20;
            report(full ? "the home's disk has less than " + RESERVE_MIB + " MiB free" : null);
        } catch (Unavailable reported) {
            LOG.debug(reported.getMessage());
        } catch (IOException e) {
            report("the home cannot be reached (" + e + ")");
        }
    }

    private synchronized void report(@Nullable String now) {
        if (now != null && trouble == null) {
            LOG.error("No new runs are taken: " + now);
        } else if (now == null && trouble != null) {
            LOG.info("The database can be written again");
        }
        trouble = now;
    }

    @PreDestroy
    void close() {
        commits.close();
    }

    private static Unavailable unavailable(String what) {
        return new Unavailable(what, "Check the disk that holds the server's home");
    }

    private static Optional<SQLException> sqlCause(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(SQLException.class::isInstance)
                .map(SQLException.class::cast)
                .findFirst();
    }

    private static boolean isConstraint(SQLException failure) {
        return failure.getErrorCode() == SQLITE_CONSTRAINT || String.valueOf(failure.getSQLState()).startsWith("23");
    }
}
