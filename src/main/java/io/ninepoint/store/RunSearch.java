package io.ninepoint.store;

import io.ninepoint.engine.RunState;
import io.ninepoint.scoring.Verdict;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which runs are wanted. Every condition is exact, and one that is null or empty is left out. */
public final class RunSearch {
    private final List<String> conditions = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();

    public RunSearch serial(@Nullable String serial) {
        return and("r.serial =", serial);
    }

    public RunSearch lot(@Nullable String lot) {
        return and("r.lot =", lot);
    }

    public RunSearch panel(@Nullable String model) {
        return and("r.panel =", model);
    }

    public RunSearch recipe(@Nullable String recipe) {
        return and("r.recipe =", recipe);
    }

    public RunSearch station(@Nullable String station) {
        return and("r.station =", station);
    }

    public RunSearch slot(@Nullable String slot) {
        return and("r.slot =", slot);
    }

    public RunSearch campaign(@Nullable String campaign) {
        return and("r.campaign =", campaign);
    }

    public RunSearch verdict(@Nullable Verdict verdict) {
        return and("r.verdict =", verdict);
    }

    public RunSearch state(@Nullable RunState state) {
        return and("r.state =", state);
    }

    public RunSearch reference(boolean reference) {
        return and("r.reference =", reference);
    }

    /** Started at or after this. */
    public RunSearch from(@Nullable Instant from) {
        return and("r.startedAt >=", from == null ? null : from.toEpochMilli());
    }

    /** Started before this. */
    public RunSearch before(@Nullable Instant before) {
        return and("r.startedAt <", before == null ? null : before.toEpochMilli());
    }

    private RunSearch and(String comparison, @Nullable Object value) {
        Object wanted = value instanceof String text ? text.strip() : value;
        if (wanted != null && !wanted.equals("")) {
            values.add(wanted);
            conditions.add(comparison + " ?" + values.size());
        }
        return this;
    }

    /** An HQL condition on {@code RunRow r}, with numbered parameters. */
    public String condition() {
        return conditions.isEmpty() ? "1 = 1" : String.join(" and ", conditions);
    }

    public Object[] parameters() {
        return values.toArray();
    }
}
