package io.ninepoint.scoring;

import io.ninepoint.optics.Transition;
import io.ninepoint.panel.Optics;
import io.ninepoint.text.Text;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** The response time from timed transitions, as the panel's data sheet defines it. */
public final class ResponseTime {
    private static final int QUARTERS = 4;
    /** How far a level may lie from its quarter of the luminance, as a share of the whole. */
    private static final double LEVEL_SLACK = 0.08;

    private static final int MOST_LISTED = 6;

    private ResponseTime() {}

    public static Measured of(List<Transition> transitions, Optics.Response method) {
        return switch (method) {
            case GREY_TO_GREY -> greyToGrey(transitions);
            case FIVE_LEVELS -> fiveLevels(transitions);
            case ON_PLUS_OFF -> onPlusOff(transitions);
        };
    }

    /** What must be recorded, in words for the operator at the oscilloscope. */
    public static Text needs(Optics.Response method) {
        return switch (method) {
            case GREY_TO_GREY -> Text.of("check_needs_grey_to_grey");
            case FIVE_LEVELS -> Text.of("check_needs_five_levels");
            case ON_PLUS_OFF -> Text.of("check_needs_on_and_off");
        };
    }

    private static Measured greyToGrey(List<Transition> all) {
        if (all.stream().map(Transition::rises).distinct().count() < 2) {
            return Measured.missing(Text.of("check_needs_rise_and_fall"));
        }
        return new Measured.Value(mean(all), false, Text.of("check_mean_transitions", all.size()));
    }

    private static Measured onPlusOff(List<Transition> all) {
        double swing = all.stream().mapToDouble(Transition::step).max().orElse(0);
        List<Transition> full = all.stream()
                .filter(each -> each.step() >= (1 - LEVEL_SLACK) * swing)
                .toList();
        List<Transition> on = full.stream().filter(Transition::rises).toList();
        List<Transition> off = full.stream().filter(each -> !each.rises()).toList();
        if (on.isEmpty() || off.isEmpty()) {
            return Measured.missing(Text.of("check_needs_full_rise_and_fall"));
        }
        return new Measured.Value(
                mean(on) + mean(off), false, Text.of("check_on_and_off", millis(mean(on)), millis(mean(off))));
    }

    /** Each pair of levels counts once, however often it was recorded. */
    private static Measured fiveLevels(List<Transition> all) {
        DoubleSummaryStatistics range = all.stream()
                .flatMapToDouble(each -> DoubleStream.of(each.from(), each.to()))
                .summaryStatistics();
        List<Text> lacking = new ArrayList<>();
        DoubleSummaryStatistics pairs = new DoubleSummaryStatistics();
        for (int from = 0; from <= QUARTERS; from++) {
            for (int to = 0; to <= QUARTERS; to++) {
                if (from == to) {
                    continue;
                }
                List<Transition> same = between(all, from, to, range);
                if (same.isEmpty()) {
                    lacking.add(Text.of("check_transition", 25 * from, 25 * to));
                } else {
                    pairs.accept(mean(same));
                }
            }
        }
        if (lacking.isEmpty()) {
            return new Measured.Value(
                    pairs.getAverage(), false, Text.of("check_mean_and_slowest", millis(pairs.getMax())));
        }
        return Measured.missing(Text.of(
                "check_traces_lack_transitions",
                lacking.size(),
                Text.withCommas(lacking.stream().limit(MOST_LISTED).toList()),
                lacking.size() > MOST_LISTED ? Text.of("check_more") : ""));
    }

    private static List<Transition> between(List<Transition> all, int from, int to, DoubleSummaryStatistics range) {
        return all.stream()
                .filter(each -> isAt(each.from(), from, range) && isAt(each.to(), to, range))
                .toList();
    }

    private static boolean isAt(double level, int quarters, DoubleSummaryStatistics range) {
        return Math.abs((level - range.getMin()) / (range.getMax() - range.getMin()) - (double) quarters / QUARTERS)
                <= LEVEL_SLACK;
    }

    private static double mean(List<Transition> transitions) {
        return transitions.stream().mapToDouble(Transition::millis).average().orElseThrow();
    }

    private static String millis(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
