package io.ninepoint.simulator;

import static io.ninepoint.link.Bytes.assertFault;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.ninepoint.instrument.Lab;
import io.ninepoint.instrument.Supply;
import io.ninepoint.instrument.Watchdog;
import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.panel.Position;
import io.ninepoint.simulator.device.Makes;
import io.ninepoint.simulator.port.Cable;
import io.ninepoint.simulator.port.Device;
import io.ninepoint.simulator.port.TcpJack;
import io.ninepoint.simulator.world.SimulatedSlot;
import io.ninepoint.simulator.world.SupplyChannel;
import io.ninepoint.simulator.world.World;
import io.ninepoint.time.VirtualClock;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ratings and the watchdog of the simulated SCPI supplies, with their drivers. */
class ScpiSuppliesTest {
    @RegisterExtension
    final Lab lab = new Lab();

    private final World world = new World(new VirtualClock());
    private final SimulatedSlot slot = new SimulatedSlot(
            "1", world, new SimulatedSlot.Wiring(false, false), new Position(0, 0), null, event -> {});
    private Device device;

    private String start(String name) throws IOException {
        Cable cable = lab.keep(new Cable(new TcpJack(), world.clock(), 9600));
        device = Makes.supply(name).builder().build(cable, SupplyChannel.wiredTo(world, slot), "A1");
        cable.connect(name, device);
        return cable.address();
    }

    private Supply connect(String name, String... keys) throws IOException {
        return lab.connect(Makes.supply(name).driver(), start(name), keys);
    }

    private List<Boolean> rails() {
        return world.read(() -> List.of(slot.truth().logic(), slot.truth().backlight()));
    }

    private Supply armedAndLit() throws IOException {
        Supply supply = connect("ideal-scpi", "watchdog: 1 h");
        supply.watchdog().orElseThrow().arm();
        light(supply);
        return supply;
    }

    private void light(Supply supply) {
        for (int channel = 1; channel <= 2; channel++) {
            supply.set(channel, 12 * channel, 10);
            supply.switchOn(channel);
        }
        assertThat(rails()).containsOnly(true);
    }

    @ParameterizedTest
    @CsvSource({
        "rigol-dp800, 2, 32, 3.2, true",
        "rigol-dp800, 3, 5.3, 3.2, true",
        "scpi-supply, 1, 6.18, 10.3, true",
        "scpi-supply, 2, 25.75, 2.06, true",
        "ideal-rigol, 3, 60, 30, false",
        "ideal-scpi, 1, 60, 30, false"
    })
    void aSettingBeyondTheRatingIsRefused(String name, int channel, double volts, double amps, boolean real)
            throws IOException {
        Supply supply = connect(name);
        supply.set(channel, volts, amps);
        assertFault(Kind.REFUSED, "refused", () -> supply.set(channel, volts + 0.1, amps));
        assertFault(Kind.REFUSED, "refused", () -> supply.set(channel, volts, amps + 0.1));
        assertThat(supply.rating(channel).orElse(null)).isEqualTo(real ? new Supply.Output(volts, amps) : null);
    }

    @Test
    void theDp832aNamesItsRatingAsARealOneDoes() throws IOException {
        lab.keep(new Terminal(start("rigol-dp800")))
                .expect(":APPL CH1,5,0.1\r\n:APPL? CH1\r\n", "CH1:30V/3A,5.000,0.100\n");
    }

    @Test
    void silenceLatchesTheOutputsOffAndClearingTurnsThemBackOn() throws IOException {
        Terminal supply = lab.keep(new Terminal(start("ideal-scpi")));
        supply.expect("VOLT 12;OUTP 1;OUTP:PROT:WDOG:DEL 1;:OUTP:PROT:WDOG ON;:STAT:QUES:COND?\n", "+0\n");
        await().atMost(Duration.ofSeconds(20)).until(() -> !rails().get(0));
        supply.expect("OUTP:PROT:WDOG OFF;:OUTP?;STAT:QUES:COND?;:MEAS:VOLT?\n", "1;+2048;+0.00000000E+00\n");
        supply.expect("OUTP:PROT:CLE;:STAT:QUES:COND?\n", "+0\n");
        assertThat(rails()).containsExactly(true, false);
    }

    @Test
    void onlyArmingClearsATripAndItLightsNothing() throws IOException {
        Supply supply = armedAndLit();
        Watchdog watchdog = supply.watchdog().orElseThrow();
        assertThat(watchdog.feed()).isTrue();
        device.hostFellSilent();

        assertThat(watchdog.feed()).isFalse();
        assertThat(supply.isOn(2)).isTrue();
        supply.switchOn(2);
        watchdog.disarm();
        assertThat(rails()).containsOnly(false);

        supply.switchOff(2);
        supply.switchOff(1);
        assertThat(watchdog.feed()).isFalse();
        watchdog.arm();
        assertThat(rails()).containsOnly(false);
        assertThat(watchdog.feed()).isTrue();
        light(supply);
    }

    @Test
    void aPowerCycleDisarmsItUntilTheNextFeed() throws IOException {
        Supply supply = armedAndLit();
        device.powerCycle();
        light(supply);
        device.hostFellSilent();
        assertThat(rails()).containsOnly(true);

        supply.watchdog().orElseThrow().feed();
        device.hostFellSilent();
        assertThat(rails()).containsOnly(false);
    }

    @Test
    void aDisarmedWatchdogLeavesTheOutputsAlone() throws IOException {
        armedAndLit().watchdog().orElseThrow().disarm();
        device.hostFellSilent();
        assertThat(rails()).containsOnly(true);
    }
}
