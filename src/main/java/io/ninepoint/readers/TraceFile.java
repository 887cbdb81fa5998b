package io.ninepoint.readers;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Problem;
import io.ninepoint.input.Words;
import io.ninepoint.optics.Trace;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An oscilloscope's file: any preamble, then a column for each channel, with a column of time or a stated interval. */
public final class TraceFile {
    public static final int MAX_BYTES = 32 * 1024 * 1024;

    private static final int FEWEST_SAMPLES = 50;
    private static final int LONGEST_SECONDS = 60;
    /** Scopes write 9.9E+37 for a sample that is off the screen. */
    private static final double LARGEST = 1e12;
    /** Fewer than the shortest edge that is timed, so a gap cannot hide one. */
    private static final int LONGEST_GAP = 3;

    private static final double MOST_FILLED = 0.02;

    private final TraceLayout layout;
    private final int timeColumn;
    private final double[] times;
    private final double[] levels;
    private final int[] lines;
    private int size;

    /** @param warnings what was left out or filled in */
    public record Waveform(Trace trace, List<Problem> warnings) {}

    private TraceFile(TraceLayout layout) {
        this.layout = layout;
        timeColumn = layout.timeColumn();
        int most = layout.sheet().requireLimits(DataFile.MAX_LINES);
        times = new double[most];
        levels = new double[most];
        lines = new int[most];
    }

    /** @param channel which of the columns after the time holds the photodetector, from 1; needed if there are several */
    public static Waveform read(DataFile file, @Nullable Integer channel) {
        TraceLayout layout = TraceLayout.of(file)
                .orElseThrow(() -> new BadInput(
                        file.name(),
                        1,
                        file.isEmpty() ? "the file is empty" : "no line contains a time and a voltage",
                        "Save the waveform as CSV, with the samples beginning in its first 200 lines"));
        List<Integer> channels = layout.channels();
        if (channel == null ? channels.size() != 1 : channel < 1 || channel > channels.size()) {
            throw layout.refusal(
                    layout.firstLine(),
                    "the file contains " + channels.size() + (channels.size() == 1 ? " channel" : " channels"),
                    "Save only the photodetector's channel, or give its channel number, counted from 1");
        }
        return new TraceFile(layout).waveform(channels.get(channel == null ? 0 : channel - 1));
    }

    /** Whether it has columns of numbers, as a waveform does. */
    public static boolean isOne(DataFile file) {
        return TraceLayout.of(file).isPresent();
    }

    private Waveform waveform(int column) {
        readSamples(column);
        // A scope leaves empty what lies outside its memory.
        int first = 0;
        int end = size;
        while (first < end && Double.isNaN(levels[first])) {
            first++;
        }
        while (end > first && Double.isNaN(levels[end - 1])) {
            end--;
        }
        if (end - first < FEWEST_SAMPLES) {
            throw layout.refusal(
                    0, "the waveform has fewer than " + FEWEST_SAMPLES + " samples", "Save the whole waveform");
        }
        double interval = timeColumn >= 0
                ? secondsPerStep()
                : layout.statedInterval()
                        .orElseThrow(
                                () -> layout.refusal(
                                        layout.firstLine(),
                                        "the file has one column of numbers, and does not state the time between samples",
                                        "Save the waveform with its times, or put a line such as Sample Interval,0.0001 above it"));
        if (!(interval > 0 && interval * (end - first) <= LONGEST_SECONDS)) {
            throw layout.refusal(
                    layout.firstLine(),
                    "if the times are in seconds, the waveform's length is not between 0 and " + LONGEST_SECONDS + " s",
                    "Add the unit to the time column's heading, as in Time (ms)");
        }
        List<Problem> warnings = fillGaps(first, end);
        return new Waveform(
                new Trace(layout.sheet().file(), interval, Arrays.copyOfRange(levels, first, end)), warnings);
    }

