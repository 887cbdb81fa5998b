package io.ninepoint.instrument;

import io.ninepoint.panel.Position;
import java.util.Optional;

/** Carries the meter. Positions are the machine's own, in mm. */
public interface Stage extends Instrument {
    /** Where the meter sees the panel's centre. */
    Position centre();

    /** Where it last arrived; absent before its first move, and after a halt or a fault. */
    Optional<Position> position();

    /** Homes first if it must, then returns as soon as the move has begun. */
    void startMove(Position target);

    /** Returns once the stage has stopped at the last target, confirmed by its own report. */
    void awaitArrival();

    /** Stops any motion. Does nothing when no move is in progress. */
    void halt();

    /** It may have lost steps, so it homes before its next move, if it can. This sends nothing. */
    default void distrustPosition() {}
}
