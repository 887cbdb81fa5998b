package io.ninepoint.optics;

/**
 * One change of light in a trace.
 *
 * @param atMillis when it was half done, from the trace's start
 * @param from the settled level before it, in the trace's own unit
 * @param to the settled level after it
 * @param millis from 10 to 90 % of the step between those levels
 * @param overshoot past the settled level, in % of the step
 */
public record Transition(String file, double atMillis, double from, double to, double millis, double overshoot) {
    public boolean rises() {
        return to > from;
    }

    public double step() {
        return Math.abs(to - from);
    }
}