    private void readSamples(int column) {
        int width = layout.width();
        Row footer = null;
        for (Row row : layout.sheet().linesFrom(layout.firstLine())) {
            String time = row.cell(timeColumn);
            String level = row.cell(column);
            // With no times, an empty line keeps a sample's place.
            if (row.cell(0).startsWith("# ") || (timeColumn >= 0 && time.isEmpty() && level.isEmpty())) {
                continue;
            }
            String lead = timeColumn >= 0 ? time : level;
            double leading = TraceLayout.valueOrNaN(lead);
            if (Double.isNaN(leading) && (timeColumn >= 0 || !TraceLayout.NO_SAMPLE.test(lead))) {
                footer = footer == null && !row.cell(0).startsWith("#") ? row : footer;
                continue;
            }
            if (footer != null && !lead.isEmpty()) {
                throw layout.refusal(
                        footer.line(),
                        Words.quote(String.join(" ", footer.cells())) + " appears between the samples",
                        "Keep one continuous waveform in a file");
            }
            if (row.cells().size() > width && TraceLayout.NUMBER.test(row.cell(width))) {
                throw layout.refusal(
                        row.line(),
                        "the line has more numbers than the others",
                        "With decimal commas, separate the columns by semicolons");
            }
            double value = timeColumn >= 0 ? TraceLayout.valueOrNaN(level) : leading;
            times[size] = timeColumn >= 0 ? sample(leading, time, row) : 0;
            levels[size] = Double.isNaN(value) && TraceLayout.NO_SAMPLE.test(level) ? value : sample(value, level, row);
            lines[size++] = row.line();
        }
    }

    private double sample(double value, String cell, Row row) {
        if (!(Math.abs(value) < LARGEST)) {
            throw layout.refusal(
                    row.line(),
                    Words.quote(cell) + " is not a valid sample",
                    "Keep the whole waveform on the scope's screen, and save it again");
        }
        return value;
    }

    /** Some scopes leave empty what is off the screen, so only short and rare gaps are bridged. */
    private List<Problem> fillGaps(int first, int end) {
        int filled = 0;
        int firstLine = 0;
        for (int i = first; i < end; i++) {
            int gap = 0;
            while (Double.isNaN(levels[i + gap])) {
                gap++;
            }
            filled += gap;
            firstLine = firstLine == 0 && gap > 0 ? lines[i] : firstLine;
            if (gap > LONGEST_GAP || filled > Math.max(LONGEST_GAP, MOST_FILLED * (end - first))) {
                throw layout.refusal(
                        lines[i],
                        gap > LONGEST_GAP
                                ? gap + " samples in a row are empty"
                                : "more than 2 % of the samples are empty",
                        "Keep the whole waveform on the scope's screen, and save it again");
            }
            for (int k = 0; k < gap; k++) {
                levels[i + k] = levels[i - 1] + (levels[i + gap] - levels[i - 1]) * (k + 1) / (gap + 1);
            }
        }
        return filled == 0
                ? List.of()
                : List.of(new Problem(
                        layout.sheet().file(),
                        firstLine,
                        filled + (filled == 1 ? " empty sample is" : " empty samples are")
                                + " filled in from the neighbouring samples",
                        "Check that the whole waveform was on the scope's screen"));
    }

    private double secondsPerStep() {
        double step = evenStep();
        return step * layout.secondsPerUnit(step);
    }

    /** Times are printed to few digits, so each may be off by a step or two. */
    private double evenStep() {
        double step = (times[size - 1] - times[0]) / (size - 1);
        double slack = Math.max(2 * step, 1e-4 * step * size);
        for (int i = 1; i < size; i++) {
            if (times[i] < times[i - 1] || Math.abs(times[i] - times[i - 1] - step) > slack) {
                throw layout.refusal(
                        lines[i],
                        "the time jumps here",
                        "Keep one continuous waveform in a file, with the time in its first column");
            }
        }
        for (int i = 1; i < size; i++) {
            if (Math.abs(times[i] - times[0] - i * step) > 5 * slack) {
                throw layout.refusal(
                        lines[i], "the samples are not evenly spaced", "Save the waveform as the scope recorded it");
            }
        }
        return step;
    }
}
