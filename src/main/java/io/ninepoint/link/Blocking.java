package io.ninepoint.link;

import io.ninepoint.time.Cancelled;
import io.ninepoint.time.Daemons;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** Runs calls that may never return on threads that can be left behind, so that the caller keeps its deadline. */
final class Blocking {
    private static final Executor THREADS = Executors.newCachedThreadPool(job -> daemon("calls", job));

    private Blocking() {}

    /** Runs its calls in order. A call that hangs holds up no other worker's. */
    @SuppressWarnings("FutureReturnValueIgnored") // A call reports through its own result.
    static Executor worker() {
        AtomicReference<CompletableFuture<Void>> last = new AtomicReference<>(CompletableFuture.completedFuture(null));
        return job -> {
            CompletableFuture<Void> done = new CompletableFuture<>();
            last.getAndSet(done).thenRunAsync(job, THREADS).whenComplete((nothing, failure) -> done.complete(null));
        };
    }

    static Thread daemon(String port, Runnable job) {
        return Daemons.named("port " + port).newThread(job);
    }

    /** A port that opens after its caller has left is closed again. */
    static Transport open(String port, Duration limit, Callable<Transport> opener) {
        CompletableFuture<Transport> opened = new CompletableFuture<>();
        daemon(port, () -> run(opener, opened, Transport::close)).start();
        try {
            return await(port, "opening", opened, limit);
        } catch (Cancelled | FailedAttempt e) {
            if (!opened.isCompletedExceptionally()) {
                opened.join().close();
            }
            throw e;
        }
    }

    static <T> T call(Executor worker, String port, String doing, Duration limit, Callable<T> call) {
        CompletableFuture<T> result = new CompletableFuture<>();
        worker.execute(() -> run(call, result, unwanted -> {}));
        return await(port, doing, result, limit);
    }

    private static <T> void run(Callable<T> call, CompletableFuture<T> result, Consumer<T> ifUnwanted) {
        if (result.isDone()) {
            return;
        }
        try {
            T value = call.call();
            if (!result.complete(value)) {
                ifUnwanted.accept(value);
            }
        } catch (LinkageError e) {
            result.completeExceptionally(PortFaults.noLibrary(e));
        } catch (Exception e) {
            result.completeExceptionally(e);
        }
    }

    private static <T> T await(String port, String doing, CompletableFuture<T> result, Duration limit) {
        try {
            return result.get(limit.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            result.cancel(false);
            throw new Cancelled();
        } catch (TimeoutException e) {
            result.cancel(false);
            throw PortFaults.stuck(port, doing);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof FailedAttempt known ? known : PortFaults.lost(port);
        }
    }
}
