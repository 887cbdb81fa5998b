package io.ninepoint.simulator;

import io.ninepoint.input.Words;
import io.ninepoint.simulator.device.Makes;
import io.ninepoint.simulator.world.FixtureCircuit;
import io.ninepoint.station.Lamp;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fits a station with I/O modules, and says how they are wired. */
final class Fixtures {
    private static final int PER_MODULE = FixtureCircuit.THERMOCOUPLES_PER_MODULE;

    private Fixtures() {}

    static void addTo(InstrumentPorts ports, FixtureCircuit circuit, int slots, Duration watchdog) throws IOException {
        ports.add(
                "io",
                Makes.io("icp-das"),
                circuit,
                "watchdog: " + watchdog.toMillis() + " ms",
                "contactor: " + FixtureCircuit.CONTACTOR);
        for (int first = 0; first < slots; first += PER_MODULE) {
            ports.add(thermocouplesOf(first), Makes.io("icp-das-thermocouple"), circuit.thermocouplesFrom(first));
        }
    }

    /** The start button is left out, as every run would wait for it. */
    static String stationKeys() {
        return "door: " + terminal("io", FixtureCircuit.DOOR) + "\ntower-light:\n"
                + Stream.of(Lamp.values())
                        .map(lamp -> "  " + Words.kebab(lamp.name()) + ": " + terminal("io", outputOf(lamp)) + "\n")
                        .collect(Collectors.joining());
    }

    /** A slot's keys in the station file, each after a comma. */
    static String wiringOf(int slot) {
        return ", enable: " + terminal("io", slot) + ", status: " + terminal("io", slot) + ", surface: "
                + terminal(thermocouplesOf(slot), slot % PER_MODULE);
    }

    static int outputOf(Lamp lamp) {
        return FixtureCircuit.FIRST_LAMP + List.of(Lamp.values()).indexOf(lamp);
    }

    private static String thermocouplesOf(int slot) {
        return "thermocouples-" + (slot / PER_MODULE + 1);
    }

    private static String terminal(String module, int channel) {
        return "{ module: " + module + ", channel: " + channel + " }";
    }
}
