package io.ninepoint.store;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One thread that commits everything waiting in one transaction, so that many writers share the cost of a sync. */
final class GroupCommit implements AutoCloseable {
    private static final int LARGEST_GROUP = 256;

    private final BlockingQueue<Item<?>> queue = new LinkedBlockingQueue<>();
    private final Consumer<Runnable> transaction;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(this::newThread);
    private volatile @Nullable Thread thread;

    /** @param transaction runs its argument and commits, or rolls back and throws; {@link Unavailable} if no work could succeed */
    GroupCommit(Consumer<Runnable> transaction) {
        this.transaction = transaction;
    }

    private Thread newThread(Runnable work) {
        Thread made = new Thread(work, "database-writer");
        made.setDaemon(true);
        thread = made;
        return made;
    }

    /** Returns once the work is committed. An interrupt does not end the wait, as the caller must know the outcome. */
    <T> T submit(Supplier<T> work) {
        if (Thread.currentThread().equals(thread)) {
            return work.get();
        }
        Item<T> item = new Item<>(work);
        queue.add(item);
        writer.execute(this::commitWaiting);
        try {
            return item.outcome.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    int waiting() {
        return queue.size();
    }

    private void commitWaiting() {
        List<Item<?>> group = new ArrayList<>();
        if (queue.drainTo(group, LARGEST_GROUP) > 0) {
            commit(group);
        }
    }

    /** A group that fails is done again in halves, until whatever fails is alone. */
    private void commit(List<Item<?>> group) {
        try {
            transaction.accept(() -> group.forEach(Item::perform));
            group.forEach(Item::acknowledge);
        } catch (RuntimeException | Error failure) {
            if (group.size() == 1 || failure instanceof Unavailable) {
 group.forEach(item -> item.outcome.completeExceptionally(failure));
            } else {
                commit(group.subList(0, group.size() / 2));
                commit(group.subList(group.size() / 2, group.size()));
            }
        }
    }

    @Override
    public void close() {
        writer.shutdown();
    }

    private static final class Item<T> {
        final Supplier<T> work;
        final CompletableFuture<T> outcome = new CompletableFuture<>();
        @Nullable T result;

        Item(Supplier<T> work) {
            this.work = work;
        }

        void perform() {
            result = work.get();
        }

        void acknowledge() {
            outcome.complete(result);
        }
    }
}
