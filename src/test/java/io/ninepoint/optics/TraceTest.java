package io.ninepoint.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Source;
import io.ninepoint.input.Typos;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An exponential takes ln 9 time constants from 10 to 90 %, and a straight ramp 80 % of its length. */
class TraceTest {
    private static final double LN_9 = Math.log(9);

    /** Time in ms, sampled every 0.05 ms. */
    private static Trace trace(double millis, DoubleUnaryOperator volts) {
        return new Trace(
                "t.csv",
                5e-5,
                IntStream.range(0, (int) (millis * 20))
                        .mapToDouble(i -> volts.applyAsDouble(i / 20.0))
                        .toArray());
    }

    private static double step(double at, double tenToNinety) {
        return at < 0 ? 0 : 1 - Math.exp(-at * LN_9 / tenToNinety);
    }

    private static double ramp(double at, double length) {
        return Math.max(0, Math.min(1, at / length));
    }

    @Test
    void timesACleanEdgeExactly() {
        assertThat(trace(100, at -> 0.2 + step(at - 10, 8)).transitions())
                .singleElement()
                .satisfies(edge -> {
                    assertThat(edge.millis()).isCloseTo(8, within(0.01));
                    assertThat(edge.from()).isCloseTo(0.2, within(1e-3));
                    assertThat(edge.to()).isCloseTo(1.2, within(1e-3));
                });
    }

    @Test
    void noiseNeitherHidesAnEdgeNorMakesItFaster() {
        Random random = new Random(11);
        DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
        for (int i = 0; i < 150; i++) {
            double time = random.nextDouble(2, 25);
            double size = (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(-2, 1));
            double noise = random.nextDouble(0, 0.03);
            double length = time * random.nextDouble(8, 16) + 20;
            double start = length * random.nextDouble(0.1, 0.4);
            List<Transition> found = trace(
                            length, at -> 3 + size * (step(at - start, time) + noise * random.nextGaussian()))
                    .transitions();
            assertThat(found).hasSize(1);
            ratios.accept(found.get(0).millis() / time);
        }
        assertThat(ratios.getMin()).isGreaterThan(0.9);
        assertThat(ratios.getMax()).isLessThan(1.1);
        assertThat(ratios.getAverage()).isCloseTo(1, within(0.01));
    }

    @Test
    void overshootIsMeasuredAgainstTheSettledLevel() {
        // Overdrive ramps to 120 % in 6 ms and holds that for the rest of a frame.
        Random random = new Random(12);
        assertThat(trace(150, at -> 1.2 * ramp(at - 20, 6) - 0.2 * step(at - 36.7, 8) + 0.005 * random.nextGaussian())
                        .transitions())
                .singleElement()
                .satisfies(edge -> {
                    assertThat(edge.millis()).isCloseTo(0.8 * 6 / 1.2, within(0.05));
                    assertThat(edge.overshoot()).isCloseTo(20, within(1.5));
                });
    }

    @Test
    void copesWithRippleAndAnEightBitScope() {
        Trace rippled =
                trace(200, at -> Math.rint(100 * (step(at - 50, 10) + 0.025 * Math.sin(at * 2 * Math.PI / 5))) / 100);
        assertThat(rippled.transitions())
                .singleElement()
                .extracting(Transition::millis)
                .satisfies(time -> assertThat(time).isCloseTo(10, within(0.7)));
    }

    @Test
    void findsEachEdgeOfASquareWaveAndLeavesOutOneThatIsCutOff() {
        Trace square = trace(
                430,
                at -> step(at - 20, 9)
                        - step(at - 120, 15)
                        + step(at - 220, 9)
                        - step(at - 320, 15)
                        + step(at - 420, 9));
        assertThat(square.transitions())
                .extracting(edge -> Math.round(edge.millis() * 10))
                .containsExactly(90L, 150L, 90L, 150L);
    }

    @Test
    void aSlowEdgeCutShortIsRefusedOrStillSlow() {
        for (int length = 30; length < 400; length += 10) {
            try {
                assertThat(trace(length, at -> step(at - 10, 40)).transitions())
                        .singleElement()
                        .matches(edge -> edge.millis() > 39);
            } catch (BadInput e) {
                assertThat(length).as(e.getMessage()).isLessThan(160);
            }
        }
    }

