package io.ninepoint.optics;

import io.ninepoint.input.BadInput;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A photodetector's output at even intervals, in any unit. */
public final class Trace {
    private final String file;
    private final double interval;
    private final double[] samples;
    /** Sums of the samples before each index, so that any mean takes one step. */
    private final double[] sums;

    /** @param interval between two samples, in seconds */
    Trace(String file, double interval, double[] samples) {
        this.file = file;
        this.interval = interval;
        this.samples = samples;
        sums = new double[samples.length + 1];
        for (int i = 0; i < samples.length; i++) {
            sums[i + 1] = sums[i] + samples[i];
        }
    }

    /** Every whole change from one settled level to another. A trace that cannot be trusted is refused. */
    public List<Transition> transitions() {
        return new Edges(this).find();
    }

    String file() {
        return file;
    }

    int size() {
        return samples.length;
    }

    double millis(double count) {
        return count * interval * 1000;
    }

    /** Of the samples from {@code from} up to but not including {@code to}, as far as there are any. */
    double mean(int from, int to) {
        int first = Math.max(0, Math.min(from, size() - 1));
        int end = Math.max(first + 1, Math.min(to, size()));
        return (sums[end] - sums[first]) / (end - first);
    }

    /** The mean of a sample and of {@code reach} neighbours on each side. */
    double smoothed(int index, int reach) {
        return mean(index - reach, index + reach + 1);
    }

    DoubleStream samples(int from, int to) {
        return Arrays.stream(samples, from, to);
    }

    /** The standard deviation of the noise. Second differences hold next to nothing of the signal. */
    double noise() {
        double[] squares = IntStream.range(2, size())
                .mapToDouble(i -> Math.pow(samples[i] - 2 * samples[i - 1] + samples[i - 2], 2))
                .sorted()
                .toArray();
        // The largest hundredth are the corners of fast edges.
        return Math.sqrt(
                Arrays.stream(squares, 0, squares.length * 99 / 100).average().orElse(0) / 6);
    }

    BadInput refusal(String cause, String remedy) {
        return new BadInput(file, 0, cause, remedy);
    }
}
