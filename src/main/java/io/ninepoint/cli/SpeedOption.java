package io.ninepoint.cli;

import io.ninepoint.input.BadInput;
import picocli.CommandLine.Option;

/** How fast simulated time runs. */
final class SpeedOption {
    private static final int FASTEST = 100_000;

    @Option(
            names = "--speed",
            paramLabel = "X",
            description = "The speed of simulated time as a multiple of real time, 1 to " + FASTEST + ". Default: 1.")
    double speed = 1;

    double value() {
        if (!(speed >= 1 && speed <= FASTEST)) {
            throw new BadInput("--speed " + speed + " is out of range", "Give 1 to " + FASTEST);
        }
        return speed;
    }
}
