package io.ninepoint.simulator.device;

/**
 * What G-code remembers from line to line.
 *
 * @param unit millimetres in one unit of length
 * @param feed in mm a minute; 0 until one is given
 */
record GcodeModes(boolean rapid, boolean relative, double unit, double feed) {
    static final GcodeModes AT_RESET = new GcodeModes(true, false, 1, 0);
}
