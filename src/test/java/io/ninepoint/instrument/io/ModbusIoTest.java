package io.ninepoint.instrument.io;

import static io.ninepoint.link.Bytes.assertFault;
import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.instrument.IoModule;
import io.ninepoint.instrument.Lab;
import io.ninepoint.instrument.Replay;
import io.ninepoint.instrument.Watchdog;
import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.simulator.port.LinkFault;
import io.ninepoint.simulator.port.TcpJack;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The driver against the simulated modules. */
class ModbusIoTest {
    private static final List<LinkFault> NOISE =
            List.of(LinkFault.LATE, LinkFault.GARBLED, LinkFault.DROPPED, LinkFault.SHORT, LinkFault.CHANGED_DIGIT);

    @RegisterExtension
    final Lab lab = new Lab();

    private Fixture fixture;

    private IoModule module(String preset, String time) throws IOException {
        fixture = lab.keep(new Fixture(new TcpJack(), preset));
        return lab.connect(
                "modbus-io", fixture.port(), Lab.QUICK, "preset: " + preset, "watchdog: " + time, "contactor: 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"icp-das", "waveshare", "advantech-adam"})
    void itReadsAndSwitchesOnlyWhatItMay(String preset) throws Exception {
        IoModule io = module(preset, "20 s");
        fixture.first.closed.add(9);
        assertThat(List.of(io.input(8), io.input(9))).containsExactly(false, true);
        io.setOutput(10, true);
        io.setOutput(10, false);
        assertFault(Kind.REFUSED, "drives the contactor", () -> io.setOutput(3, true));
        assertFault(Kind.REFUSED, "no output 255", () -> io.setOutput(255, true));
        assertFault(Kind.REFUSED, "no input -1", () -> io.input(-1));
        assertFault(Kind.REFUSED, "no thermocouple 0", () -> io.temperature(0));
        assertThat(fixture.first.switched).containsExactly("10 on", "10 off");
        assertThat(lab.failures).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"icp-das", "waveshare", "advantech-adam"})
    void onlyArmingClosesTheContactor(String preset) throws Exception {
        IoModule io = module(preset, "20 s");
        Watchdog watchdog = io.watchdog().orElseThrow();
        assertThat(watchdog.feed()).isFalse();
        for (Runnable mishap : List.<Runnable>of(
                fixture::hostFellSilent, () -> fixture.cable.inject(LinkFault.RESET, 1), watchdog::disarm)) {
            watchdog.arm();
            assertThat(watchdog.feed()).isTrue();
            assertThat(fixture.first.switched).containsExactly("3 on");
            mishap.run();
            assertThat(List.of(watchdog.feed(), watchdog.feed())).containsOnly(false);
            assertThat(fixture.first.switched).containsExactly("3 on", "3 off");
            fixture.first.switched.clear();
        }
        Replay.check(io.trace().text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"icp-das", "waveshare"})
    void realSilenceOpensTheContactor(String preset) throws Exception {
        Watchdog watchdog = module(preset, "3 s").watchdog().orElseThrow();
        watchdog.arm();
        assertThat(fixture.first.switched.poll()).isEqualTo("3 on");
        assertThat(fixture.first.switched.poll(1, TimeUnit.SECONDS)).isNull();
        long fed = System.nanoTime();
        assertThat(watchdog.feed()).isTrue();
        assertThat(fixture.first.switched.poll(20, TimeUnit.SECONDS)).isEqualTo("3 off");
        assertThat(System.nanoTime() - fed).isGreaterThanOrEqualTo(TimeUnit.SECONDS.toNanos(3));
        assertThat(watchdog.feed()).isFalse();
    }

    @Test
    void aRelayThatOpensJustAfterItWasReadIsNotClosedAgain() throws Exception {
        Watchdog watchdog = module("waveshare", "3 s").watchdog().orElseThrow();
        watchdog.arm();
        fixture.first.switched.clear();
        lab.afterAnswer = settings -> {
            lab.afterAnswer = later -> {};
            try {
                assertThat(fixture.first.switched.poll(20, TimeUnit.SECONDS)).isEqualTo("3 off");
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        };
        assertThat(watchdog.feed()).isFalse();
        assertThat(fixture.first.switched).isEmpty();
    }

    @Test
    void aWriteThatATrippedModuleEchoesIsNotBelieved() throws Exception {
        IoModule io = module("icp-das", "20 s");
        io.watchdog().orElseThrow().arm();
        fixture.hostFellSilent();
        assertFault(Kind.REFUSED, "output 5 did not switch on", () -> io.setOutput(5, true));
        io.watchdog().orElseThrow().disarm();
        io.setOutput(5, true);
        fixture.hostFellSilent();
        assertThat(fixture.first.switched).containsExactly("3 on", "3 off", "5 on");
    }

    @Test
    void anOpenThermocoupleGivesNoTemperature() throws Exception {
        fixture = lab.keep(new Fixture(new TcpJack(), "icp-das-thermocouple"));
        IoModule io = lab.connect("modbus-io", fixture.port(), "preset: icp-das-thermocouple");
        fixture.first.celsius.put(7, -20.3);
        assertThat(io.temperature(7)).hasValue(-20.3);
        assertThat(io.temperature(6)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"LATE", "GARBLED", "DROPPED", "SHORT", "CHANGED_DIGIT"})
    void aFaultOnTheLinkNeitherChangesAnInputNorMovesTheContactor(LinkFault fault) throws Exception {
        IoModule io = module("waveshare", "60 s");
        Watchdog watchdog = io.watchdog().orElseThrow();
        watchdog.arm();
        fixture.first.closed.add(0);
        fixture.cable.inject(fault, 1);
        assertThat(List.of(io.input(0), io.input(1))).containsExactly(true, false);
        fixture.cable.inject(fault, 1);
        assertThat(watchdog.feed()).isTrue();
        fixture.hostFellSilent();
        fixture.cable.inject(fault, 1);
        assertThat(watchdog.feed()).isFalse();
        assertThat(fixture.first.switched).containsExactly("3 on", "3 off");
        assertThat(lab.failures).hasSizeGreaterThanOrEqualTo(3);
    }

    @Test
    void aCableThatIsPutBackSwitchesNothingOn() throws Exception {
        Watchdog watchdog = module("waveshare", "60 s").watchdog().orElseThrow();
        watchdog.arm();
        fixture.cable.inject(LinkFault.SILENT, 1);
        assertFault(Kind.TIMEOUT, "", watchdog::feed);
        fixture.hostFellSilent();
        fixture.cable.heal();
        assertThat(watchdog.feed()).isFalse();
        assertThat(fixture.first.switched).containsExactly("3 on", "3 off");
    }

    @Test
    void twoUnitsShareANoisyPort() throws Exception {
        fixture = lab.keep(new Fixture(new TcpJack(), "waveshare", "waveshare"));
        IoModule one = lab.connect("modbus-io", fixture.port(), Lab.QUICK, "preset: waveshare");
        IoModule two = lab.connect("modbus-io", fixture.port(), Lab.QUICK, "preset: waveshare", "address: 2");
        fixture.second.closed.add(0);
        CompletableFuture<Void> other = CompletableFuture.runAsync(() -> {
            for (int round = 0; round < 10; round++) {
                assertThat(two.input(0)).isTrue();
                two.setOutput(2, round % 2 == 0);
            }
        });
        for (int round = 0; round < 6; round++) {
            fixture.cable.inject(NOISE.get(round % NOISE.size()), 1);
            assertThat(one.input(0)).isFalse();
            one.setOutput(1, round % 2 == 0);
        }
        other.join();
        assertThat(fixture.first.switched).hasSize(6).containsOnly("1 on", "1 off");
        assertThat(fixture.second.switched).hasSize(10).containsOnly("2 on", "2 off");
        assertThat(lab.failures).isNotEmpty();
    }
}
