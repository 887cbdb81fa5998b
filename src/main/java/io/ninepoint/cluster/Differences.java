package io.ninepoint.cluster;

import io.ninepoint.store.ScheduledJob;
import io.ninepoint.store.StoredJson;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The settings in which another running server differs from this one. */
@Singleton
public final class Differences {
    private static final Logger LOG = Logger.getLogger(Differences.class);

    private final Membership membership;
    private final Statements statements;
    private final CommonSettings settings;
    private volatile List<Difference> found = List.of();

    /** A value that may hold a secret is given as its checksum. */
    public record Difference(String setting, String here, String server, String there) {}

    private record Other(
            String epoch, String server, @Nullable String settings) {}

    Differences(Membership membership, Statements statements, CommonSettings settings) {
        this.membership = membership;
        this.statements = statements;
        this.settings = settings;
    }

    public List<Difference> all() {
        return found;
    }

    public Set<String> settingsCompared() {
        return settings.own().byName().keySet();
    }

    @ScheduledJob
    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void compare() {
        if (!membership.isShared()) {
            return;
        }
        List<Difference> now = statements
                .list(
                        "select id, server, settings from server_epoch where server <> ? order by server",
                        row -> new Other(row.getString(1), row.getString(2), row.getString(3)),
                        membership.name())
                .stream()
                .filter(other -> !membership.isSilent(other.epoch()))
                .flatMap(other -> between(settings.own(), other.server(), other.settings()).stream())
                .distinct()
                .toList();
        now.stream()
                .filter(each -> !found.contains(each))
                .forEach(each -> LOG.warnf(
                        "The server %s differs in %s: %s there, %s here. Use the same value on every server.",
                        each.server(), each.setting(), each.there(), each.here()));
        found = now;
    }

    /** Release 0.1.0 publishes no settings. A setting that only one release has is left out. */
    static List<Difference> between(CommonSettings.Values own, String server, @Nullable String published) {
        Map<String, String> theirs = published == null
                ? Map.of(CommonSettings.RELEASE, "an earlier one")
                : StoredJson.read(published, CommonSettings.Values.class).byName();
        List<Difference> differences = new ArrayList<>();
        own.byName().forEach((setting, here) -> {
            String there = theirs.getOrDefault(setting, here);
            if (!there.equals(here)) {
                differences.add(new Difference(setting, here, server, there));
            }
        });
        return differences;
    }
}
