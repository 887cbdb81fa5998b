package io.ninepoint.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ThrottleTest {
    private final AtomicLong now = new AtomicLong();
    private final Throttle throttle = new Throttle(2, now::get);

    @Test
    void refusesPastTheAllowanceUntilTheWindowEnds() {
        throttle.attempt("a");
        now.addAndGet(Duration.ofSeconds(100).toNanos());
        throttle.attempt("a");

        assertThat(catchThrowableOfType(Throttled.class, () -> throttle.attempt("a"))
                        .seconds())
                .isEqualTo(200);
        assertThatCode(() -> throttle.attempt("b")).doesNotThrowAnyException();
        now.addAndGet(Duration.ofSeconds(200).toNanos());
        assertThatCode(() -> throttle.attempt("a")).doesNotThrowAnyException();
    }

    @Test
    void aSuccessIsNotCountedAndWipesNoFailure() {
        throttle.attempt("a");
        for (int i = 0; i < 10; i++) {
            throttle.attempt("a");
            throttle.refund("a");
        }
        throttle.attempt("a");

        assertThatThrownBy(() -> throttle.attempt("a")).hasMessageContaining("5 min");
    }
}