    @Test
    void refusesWhatWouldLookFast() {
        Random random = new Random(13);
        assertThatThrownBy(trace(100, at -> random.nextGaussian())::transitions).hasMessageContaining("no change");
        assertThatThrownBy(trace(100, at -> 0.5)::transitions).hasMessageContaining("no change");
        assertThatThrownBy(trace(200, at -> step(at % 6, 0.5) - step(at % 6 - 3, 0.5))::transitions)
                .isInstanceOf(BadInput.class);
        assertThatThrownBy(trace(100, at -> at < 50 ? 0 : 5)::transitions).hasMessageContaining("fewer than 4 samples");
        assertThatThrownBy(
                        trace(200, at -> Math.min(0.6, step(at - 50, 20) + 0.01 * random.nextGaussian()))::transitions)
                .hasMessageContaining("clipped");
    }

    private static String rows(String format, double timeScale) {
        return IntStream.range(0, 500)
                .mapToObj(i ->
                        String.format(Locale.ROOT, format + "\n", (i / 5.0 - 20) * timeScale, step(i / 5.0 - 20, 8), i))
                .collect(Collectors.joining());
    }

    /** The preambles are written from memory of these makes' files, and were not saved by a scope. */
    static Stream<String> layouts() {
        return Stream.of(
                rows("%f,%f", 1e-3),
                "x-axis,1\nsecond,Volt\n" + rows("%+E,%+E", 1e-3),
                "Model,MSO54\nSample Interval,0.0002\nRecord Length,500\n\nTIME,CH1\n" + rows("%e,%f", 1e-3),
                "\"Record Length\",5.0e2,\"Points\",-0.0204,0\nSample Interval,2.0e-4,,-0.0202,0,\n"
                        + rows(",,,%f,%f,", 1e-3),
                "X,CH1,Start,Increment,\nSequence,Volt,-2.0e-02,2.0e-04\n" + rows("%3$d,%2$e,", 1),
                "Time;Channel A\n(ms);(V)\n\n" + rows("%f;%f", 1).replace('.', ','),
                "Timebase 5 ms\nin s\tC1 in V\n" + rows("%f\t%f", 1e-3),
                "time_us volts\n" + rows("%10.0f   %f", 1e3));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void readsWhatScopesSave(String text) {
        assertThat(TraceFile.read(new Source("t.csv", text), null)
                        .transitions()
                        .get(0)
                        .millis())
                .isCloseTo(8, within(0.02));
    }

    @Test
    void refusesAFileThatCouldBeMisread() {
        String good = rows("%f,%f", 1e-3);
        Source two = new Source("t.csv", rows("%1$f,5,%2$f", 1e-3));
        assertThat(TraceFile.read(two, 2).transitions()).hasSize(1);
        assertThatThrownBy(() -> TraceFile.read(two, null)).hasMessageContaining("2 channels");
        assertThatThrownBy(() -> TraceFile.read(two, 3)).hasMessageContaining("2 channels");
        Map.of(
                        good + good,
                        "line 501: the time jumps",
                        good + "0.08,9.9E+37",
                        "line 501: \"9.9E+37\" is no sample",
                        good + "0.08",
                        "line 501: the line has 1 cells",
                        rows("%f,%f", 1),
                        "Name the unit",
                        "0,1\n1,2\n",
                        "fewer than 50",
                        "a,b\n",
                        "no line holds")
                .forEach((text, message) -> assertThatThrownBy(() -> TraceFile.read(new Source("t.csv", text), null))
                        .hasMessageContaining(message));
    }

    @Test
    void aDamagedFileIsReadOrRefusedAndNeverCrashes() {
        Random random = new Random(14);
        String good = "Time (ms),V\n" + rows("%.1f,%.3f", 1);
        for (int i = 0; i < 300; i++) {
            String text = Typos.in(good, random);
            try {
                assertThat(TraceFile.read(new Source("t.csv", text), null).transitions())
                        .isNotEmpty()
                        .allMatch(edge -> edge.millis() > 7);
            } catch (BadInput e) {
                assertThat(e.problems()).hasSize(1);
            }
        }
    }

    @Test
    void aSlowLastEdgeThatWasNotSeenBeforeIsNeverLeftOut() {
        for (int length = 480; length < 700; length += 10) {
            try {
                assertThat(trace(
                                        length,
                                        at -> 0.25 * (step(at - 20, 5) - step(at - 120, 5))
                                                + 0.5 * (step(at - 220, 5) - step(at - 320, 5))
                                                + ramp(at - 420, 40))
                                .transitions())
                        .as("%d ms", length)
                        .hasSize(5);
            } catch (BadInput e) {
                assertThat(e).hasMessageContaining("has not settled");
            }
        }
    }
}
