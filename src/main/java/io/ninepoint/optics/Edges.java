package io.ninepoint.optics;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Times the changes between a trace's plateaus, and refuses whatever would make a slow panel look fast. */
record Edges(Trace trace) {
    private static final double[] RIPPLES = {0.02, 0.05, 0.1};
    /** An exponential cut off this many response times after its start reads about 1 % fast. */
    private static final double HOLD = 3;
    /** The most that a settled level still moves, as a share of the step. */
    private static final double CREEP = 0.02;

    private static final double SAME_LEVEL = 0.1;
    private static final double FEWEST_SAMPLES = 4;
    private static final int MOST_TRANSITIONS = 1000;

    List<Transition> find() {
        for (double ripple : RIPPLES) {
            List<Plateau> plateaus = Plateau.in(trace, ripple);
            if (plateaus.size() > MOST_TRANSITIONS) {
                throw trace.refusal(
                        "the trace holds more than " + MOST_TRANSITIONS + " changes", "Record a shorter one");
            }
            int settled = plateaus.stream().mapToInt(Plateau::length).sum();
            if (plateaus.size() > 1 && (settled > trace.size() / 2 || ripple == RIPPLES[RIPPLES.length - 1])) {
                return between(plateaus);
            }
        }
        throw trace.refusal(
                "the trace shows no change from one settled level to another",
                "Record from before the change until well after it, with the backlight undimmed");
    }

    private List<Transition> between(List<Plateau> plateaus) {
        List<Transition> found = new ArrayList<>();
        for (int i = 1; i < plateaus.size(); i++) {
            Edge edge = new Edge(trace, plateaus.get(i - 1), plateaus.get(i));
            Transition transition = edge.time();
            String which = "the change at " + Math.round(transition.atMillis()) + " ms";
            if (!edge.settles(transition)) {
                // A repeating signal is cut off wherever the record ends.
                if (i == plateaus.size() - 1 && found.stream().anyMatch(whole -> isRepeatOf(whole, transition))) {
                    break;
                }
                throw trace.refusal(
                        "the light has not settled after " + which, "Hold each level, and record, for longer");
            }
            if (transition.millis() < trace.millis(FEWEST_SAMPLES)) {
                throw trace.refusal(
                        which + " takes fewer than " + (int) FEWEST_SAMPLES + " samples",
                        "Sample faster, and check that this is the photodetector's channel");
            }
            if (edge.isClipped()) {
                throw trace.refusal("the trace is clipped at " + which, "Use more volts a division, or less gain");
            }
            found.add(transition);
        }
        refuseSlowTail(plateaus.get(plateaus.size() - 1), found);
        return found;
    }

    /** A change that is still going on when the others would long have ended is the slowest, and has no plateau after it. */
    private void refuseSlowTail(Plateau last, List<Transition> found) {
        double slowest = found.stream().mapToDouble(Transition::millis).max().orElse(0);
        double step = found.stream().mapToDouble(Transition::step).min().orElse(0);
        if (trace.millis(trace.size() - last.end()) > HOLD * slowest + Plateau.SURE_MILLIS
                && Math.abs(trace.mean(last.end(), trace.size()) - last.level(trace)) > SAME_LEVEL * step) {
            throw trace.refusal(
                    "the light has not settled after " + Math.round(trace.millis(last.end())) + " ms",
                    "Hold each level, and record, for longer");
        }
    }

    /** One that is cut off may not have come quite as far. */
    private static boolean isRepeatOf(Transition whole, Transition cutOff) {
        double near = SAME_LEVEL * whole.step();
        return Math.abs(cutOff.from() - whole.from()) <= near && Math.abs(cutOff.to() - whole.to()) <= near;
    }

    private record Edge(Trace trace, Plateau before, Plateau after) {
        /** Averages over a tenth of the time found, which lengthens it by less than 1 %. */
        Transition time() {
            Transition found = time(0);
            for (int pass = 0; pass < 3; pass++) {
                found = time((int) (found.millis() / trace.millis(1) / 20));
            }
            return found;
        }

        /**
         * Adds up the time spent between 10 and 90 %, from the last moment at the old level to the first at the new.
         * On a clean trace that is the time between the first crossings. On a noisy one those would both come early.
         */
        private Transition time(int reach) {
            double from = before.level(trace);
            double to = after.level(trace);
            IntToDoubleFunction done = i -> (trace.smoothed(i, reach) - from) / (to - from);
            int half = before.at(0.9);
            while (half < after.end() - 1 && done.applyAsDouble(half) < 0.5) {
                half++;
            }
            int first = half;
            while (first > before.start() && done.applyAsDouble(first) > 0) {
                first--;
            }
            double samples = 0;
            for (int i = first; i < after.end() - 1 && done.applyAsDouble(i) < 1; i++) {
                samples += shareInside(done.applyAsDouble(i), done.applyAsDouble(i + 1));
            }
            double peak =
                    IntStream.range(half, after.end()).mapToDouble(done).max().orElse(1);
            return new Transition(
                    trace.file(), trace.millis(half), from, to, trace.millis(samples), Math.max(0, 100 * (peak - 1)));
        }

        /** How much of the line from one sample to the next lies between 10 and 90 %. */
        private static double shareInside(double a, double b) {
            double low = Math.min(a, b);
            double high = Math.max(a, b);
            if (low == high) {
                return low > 0.1 && low < 0.9 ? 1 : 0;
            }
            return Math.max(0, Math.min(high, 0.9) - Math.max(low, 0.1)) / (high - low);
        }

        boolean settles(Transition transition) {
            double held = trace.millis(after.end()) - transition.atMillis() + transition.millis() / 4;
            double creep = trace.mean(after.at(0.3), after.at(0.6)) - after.level(trace);
            return held >= HOLD * transition.millis() && Math.abs(creep) <= CREEP * transition.step();
        }

        /** A level off the screen is perfectly flat, while the other one shows noise. */
        boolean isClipped() {
            double step = Math.abs(after.level(trace) - before.level(trace));
            return Math.min(spread(before), spread(after)) == 0
                    && Math.max(spread(before), spread(after)) > CREEP * step;
        }

        private double spread(Plateau plateau) {
            DoubleSummaryStatistics level =
                    trace.samples(plateau.at(0.6), plateau.at(0.9) + 1).summaryStatistics();
            return level.getMax() - level.getMin();
        }
    }
}
