package io.ninepoint.instrument.io;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Inline;
import io.ninepoint.input.Key;
import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.instrument.Connection;
import io.ninepoint.instrument.DriverSettings;
import io.ninepoint.instrument.IoModule;
import io.ninepoint.instrument.Watchdog;
import io.ninepoint.instrument.modbus.ModbusFraming;
import io.ninepoint.link.Endpoint;
import io.ninepoint.link.LineSettings;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.time.Clock;
import io.ninepoint.time.Durations;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

@Key("modbus-io")
@Doc("A Modbus module with inputs, outputs or thermocouples.")
public record ModbusIoSettings(
        @Inline Connection connection,

        @Doc("Its Modbus address.") @Between(min = 1, max = 247) @Default("1")
        int address,

        @Doc("If omitted, it is tcp on network port 502 and on a Crevis, and otherwise rtu.") @Nullable
        ModbusFraming modbus,

        @Inline IoMap map,

        @Doc("The time without commands from the host computer after which the module opens the contactor.") @Nullable
        Duration watchdog,

        @Doc("The output that controls the contactor, counted from 0.")
        @Between(min = 0, max = IoMap.MOST_CHANNELS - 1)
        @Nullable
        Integer contactor,

        @Doc("An extra request at each refresh, for a watchdog that ordinary requests do not refresh.") @Nullable
        Feed feed)
        implements DriverSettings, Validated {
    private static final int MODBUS_TCP_PORT = 502;

    public record Feed(
            @Doc("The wire address of a holding register.") @Between(min = 0, max = 0xFFFF)
            int register,

            @Doc("The value to write to it. If omitted, the register is read.")
            @Between(min = 0, max = 0xFFFF)
            @Nullable
            Integer value) {}

    @Override
    public void validate(Findings findings) {
        if (watchdog != null && contactor != null) {
            checkTime(watchdog, findings);
            checkContactor(contactor, findings);
        } else if (watchdog != null) {
            findings.reject("watchdog", "the watchdog has no contactor to open", "Give its output as contactor");
        } else if (contactor != null || feed != null) {
            String key = contactor != null ? "contactor" : "feed";
            findings.reject(key, key + " needs a watchdog", "Give a time as watchdog, such as 10 s");
        }
    }

    private void checkTime(Duration time, Findings findings) {
        Preset preset = map.preset();
        Duration longest = preset == null ? Duration.ofHours(1) : preset.longestWatchdog();
        if (longest.isZero() || (preset == null && feed == null)) {
            findings.reject(
                    "watchdog",
                    "no watchdog is known on this module",
                    "Give a preset that has one, or configure the module's watchdog first, and then use feed"
                            + " with no preset");
        } else if (time.compareTo(Watchdog.SHORTEST) < 0
                || time.compareTo(longest) > 0
                || time.toNanosPart() % WatchdogProtocol.TICK.toNanos() != 0) {
            findings.reject(
                    "watchdog",
                    "this module cannot have a watchdog of " + seconds(time),
                    "Give " + seconds(Watchdog.SHORTEST) + " to " + seconds(longest) + ", in steps of 0.1 s");
        }
    }

    private void checkContactor(int channel, Findings findings) {
        if (map.outputs() == null) {
            findings.reject("contactor", "the address of the outputs is not known", "Give it as first-output");
        } else if (channel >= map.channels()) {
            findings.reject("contactor", "there is no output " + channel, "Give 0 to " + (map.channels() - 1));
        }
    }

    private static String seconds(Duration time) {
        return Words.plain(Durations.seconds(time)) + " s";
    }

    ModbusFraming framing() {
        if (modbus != null) {
            return modbus;
        }
        return Endpoint.tcpAddress(port())
                .filter(at -> at.getPort() == MODBUS_TCP_PORT || map.preset() == Preset.CREVIS)
                .map(at -> ModbusFraming.TCP)
                .orElse(ModbusFraming.RTU);
    }

    @Override
    public Endpoint endpoint() {
        Endpoint at = connection.endpoint(LineSettings.plain(9600));
        return framing() == ModbusFraming.RTU ? at.onBus(ModbusFraming.BUS, address) : at;
    }

    @Override
    public Class<IoModule> role() {
        return IoModule.class;
    }

    @Override
    public IoModule create(String name, Clock clock, LinkObserver observer) {
        return new ModbusIo(name, this, clock, observer);
    }
}
