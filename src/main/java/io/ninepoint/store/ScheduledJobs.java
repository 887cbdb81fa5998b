package io.ninepoint.store;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Ends every {@link ScheduledJob} before the database closes. The scheduler itself goes on until after that. */
@Singleton
final class ScheduledJobs {
    private static final Logger LOG = Logger.getLogger(ScheduledJobs.class);
    private static final long LONGEST_WAIT_SECONDS = 3;

    private final ReadWriteLock running = new ReentrantReadWriteLock();
    private volatile boolean closing;

    @ScheduledJob
    @Interceptor
    @Priority(Interceptor.Priority.APPLICATION)
    static final class JobInterceptor {
        private final ScheduledJobs jobs;

        JobInterceptor(ScheduledJobs jobs) {
            this.jobs = jobs;
        }

        @AroundInvoke
        @Nullable
        Object around(InvocationContext call) throws Exception {
            jobs.run(call::proceed);
            return null;
        }
    }

    void run(Callable<?> job) throws Exception {
        running.readLock().lock();
        try {
            if (!closing) {
                job.call();
            }
        } catch (RuntimeException failure) {
            // The database reports its own trouble, once.
            if (!closing && !(failure instanceof Unavailable)) {
                throw failure;
            }
            LOG.debug("Scheduled work was interrupted", failure);
        } finally {
            running.readLock().unlock();
        }
    }

    void refuseMore(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) ShutdownEvent first) {
        closing = true;
    }

    /** After the panels have been made safe, which must not wait for it. */
    void awaitRunningJobs(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) ShutdownEvent last)
            throws InterruptedException {
        if (running.writeLock().tryLock(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)) {
            running.writeLock().unlock();
        }
    }
}
