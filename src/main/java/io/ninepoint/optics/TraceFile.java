package io.ninepoint.optics;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Source;
import io.ninepoint.input.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An oscilloscope's CSV file: any preamble, then a column of time and one for each channel. */
public final class TraceFile {
    public static final int MAX_BYTES = 16 * 1024 * 1024;

    private static final int MAX_LINES = 1_500_000;
    private static final int MAX_PREAMBLE_LINES = 200;
    private static final int MAX_LINE_LENGTH = 4000;
    private static final int FEWEST_SAMPLES = 50;
    private static final int LONGEST_SECONDS = 60;
    /** Scopes write 9.9E+37 for a sample that is off the screen. */
    private static final double LARGEST = 1e12;
    /** Older Tektronix scopes keep their settings in the first three columns, beside the samples. */
    private static final int SETTINGS_BESIDE = 3;

    private static final Predicate<String> NUMBER = java.util.regex.Pattern.compile(
                    "[-+]?([0-9]+([.,][0-9]*)?|[.,][0-9]+)([eE][-+]?[0-9]{1,3})?")
            .asMatchPredicate();
    private static final Map<String, Double> TIME_UNITS =
            Map.of("ms|msec|milliseconds?", 1e-3, "[uµμ]s|[uµμ]sec|microseconds?", 1e-6, "ns|nsec|nanoseconds?", 1e-9);

    private final String file;
    private final List<String> lines;
    private final Layout layout;

    /** @param first the index of the first line of samples; {@code skipped} columns stand before the time */
    private record Layout(String separator, int skipped, int first, int columns) {
        List<String> cells(String line) {
            List<String> cells = new ArrayList<>();
            for (String cell : (separator.equals(" ") ? Cells.tidy(line) : line).split(separator)) {
                cells.add(Cells.tidy(cell.replace("\"", "")).replace('−', '-'));
            }
            while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                cells.remove(cells.size() - 1);
            }
            return cells.subList(Math.min(skipped, cells.size()), cells.size());
        }
    }

    private TraceFile(Source source) {
        file = source.name();
        lines = new Lines(source, MAX_LINES);
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).length() > MAX_LINE_LENGTH) {
                throw new BadInput(
                        file,
                        i + 1,
                        "the line is longer than " + MAX_LINE_LENGTH + " characters",
                        "Save one sample a line");
            }
        }
        layout = layoutOf(file, lines);
    }

    /** @param channel which of the columns after the time holds the photodetector, from 1; needed if there are several */
    public static Trace read(Source source, @Nullable Integer channel) {
        return new TraceFile(source).trace(channel);
    }

    /** The samples begin at the first line of nothing but numbers. A comma is tried last, as it may be a decimal mark. */
    private static Layout layoutOf(String file, List<String> lines) {
        for (int i = 0; i < Math.min(lines.size(), MAX_PREAMBLE_LINES); i++) {
            int skipped = lines.get(i).matches("\"?Record Length.*") ? SETTINGS_BESIDE : 0;
            for (String separator : List.of("\t", ";", "\\|", ",", " ")) {
                List<String> cells = new Layout(separator, skipped, i, 0).cells(lines.get(i));
                if (cells.size() >= 2 && cells.stream().allMatch(NUMBER)) {
                    return new Layout(separator, skipped, i, cells.size());
                }
            }
        }
        throw new BadInput(
                file,
                1,
                "no line holds a time and a voltage",
                "Save the waveform as CSV, with nothing but numbers under the header");
    }

    private Trace trace(@Nullable Integer channel) {
        int channels = layout.columns() - 1;
        if (channel == null ? channels > 1 : channel < 1 || channel > channels) {
            throw new BadInput(
                    file,
                    layout.first() + 1,
                    "the file holds " + channels + (channels == 1 ? " channel" : " channels"),
                    "Save the photodetector's alone, or give its place among them as the channel, counted from 1");
        }
        int column = channel == null ? 1 : channel;
        int[] rows = IntStream.range(layout.first(), lines.size())
                .filter(this::holdsSample)
                .toArray();
        double[] times = new double[rows.length];
        double[] levels = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            List<String> cells = layout.cells(lines.get(rows[i]));
            if (cells.size() != layout.columns()) {
                throw new BadInput(
                        file,
                        rows[i] + 1,
                        "the line has " + cells.size() + " cells, and the first sample has " + layout.columns(),
                        "Save the waveform again, and keep nothing else under the header");
            }
            times[i] = number(cells.get(0), rows[i]);
            levels[i] = number(cells.get(column), rows[i]);
        }
        if (rows.length < FEWEST_SAMPLES) {
            throw new BadInput(
                    file, 0, "the trace has fewer than " + FEWEST_SAMPLES + " samples", "Save the whole waveform");
        }
        double interval = evenStep(times, rows) * secondsPerUnit();
        if (!(interval > 0 && interval * rows.length <= LONGEST_SECONDS)) {
            throw new BadInput(
                    file,
                    layout.first() + 1,
                    "read in seconds, the trace does not last between 0 and " + LONGEST_SECONDS + " s",
                    "Name the unit in the time column's heading, as in Time (ms)");
        }
        return new Trace(file, interval, levels);
    }

    private boolean holdsSample(int row) {
        return !lines.get(row).startsWith("#") && !layout.cells(lines.get(row)).isEmpty();
    }

    private double number(String cell, int row) {
        double value = NUMBER.test(cell) ? Double.parseDouble(cell.replace(',', '.')) : Double.NaN;
        if (!(Math.abs(value) < LARGEST)) {
            throw new BadInput(
                    file,
                    row + 1,
                    Words.quote(cell) + " is no sample",
                    "Keep the whole trace on the scope's screen, and save it again");
        }
        return value;
    }

    /** Times are printed to few digits, so each may be off by a step or two. */
    private double evenStep(double[] times, int[] rows) {
        double step = (times[times.length - 1] - times[0]) / (times.length - 1);
        double slack = Math.max(2 * step, 1e-4 * step * times.length);
        for (int i = 1; i < times.length; i++) {
            if (times[i] < times[i - 1] || Math.abs(times[i] - times[i - 1] - step) > slack) {
                throw new BadInput(
                        file,
                        rows[i] + 1,
                        "the time jumps here",
                        "Keep one unbroken waveform in a file, with the time in its first column");
            }
        }
        for (int i = 1; i < times.length; i++) {
            if (Math.abs(times[i] - times[0] - i * step) > 5 * slack) {
                throw new BadInput(
                        file,
                        rows[i] + 1,
                        "the samples are not evenly spaced",
                        "Save the waveform as the scope took it");
            }
        }
        return step;
    }

    /** From the two lines above the samples: a heading or a unit, or the increment of a Rigol's sample numbers. */
    private double secondsPerUnit() {
        List<List<String>> above = lines.subList(0, layout.first()).stream()
                .map(layout::cells)
                .filter(cells -> !cells.isEmpty())
                .toList();
        above = above.subList(Math.max(0, above.size() - 2), above.size());
        int increment = above.size() < 2 ? -1 : above.get(0).indexOf("Increment");
        if (increment >= 0 && increment < above.get(1).size()) {
            return number(above.get(1).get(increment), layout.first() - 1);
        }
        for (List<String> heading : above) {
            for (Map.Entry<String, Double> unit : TIME_UNITS.entrySet()) {
                // A setting such as "Timebase 5 ms" is no heading.
                if (heading.get(0).matches("(?iu)([^0-9]*[^0-9\\p{L}])?(" + unit.getKey() + ")[)\\]]?")) {
                    return unit.getValue();
                }
            }
        }
        return 1;
    }
}
