package io.ninepoint.engine;

import io.ninepoint.station.Demand;
import io.ninepoint.station.PictureCycle;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/**
 * Holds full white until the panel has been lit for {@code time}.
 *
 * @param planned what is left of that after the steps before
 */
record WarmUpTask(Duration time, Duration planned, Duration creditWithin, PictureCycle white) implements Task {
    private static final Duration WATCH = Duration.ofSeconds(5);

    @Override
    public String label() {
        return "Warm-up";
    }

    @Override
    public Duration deadline() {
        return time.multipliedBy(2).plus(SPARE);
    }

    @Override
    public Set<Demand.Need> needs() {
        return Set.of(Demand.Need.SIGNAL);
    }

    @Override
    public Optional<PictureCycle> cycle() {
        return planned.isZero() ? Optional.empty() : Optional.of(white);
    }

    @Override
    public Activity begin(Bench bench) {
        bench.light();
        Duration needed = time.minus(credit(bench));
        return new Activity() {
            @Override
            public OptionalLong advance() {
                bench.currents.guard();
                Duration left = left().orElseThrow();
                if (left.isZero()) {
                    return OptionalLong.empty();
                }
                // One that was not planned has no claim on a shared generator.
                long nextPicture = planned.isZero()
                        ? bench.feed().carryOn(white)
                        : bench.feed().keep(white);
                bench.commit(null);
                return OptionalLong.of(Math.min(
                        nextPicture,
                        bench.clock.nanos() + Durations.min(left, WATCH).toNanos()));
            }

            @Override
            public Optional<Duration> left() {
                return Optional.of(Durations.max(
                        Duration.ZERO, needed.minus(bench.slot.power().litFor())));
            }
        };
    }

    private Duration credit(Bench bench) {
        Journal.Entry previous = bench.previous;
        if (previous == null || creditWithin.isZero() || previous.checkpoint().litNanos() == 0) {
            return Duration.ZERO;
        }
        RunHeader soak = previous.run().header();
        RunHeader own = bench.ledger.header();
        Optional<Duration> off = bench.clock
                .since(previous.checkpoint().seenAt())
                .map(ago -> ago.minus(bench.slot.power().litFor()));
        if (previous.run().state() != RunState.FINISHED
                || !soak.panel().equals(own.panel())
                || soak.simulated() != own.simulated()
                || off.filter(gap -> gap.compareTo(creditWithin.plus(bench.clock.slack())) <= 0)
                        .isEmpty()) {
            return Duration.ZERO;
        }
        Duration credit =
                Durations.min(time, Duration.ofNanos(previous.checkpoint().litNanos()));
        bench.ledger.note(
                "warm-up-credited",
                Durations.format(credit.truncatedTo(ChronoUnit.SECONDS))
                        + " of warm-up is credited from the powered soak of run " + soak.id() + ", which ended "
                        + Durations.format(off.orElseThrow().truncatedTo(ChronoUnit.SECONDS))
                        + " before the panel was lit again.");
        return credit;
    }
}
