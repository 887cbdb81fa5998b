package io.ninepoint.simulator.world;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.panel.Position;
import io.ninepoint.time.Clock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The moving part of a stage. Its positions are in mm from the home switches, so they are negative. */
public final class Carriage {
    public static final double MM_PER_SECOND = 300;
    public static final double ACCELERATION = 600;

    private final Clock clock;
    private final Position reach;
    private final Deque<Move> moves = new ArrayDeque<>();
    private Position rest = new Position(-240, -170);
    private double travelled;
    /** How far the meter is from where the motors have been driven to. */
    private Position slip = new Position(0, 0);

    private @Nullable Double stalledX;
    private @Nullable Double stalledY;

    private record Move(Position from, Position to, long start, double topSpeed) {
        double length() {
            return from.distanceTo(to);
        }

        /** A short move never reaches its top speed. */
        double ramp() {
            return Math.min(topSpeed / ACCELERATION, Math.sqrt(length() / ACCELERATION));
        }

        double seconds() {
            return length() / (ramp() * ACCELERATION) + ramp();
        }

        long end() {
            return start + Math.round(seconds() * 1e9);
        }

        Position at(long now) {
            double time = Math.max(0, (now - start) / 1e9);
            double braking = Math.max(0, time - (seconds() - ramp()));
            double speeding = Math.min(time, ramp());
            double way = ACCELERATION * (speeding * speeding / 2 + ramp() * (time - speeding) - braking * braking / 2);
            double share = way / length();
            return new Position(from.x() + (to.x() - from.x()) * share, from.y() + (to.y() - from.y()) * share);
        }
    }

    public Carriage(Clock clock, Position reach) {
        this.clock = clock;
        this.reach = reach;
    }

    /** The length of each axis. */
    public Position reach() {
        return reach;
    }

    /** Where the meter really is. */
    synchronized Position truePosition() {
        Position free = position().plus(slip);
        return new Position(requireNonNullElse(stalledX, free.x()), requireNonNullElse(stalledY, free.y()));
    }

    /** Holds an axis, or frees it. The steps that it missed meanwhile stay lost. */
    public synchronized void stall(boolean axisX, boolean held) {
        Position at = truePosition();
        Position driven = position();
        slip = new Position(at.x() - driven.x(), at.y() - driven.y());
        if (axisX) {
            stalledX = held ? (Double) at.x() : null;
        } else {
            stalledY = held ? (Double) at.y() : null;
        }
    }

    public synchronized void slip(Position by) {
        slip = slip.plus(by);
    }

    /** At the end of a homing move. False if an axis never reached its switch. */
    public synchronized boolean findSwitches() {
        if (stalledX != null || stalledY != null) {
            return false;
        }
        slip = new Position(0, 0);
        return true;
    }

    /** Where the motors have been driven to, which is all that a controller knows. */
    public synchronized Position position() {
        long now = clock.nanos();
        while (!moves.isEmpty() && moves.getFirst().end() <= now) {
            Move done = moves.removeFirst();
            travelled += done.length();
            rest = done.to();
        }
        return moves.isEmpty() ? rest : moves.getFirst().at(now);
    }

    public synchronized boolean moving() {
        position();
        return !moves.isEmpty();
    }

    /** When the last queued move ends. */
    public synchronized long arrival() {
        return moving() ? moves.getLast().end() : clock.nanos();
    }

    /** Queues a move, and gives the seconds that it will take. */
    public synchronized double moveTo(Position target, double topSpeed) {
        long start = arrival();
        Move move = new Move(
                moves.isEmpty() ? rest : moves.getLast().to(), target, start, Math.min(topSpeed, MM_PER_SECOND));
        if (move.length() < 1e-6) {
            return 0;
        }
        moves.add(move);
        return move.seconds();
    }

    /** Stops where it is, and gives the targets that it has not reached. */
    public synchronized List<Position> stop() {
        Position here = position();
        List<Position> unreached = moves.stream().map(Move::to).toList();
        travelled += rest.distanceTo(here);
        rest = here;
        moves.clear();
        return unreached;
    }

    public synchronized double travel() {
        Position here = position();
        return travelled + rest.distanceTo(here);
    }
}
