package io.ninepoint.store;

import io.agroal.api.AgroalDataSource;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.narayana.jta.QuarkusTransactionException;
import io.quarkus.scheduler.Scheduled;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The way into the database. SQLite has one writer, so every change goes through {@code write}; reads run side by side. */
@ApplicationScoped
public class Database {
    private static final Logger LOG = Logger.getLogger(Database.class);
    private static final int SQLITE_CONSTRAINT = 19;
    /** Busy, locked, out of memory, read-only, I/O error, corrupt, full, cannot open, not a database. */
    private static final Set<Integer> SQLITE_STORAGE = Set.of(5, 6, 7, 8, 10, 11, 13, 14, 26);
    private static final long RESERVE_MIB = 64;

    private final EntityManager entities;
    private final AgroalDataSource connections;
    private final Home home;
    private final GroupCommit commits = new GroupCommit(this::transact);
    private volatile @Nullable String trouble;

    Database(EntityManager entities, AgroalDataSource connections, Home home) {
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
        return commits.submit(() -> {
            T result = work.get();
            entities.flush();
            return result;
        });
    }

    private void transact(Runnable work) {
        try {
            QuarkusTransaction.requiringNew().run(() -> {
                // SQLite waits for another process's write only in a transaction that has not yet read.
                entities.createNativeQuery("update heartbeat set beat_at = 0 where id = 0").executeUpdate();
                work.run();
            });
        } catch (RuntimeException failure) {
            Optional<SQLException> cause = sqlCause(failure);
            if (!cause.map(Database::isStorage).orElse(failure instanceof QuarkusTransactionException)) {
                throw failure;
            }
            throw failing("written", cause.map(SQLException::getMessage).orElse("the commit failed"));
        }
    }

    private Unavailable failing(String how, @Nullable String why) {
        // SQLite may have rolled back behind its driver's back, which would then commit statement by statement.
        connections.flush(AgroalDataSource.FlushMode.GRACEFUL);
        String what = "the database cannot be " + how + " (" + why + ")";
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
        try {
            return QuarkusTransaction.joiningExisting().call(queries::get);
        } catch (RuntimeException failure) {
            throw sqlCause(failure).filter(Database::isStorage).<RuntimeException>map(cause -> failing("read", cause.getMessage())).orElse(failure);
        }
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
        if (failure instanceof SQLException found) {
            return Optional.of(found);
        }
        return Stream.concat(Stream.ofNullable(failure.getCause()), Stream.of(failure.getSuppressed())).flatMap(each -> sqlCause(each).stream()).findFirst();
    }

    /** The storage is at fault, not the statement. The states are SQL's own, which SQLite does not give. */
    private static boolean isStorage(SQLException failure) {
        return SQLITE_STORAGE.contains(failure.getErrorCode()) || String.valueOf(failure.getSQLState()).matches("(08|53|57|58).*");
    }

    private static boolean isConstraint(SQLException failure) {
        return failure.getErrorCode() == SQLITE_CONSTRAINT || String.valueOf(failure.getSQLState()).startsWith("23");
    }
}
