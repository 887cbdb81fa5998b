package io.ninepoint.web.floor;

import static java.util.Objects.requireNonNull;

import io.ninepoint.line.Line;
import io.ninepoint.line.NotFound;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.subscription.MultiEmitter;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Sends live pages their views. Each is rendered once for all who watch it, and at most five times a second. */
@Singleton
class LiveFeeds {
    private static final long TICK_MILLIS = 200;
    /** Time left counts down with no change being announced. */
    private static final int TICKS_A_REFRESH = 5;
    /** Then the page connects anew, which checks that its viewer is still signed in. */
    private static final int TICKS_A_STREAM = 300;

    private final Sse sse;
    private final Line.Subscription subscription;
    private final ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "live-pages");
        thread.setDaemon(true);
        return thread;
    });
    private final AtomicBoolean changed = new AtomicBoolean();
    private final Queue<Watcher> arriving = new ConcurrentLinkedQueue<>();
    /** Only the ticker's thread touches these. */
    private final Map<String, Feed> feeds = new HashMap<>();
    private long ticks;

    private static final class Watcher {
        private final String topic;
        private final Supplier<String> view;
        private final MultiEmitter<? super OutboundSseEvent> out;
        private String has = "";
        private long since;

        Watcher(String topic, Supplier<String> view, MultiEmitter<? super OutboundSseEvent> out) {
            this.topic = topic;
            this.view = view;
            this.out = out;
        }
    }

    private record Feed(Supplier<String> view, List<Watcher> watchers) {}

    @SuppressWarnings("FutureReturnValueIgnored") // A tick catches its own failures.
    LiveFeeds(Sse sse, Line line) {
        this.sse = sse;
        subscription = line.subscribe(change -> changed.set(true));
        ticker.scheduleWithFixedDelay(this::tick, 0, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** @param view the same for everyone who names this topic */
    Multi<OutboundSseEvent> watch(String topic, Supplier<String> view) {
        return Multi.createFrom().emitter(out -> arriving.add(new Watcher(topic, view, out)));
    }

    @PreDestroy
    void close() {
        subscription.close();
        ticker.shutdownNow();
    }

    private void tick() {
        boolean refresh = ++ticks % TICKS_A_REFRESH == 0;
        boolean due = changed.getAndSet(false) || refresh || !arriving.isEmpty();
        for (Watcher watcher = arriving.poll(); watcher != null; watcher = arriving.poll()) {
            watcher.since = ticks;
            feeds.putIfAbsent(watcher.topic, new Feed(watcher.view, new ArrayList<>()));
            requireNonNull(feeds.get(watcher.topic)).watchers().add(watcher);
        }
        feeds.values().forEach(feed -> feed.watchers().removeIf(watcher -> watcher.out.isCancelled()));
        feeds.values().removeIf(feed -> feed.watchers().isEmpty());
        if (due) {
            feeds.forEach((topic, feed) -> {
                try {
                    String html = feed.view().get();
                    feed.watchers().forEach(watcher -> send(watcher, html, refresh));
                } catch (RuntimeException e) {
                    // With no heartbeat either, its pages say that they are stale.
                    if (!(e instanceof NotFound)) {
                        Log.errorf(e, "The live view %s cannot be rendered", topic);
                    }
                    feed.watchers().forEach(watcher -> watcher.out.complete());
                    feed.watchers().clear();
                }
            });
        }
    }

    /** Nothing queues for a slow viewer: it gets the newest view once it is ready for one. */
    private void send(Watcher watcher, String html, boolean beat) {
        if (ticks - watcher.since > TICKS_A_STREAM) {
            watcher.out.emit(sse.newEvent("renew", "."));
            watcher.out.complete();
        } else if (watcher.out.requested() > 0 && !html.equals(watcher.has)) {
            watcher.has = html;
            watcher.out.emit(sse.newEvent("view", html.replaceAll("\\s*[\\r\\n]\\s*", " ")));
        } else if (watcher.out.requested() > 0 && beat) {
            watcher.out.emit(sse.newEvent("beat", "."));
        }
    }
}
