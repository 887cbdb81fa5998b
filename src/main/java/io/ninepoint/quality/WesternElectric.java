package io.ninepoint.quality;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The four Western Electric rules. Each is "so many of the last few lie beyond so many sigma, on one side". */
public enum WesternElectric {
    BEYOND_THREE_SIGMA(1, 1, 3, "Beyond 3σ"),
    TWO_OF_THREE(2, 3, 2, "2 of 3 beyond 2σ"),
    FOUR_OF_FIVE(4, 5, 1, "4 of 5 beyond 1σ"),
    EIGHT_ON_ONE_SIDE(8, 8, 0, "8 in a row on one side");

    private final int needed;
    private final int window;
    private final int sigmas;
    private final String words;

    WesternElectric(int needed, int window, int sigmas, String words) {
        this.needed = needed;
        this.window = window;
        this.sigmas = sigmas;
        this.words = words;
    }

    public String words() {
        return words;
    }

    /** The rules whose pattern the value at this place completes. */
    public static List<WesternElectric> brokenAt(double[] series, int place, double centre, double sigma) {
        return Arrays.stream(values())
                .filter(rule -> rule.isBroken(series, place, centre, sigma))
                .toList();
    }

    private boolean isBroken(double[] series, int place, double centre, double sigma) {
        double side = Math.signum(series[place] - centre);
        java.util.function.IntPredicate beyond = i -> (series[i] - centre) * side > sigmas * sigma;
        return beyond.test(place)
                && IntStream.rangeClosed(Math.max(0, place - window + 1), place)
                                .filter(beyond)
                                .count()
                        >= needed;
    }
}
