package io.ninepoint.web.floor;

import static java.util.Objects.requireNonNullElse;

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
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sends live pages their views. Each is rendered once for all who watch it, when its station has changed. */
@Singleton
class LiveFeeds {
    private static final long TICK_MILLIS = 50;
    private static final int TICKS_BETWEEN_STATION_VIEWS = 2;
    private static final int TICKS_BETWEEN_LINE_VIEWS = 4;
    /** Time left counts down with no change being announced. */
    private static final int TICKS_A_REFRESH = 20;
    /** Then the page connects anew, which checks that its viewer is still signed in. */
    private static final int TICKS_A_STREAM = 1200;

    private final Sse sse;
    private final Line.Subscription subscription;
    private final ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "live-pages");
        thread.setDaemon(true);
        return thread;
    });
    private final Set<String> changed = ConcurrentHashMap.newKeySet();
    private final Queue<Watcher> arriving = new ConcurrentLinkedQueue<>();
    /** Only the ticker's thread touches these. */
    private final Map<String, Feed> feeds = new HashMap<>();

    private long ticks;

    private static final class Watcher {
        private final Feed wanted;
        private final MultiEmitter<? super OutboundSseEvent> out;
        private String has = "";
        private long since;

        Watcher(Feed wanted, MultiEmitter<? super OutboundSseEvent> out) {
            this.wanted = wanted;
            this.out = out;
        }
    }

    private static final class Feed {
        private final String topic;
        private final @Nullable String station;
        private final Supplier<String> view;
        private final List<Watcher> watchers = new ArrayList<>();
        private boolean stale;
        private long restsUntil;
        private long refreshAt;

        Feed(String topic, @Nullable String station, Supplier<String> view) {
            this.topic = topic;
            this.station = station;
            this.view = view;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A tick catches its own failures.
    LiveFeeds(Sse sse, Line line) {
        this.sse = sse;
        subscription = line.subscribe(change -> changed.add(change.station()));
        ticker.scheduleWithFixedDelay(this::tick, 0, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    /**
     * @param station the one that the view shows; absent if it shows them all
     * @param view the same for everyone who names this topic
     */
    Multi<OutboundSseEvent> watch(String topic, @Nullable String station, Supplier<String> view) {
        return Multi.createFrom().emitter(out -> arriving.add(new Watcher(new Feed(topic, station, view), out)));
    }

    @PreDestroy
    void close() {
        subscription.close();
        ticker.shutdownNow();
    }

    private void tick() {
        ticks++;
        Set<String> stations = Set.copyOf(changed);
        stations.forEach(changed::remove);
        for (Watcher watcher = arriving.poll(); watcher != null; watcher = arriving.poll()) {
            Feed feed = requireNonNullElse(feeds.putIfAbsent(watcher.wanted.topic, watcher.wanted), watcher.wanted);
            watcher.since = ticks;
            feed.watchers.add(watcher);
            feed.stale = true;
        }
        feeds.values().forEach(feed -> feed.watchers.removeIf(watcher -> watcher.out.isCancelled()));
        feeds.values().removeIf(feed -> feed.watchers.isEmpty());
        for (Feed feed : feeds.values()) {
            feed.stale |= feed.station == null ? !stations.isEmpty() : stations.contains(feed.station);
            boolean refresh = ticks >= feed.refreshAt;
            if (refresh || (feed.stale && ticks >= feed.restsUntil)) {
                render(feed, refresh);
            }
        }
    }

    private void render(Feed feed, boolean refresh) {
        feed.stale = false;
        feed.restsUntil = ticks + (feed.station == null ? TICKS_BETWEEN_LINE_VIEWS : TICKS_BETWEEN_STATION_VIEWS);
        feed.refreshAt = refresh ? ticks + TICKS_A_REFRESH : feed.refreshAt;
        try {
            String html = feed.view
                    .get()
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .collect(Collectors.joining(" "));
            feed.watchers.forEach(watcher -> send(watcher, html, refresh));
        } catch (RuntimeException e) {
            // With no heartbeat either, its pages say that they are stale.
            if (!(e instanceof NotFound)) {
                Log.errorf(e, "The live view %s cannot be rendered", feed.topic);
            }
            feed.watchers.forEach(watcher -> watcher.out.complete());
            feed.watchers.clear();
        }
    }

    /** Nothing queues for a slow viewer: it gets the newest view once it is ready for one. */
    private void send(Watcher watcher, String html, boolean beat) {
        if (ticks - watcher.since > TICKS_A_STREAM) {
            watcher.out.emit(sse.newEvent("renew", "."));
            watcher.out.complete();
        } else if (watcher.out.requested() > 0 && !html.equals(watcher.has)) {
            watcher.has = html;
            watcher.out.emit(sse.newEvent("view", html));
        } else if (watcher.out.requested() > 0 && beat) {
            watcher.out.emit(sse.newEvent("beat", "."));
        }
    }
}
