package io.ninepoint.simulator.world;

/** The lens of a pair of passive 3D glasses that is held before the meter. */
public enum Lens {
    NONE,
    LEFT,
    RIGHT
}
