package io.ninepoint.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** The two halves of the promise: when a server stops by itself, and when another may follow it. */
class EpochTest {
    private static final Duration TAKEOVER = Duration.ofSeconds(45);

    private final AtomicLong now = new AtomicLong(Long.MAX_VALUE - seconds(20));
    private final Epoch epoch = new Epoch(TAKEOVER, now::get);

    @Test
    void stopsItsRunsAfterFifteenSecondsAndItsInstrumentsAfterForty() {
        now.addAndGet(seconds(15) - 1);
        assertThat(epoch.held()).isTrue();
        now.incrementAndGet();
        assertThat(epoch.held()).isFalse();
        assertThat(epoch.drivingLeft()).hasSeconds(25);
        now.addAndGet(seconds(25));
        assertThat(epoch.drivingLeft()).isZero();
    }

    @Test
    void countsFromWhenABeatWasSentAndTakesNoLateOne() {
        long sent = now.addAndGet(seconds(1));
        now.addAndGet(seconds(10));
        epoch.renewed(sent);
        assertThat(epoch.drivingLeft()).hasSeconds(30);
        sent = now.get();
        now.addAndGet(seconds(6));
        epoch.renewed(sent);
        assertThat(epoch.held()).isFalse();
        assertThat(epoch.drivingLeft()).hasSeconds(24);
    }

    @Test
    void isNotSpentWhileAStationIsOpen() {
        assertThat(epoch.enter()).isTrue();
        epoch.revoke();
        assertThat(epoch.drivingLeft()).isZero();
        assertThat(epoch.enter()).isFalse();
        assertThat(epoch.isSpent()).isFalse();
        epoch.leave();
        assertThat(epoch.isSpent()).isTrue();
    }

    @Test
    void hasAlwaysStoppedBeforeAnotherFindsItDead() {
        Random random = new Random(9);
        for (int trial = 0; trial < 300; trial++) {
            Epoch own = new Epoch(TAKEOVER, now::get);
            HeartbeatMonitor other = new HeartbeatMonitor();
            long otherOrigin = random.nextLong();
            long began = now.get();
            long stored = 0;
            long otherNow;
            do {
                // A beat may be lost on its way there, or only its acknowledgement. The other's clock gains a tenth.
                long sent = now.get();
                now.addAndGet(random.nextLong(seconds(4)));
                if (own.held() && random.nextInt(3) > 0) {
                    stored++;
                    if (random.nextBoolean()) {
                        own.renewed(sent);
                    }
                }
                otherNow = otherOrigin + (now.get() - began) * 11 / 10;
                other.note(List.of(new HeartbeatMonitor.Beat(own.id(), stored, TAKEOVER)), otherNow);
            } while (other.dead(otherNow).isEmpty());
            assertThat(own.drivingLeft()).isZero();
        }
    }

    private static long seconds(int count) {
        return TimeUnit.SECONDS.toNanos(count);
    }
}
