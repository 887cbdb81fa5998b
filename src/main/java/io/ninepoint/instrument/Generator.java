package io.ninepoint.instrument;

import io.ninepoint.panel.Timing;
import java.time.Duration;
import java.util.Map;

/** Sends the panel its video signal. */
public interface Generator extends Instrument {
    /** Whether the station file maps this timing to one of the generator's own. */
    boolean hasTiming(Timing timing);

    /**
     * Takes up timings that were added to the station file, with no break in its signal.
     *
     * @param timings all that the file now has, by what the generator calls each
     * @return false if it must be opened again for that
     */
    default boolean addTimings(Map<String, ?> timings) {
        return false;
    }

    /** Whether the station file maps this pattern to a picture that the generator holds. */
    boolean hasPattern(String name);

    /** Whether showing that pattern loads a timing too, which may break the signal for a moment. */
    default boolean restartsSignalFor(String pattern) {
        return false;
    }

    /** The greatest depth at which it can show any code. */
    int bits();

    /**
     * Starts the signal and returns when it is stable, showing black.
     *
     * @param onSignal run at the moment that the generator accepts the timing, before the wait for stability
     */
    void startSignal(Timing timing, Runnable onSignal);

    /** The same with another wait for stability than the station file's. A driver that cannot shorten it keeps its own. */
    default void startSignal(Timing timing, Duration wait, Runnable onSignal) {
        startSignal(timing, onSignal);
    }

    /** Whether the station file lets its timing stay loaded between panels. */
    default boolean keepsTiming() {
        return false;
    }

    /** Returns once the generator has accepted the picture. The caller waits for {@link #settleTime()}. */
    void show(Picture picture);

    Duration settleTime();

    /** In place of {@link #settleTime()}, for a full field that is brighter than the one before. */
    default Duration settleTimeBrighter() {
        return settleTime();
    }

    /**
     * How often its running signal has had to be set up again. A loss of power shows only at the next command, so a
     * picture is known to have stayed on only when a later one has been shown with this count unchanged.
     */
    default long restarts() {
        return 0;
    }

    /** Switches the output off or, where {@link #canStopSignal()} is false, shows black. Needs no earlier start. */
    void stopSignal();

    boolean canStopSignal();

    /** Whether a window may be anywhere. Otherwise {@link #show} refuses one that is not at the centre. */
    default boolean placesWindows() {
        return true;
    }
}
