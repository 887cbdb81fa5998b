package io.ninepoint.web.records;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.engine.RunState;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.quality.Selection;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.store.RunSearch;
import io.ninepoint.store.SerialIndex;
import io.ninepoint.web.Formats;
import io.ninepoint.web.Messages;
import io.ninepoint.web.Outcome;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The search form. Days are the server's, and both ends are included. */
public record RunFilter(
        @RestQuery String serial,
        @RestQuery String lot,
        @RestQuery String panel,
        @RestQuery String station,
        @RestQuery String verdict,
        @RestQuery String from,
        @RestQuery String to) {
    static final List<Outcome> VERDICTS =
            List.of(Outcome.PASS, Outcome.FAIL, Outcome.INCOMPLETE, Outcome.STOPPED, Outcome.FAULT);

    /** A field that the address leaves out is empty. */
    public RunFilter {
        serial = requireNonNullElse(serial, "");
        lot = requireNonNullElse(lot, "");
        panel = requireNonNullElse(panel, "");
        station = requireNonNullElse(station, "");
        verdict = requireNonNullElse(verdict, "");
        from = requireNonNullElse(from, "");
        to = requireNonNullElse(to, "");
    }

    RunSearch search(SerialIndex serials) {
        RunSearch search = new RunSearch()
                .serials(serial.isBlank() ? null : serials.containing(serial))
                .lot(lot)
                .panel(panel)
                .station(station)
                .from(startOf(from, 0))
                .before(startOf(to, 1));
        return switch (verdict) {
            case "" -> search;
            case "PASS", "FAIL" -> search.verdict(Verdict.valueOf(verdict));
            case "INCOMPLETE" -> search.verdict(Verdict.INCOMPLETE).state(RunState.FINISHED);
            case "STOPPED" -> search.state(RunState.STOPPED);
            case "FAULT" -> search.state(RunState.ERROR);
            default ->
                throw new BadInput(
                        Messages.text("search_not_a_verdict", Words.quote(verdict)),
                        Messages.text("search_not_a_verdict_help"));
        };
    }

    /** What is filled in, as a query; empty if nothing is. */
    public String query() {
        return new TreeMap<>(Map.of(
                        "serial", serial, "lot", lot, "panel", panel, "station", station, "verdict", verdict, "from",
                        from, "to", to))
                .entrySet().stream()
                        .filter(field -> !field.getValue().isBlank())
                        .map(field -> field.getKey() + "=" + Formats.inUrl(field.getValue()))
                        .collect(Collectors.joining("&"));
    }

    private static @Nullable Instant startOf(String day, int later) {
        return Selection.day(day)
                .map(given -> Selection.startOf(given.plusDays(later)))
                .orElse(null);
    }
}
