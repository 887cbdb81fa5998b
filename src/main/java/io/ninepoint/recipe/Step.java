package io.ninepoint.recipe;

import java.util.List;
import java.util.stream.Stream;

/** One entry of a recipe. Its record declares its keys, units and rules once, for the reader, the schema and the docs. */
public sealed interface Step
        permits WarmUp,
                Measure,
                StationCheck,
                MatchMeters,
                Currents,
                ViewingAngles,
                Stereo,
                ResponseTimeStep,
                Call,
                Inspect,
                Instruct,
                Guided,
                Soak,
                PowerCycle,
                ThermalShock,
                Rest,
                ReliabilityTestStep,
                Repeat,
                Retry {

    /** Whether it adds a check to the result. */
    default boolean judges() {
        return true;
    }

    /** The steps that do the work, with groups opened once. */
    static Stream<Step> leaves(List<Step> steps) {
        return steps.stream().flatMap(step -> {
            if (step instanceof Repeat repeat) {
                return leaves(repeat.steps());
            }
            return step instanceof Retry retry ? leaves(retry.steps()) : Stream.of(step);
        });
    }

    /** How many steps there are once repeats are written out. */
    static double count(List<Step> steps) {
        return steps.stream()
                .mapToDouble(step -> {
                    if (step instanceof Repeat repeat) {
                        return repeat.times() * Math.max(1, count(repeat.steps()));
                    }
                    return step instanceof Retry retry ? count(retry.steps()) : 1;
                })
                .sum();
    }
}
