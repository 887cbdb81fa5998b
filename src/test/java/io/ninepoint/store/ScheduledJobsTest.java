package io.ninepoint.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.ninepoint.text.Text;
import io.quarkus.runtime.ShutdownEvent;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class ScheduledJobsTest {
    private final ScheduledJobs jobs = new ScheduledJobs();
    private final List<String> happened = new CopyOnWriteArrayList<>();

    @Test
    void noneBeginsOnceTheShutdownHas() throws Exception {
        jobs.run(() -> happened.add("before"));
        jobs.refuseMore(new ShutdownEvent());
        jobs.run(() -> happened.add("after"));

        assertThat(happened).containsExactly("before");
    }

    @Test
    void theShutdownWaitsForOneThatIsUnderWayAndHearsNothingOfItsFailure() throws Exception {
        CompletableFuture<Void> mayEnd = new CompletableFuture<>();
        FutureTask<Boolean> job = new FutureTask<>(() -> {
            jobs.run(() -> {
                happened.add("begun");
                mayEnd.join();
                happened.add("ended");
                throw new IllegalStateException("closed");
            });
            return true;
        });
        new Thread(job).start();
        await().until(() -> !happened.isEmpty());

        Thread shutdown = new Thread(new FutureTask<>(() -> {
            jobs.refuseMore(new ShutdownEvent());
            jobs.awaitRunningJobs(new ShutdownEvent());
            return happened.add("shut down");
        }));
        shutdown.start();
        await().until(() -> shutdown.getState() == Thread.State.TIMED_WAITING);
        mayEnd.complete(null);
        shutdown.join();

        assertThat(job.get()).isTrue();
        assertThat(happened).containsExactly("begun", "ended", "shut down");
    }

    @Test
    void aFailingDatabaseIsNotReportedAgainButAFaultInTheWorkIs() throws Exception {
        jobs.run(() -> {
            throw new Unavailable(Text.literal("the disk is full"), Text.literal("Free some"));
        });

        assertThatThrownBy(() -> jobs.run(() -> {
                    throw new IllegalStateException("a fault");
                }))
                .hasMessage("a fault");
    }
}
