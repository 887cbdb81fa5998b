package io.ninepoint.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Source;
import io.ninepoint.input.Typos;
import io.ninepoint.optics.Trace;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TraceFileTest {
    private static double step(double at, double tenToNinety) {
        return at < 0 ? 0 : 1 - Math.exp(-at * Math.log(9) / tenToNinety);
    }

    private static Trace read(String text, Integer channel) {
        return TraceFile.read(DataFile.of(new Source("t.csv", text)), channel).trace();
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
                "time_us volts\n" + rows("%10.0f   %f", 1e3),
                "CH1V,t0 =-2.0e-02, tInc = 2.0e-04,\n" + rows("%2$e,,", 1),
                "Time(s),CH1(V),t0 = -0.02s, tInc = 0.0002s,\n" + rows("%f,%e,,", 1e-3),
                "Sampling Period,0.2 ms\nWaveform Data,\n" + rows("%2$f", 1),
                "V,Time (ms)\n" + rows("%2$f,%1$f", 1),
                "Horizontal Units,us\nSecond,Value\n" + rows("%f,%f", 1e-3),
                "Time/div (ms),10\nTime (s),V\n" + rows("%f,%f", 1e-3),
                "Delay (us),none\nTime,V\n" + rows("%f,%f", 1e-3),
                "Channel,1\nTimebase (ms),10\n" + rows("%f,%f", 1e-3),
                "Time (ms),1\n" + rows("%f,%f", 1),
                "X,CH1,Start,Increment,\nSecond,Volt,-2.0e-02,2.0e-04\n" + rows("%e,%e,", 1e-3),
                "nr,time,ch1\n" + rows("%3$d,%1$f,%2$f", 1e-3),
                "Time (ms),V,Remarks\n" + rows("%f,%f,\"ok, seen\"", 1) + "End of data\n",
                "Time (ms),V,Remarks\n" + rows("%f,%f,", 1).replaceFirst("\n", "trigger\n"),
                ",Time (ms),V\n" + rows(",%f,%f", 1),
                "x-axis,1\nsecond,Volt\n"
                        + IntStream.range(-400, -100)
                                .mapToObj(i -> i * 2 + "E-4,\n")
                                .collect(Collectors.joining()) + rows("%+E,%+E", 1e-3) + "0.08,\n0.0802,NaN\n",
                "Time (ms),V\n" + rows("%.1f,%f", 1).replaceFirst("\n3.0,[^\n]*", "\n3.0,"));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void readsWhatScopesSave(String text) {
        assertThat(read(text, null).transitions(true).get(0).millis()).isCloseTo(8, within(0.02));
    }

    @Test
    void refusesAFileThatCouldBeMisread() {
        String good = rows("%f,%f", 1e-3);
        String two = rows("%1$f,5,%2$f", 1e-3);
        assertThat(read(two, 2).transitions(true)).hasSize(1);
        assertThatThrownBy(() -> read(two, null)).hasMessageContaining("2 channels");
        assertThatThrownBy(() -> read(two, 3)).hasMessageContaining("2 channels");
        Map.of(
                        good + good,
                        "line 501: the time jumps",
                        good + "0.08,9.9E+37",
                        "line 501: \"9.9E+37\" is not a valid sample",
                        good.replaceAll("(?m)^(0.04[0-9]*),.*", "$1,"),
                        "line 301: 50 samples in a row are empty",
                        good.replace("\n0.040000,", "\nSegment 2\n0.040000,"),
                        "line 301: \"Segment 2\" appears between",
                        good + "0,08,0,99\n",
                        "line 501: the line has more numbers",
                        rows("%2$f", 1),
                        "does not state the time",
                        rows("%f,%f", 1),
                        "Add the unit",
                        "0,1\n1,2\n",
                        "fewer than 50",
                        "a,b\n",
                        "no line contains")
                .forEach((text, message) ->
                        assertThatThrownBy(() -> read(text, null)).hasMessageContaining(message));
    }

    @Test
    void aChannelThatIsMostlyOffTheScreenStillCounts() {
        String text = rows("%1$f,%2$f,%2$f", 1e-3).replaceAll("(?m)^([^,]*),(0\\.[6-9]|1)[^,]*,", "$1,,");
        assertThatThrownBy(() -> read(text, null)).hasMessageContaining("2 channels");
    }

    @Test
    void anEdgeThatNoPanelCouldMakeIsNotJudged() {
        String drive = IntStream.range(0, 10_000)
                .mapToObj(i -> String.format(Locale.ROOT, "%f,%f\n", i * 1e-5, step(i / 100.0 - 40, 0.1)))
                .collect(Collectors.joining());
        assertThatThrownBy(() -> read(drive, null).transitions(true))
                .hasMessageContaining("faster than any liquid crystal");
    }

    @Test
    void aSampleThatIsFilledInIsToldOf() {
        String text = "Time (ms),V\n" + rows("%.1f,%f", 1).replaceFirst("\n3.0,[^\n]*", "\n3.0,");
        assertThat(TraceFile.read(DataFile.of(new Source("t.csv", text)), null).warnings())
                .singleElement()
                .asString()
                .startsWith("t.csv, line 117: 1 empty sample is filled in");
    }

    @Test
    void millisecondsThatPassForSecondsAreNotJudged() {
        assertThatThrownBy(() -> read(rows("%f,%f", 0.5), null).transitions(true))
                .hasMessageContaining("Add the unit");
    }

    @Test
    void aDamagedFileIsReadOrRefusedAndNeverCrashes() {
        Random random = new Random(14);
        String good = "Time (ms),V\n" + rows("%.1f,%.3f", 1);
        for (int i = 0; i < 300; i++) {
            String text = Typos.in(good, random);
            try {
                assertThat(read(text, null).transitions(true)).isNotEmpty().allMatch(edge -> edge.millis() > 7);
            } catch (BadInput e) {
                assertThat(e.problems()).hasSize(1);
            }
        }
    }
}
