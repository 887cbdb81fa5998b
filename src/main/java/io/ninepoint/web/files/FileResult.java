package io.ninepoint.web.files;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Problem;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Readings;
import io.ninepoint.optics.Spot;
import io.ninepoint.optics.Transition;
import io.ninepoint.readers.DataFile;
import io.ninepoint.readers.SavedReadings;
import io.ninepoint.readers.Waveforms;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.scoring.Specification;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.web.Outcome;
import io.ninepoint.web.records.OpticalCharts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the page shows of a file.
 *
 * @param problems why it was refused; then nothing is judged, but a waveform is still drawn
 */
public record FileResult(
        List<Problem> problems,
        List<Problem> warnings,
        @Nullable BatchList batch,
        @Nullable Judged judged,
        List<WaveformChart> waveforms) {

    private static final int MOST_DRAWN = 2000;

    /** One panel's checks. */
    public record Judged(
            @Nullable String serial,
            Specification specification,
            List<CheckResult> checks,
            @Nullable OpticalCharts charts,
            List<Transition> transitions) {
        public Outcome outcome() {
            return Outcome.valueOf(Verdict.of(checks).name());
        }

        public List<CheckResult> failing() {
            return checks.stream().filter(CheckResult::failed).toList();
        }

        /** The checks that have a limit, and no value. */
        public List<CheckResult> missing() {
            return checks.stream()
                    .filter(check -> check.status() == CheckResult.Status.MISSING && check.hasLimit())
                    .toList();
        }

        public String limits() {
            InternalLimits internal = specification.internal();
            return internal == null ? "manufacturer" : "manufacturer and internal (" + internal.factory() + ")";
        }
    }

    static FileResult refused(BadInput refusal, List<WaveformChart> waveforms) {
        return new FileResult(refusal.problems(), List.of(), null, null, waveforms);
    }

    /** @param item the panel to show in full; by default the first of the worst */
    static FileResult ofReadings(
            Specification specification, SavedReadings saved, @Nullable Double floor, @Nullable Integer item) {
        List<SavedReadings.Panel> panels = saved.panels();
        BatchList batch = saved.batch()
                ? BatchList.of(panels.size(), index -> judged(specification, panels.get(index), floor, false), item)
                : null;
        Judged shown = judged(specification, panels.get(batch == null ? 0 : batch.shown()), floor, true);
        return new FileResult(List.of(), saved.warnings(), batch, shown, List.of());
    }

    static FileResult ofWaveforms(
            Specification specification, List<Supplier<DataFile>> files, @Nullable Integer channel) {
        Waveforms waveforms = new Waveforms(specification, channel);
        List<WaveformChart> charts = new ArrayList<>();
        files.forEach(file -> waveforms.add(file, (trace, timed) -> charts.add(WaveformChart.of(trace, timed))));
        try {
            Judged judged = new Judged(null, specification, List.of(waveforms.check()), null, waveforms.transitions());
            return new FileResult(List.of(), waveforms.warnings(), null, judged, charts);
        } catch (BadInput refusal) {
            return refused(refusal, charts);
        }
    }

    /** A chart has no room for the many thousand greys that a file may hold. */
    private static Readings thinned(Readings readings) {
        int every = 1 + readings.bySpot().size() / MOST_DRAWN;
        Map<Spot, Light> drawn = new LinkedHashMap<>();
        int greys = 0;
        for (Map.Entry<Spot, Light> each : readings.bySpot().entrySet()) {
            if (each.getKey().pattern().colour() != Pattern.Colour.GREY || greys++ % every == 0) {
                drawn.put(each.getKey(), each.getValue());
            }
        }
        return new Readings(drawn, readings.floor());
    }

    private static Judged judged(
            Specification specification, SavedReadings.Panel panel, @Nullable Double floor, boolean drawn) {
        Readings readings = panel.readings(floor);
        return new Judged(
                panel.serial(),
                specification,
                specification.scoreAll(readings),
                drawn ? OpticalCharts.of(thinned(readings), specification.panel()) : null,
                List.of());
    }
}
