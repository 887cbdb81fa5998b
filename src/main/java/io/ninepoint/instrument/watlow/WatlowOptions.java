package io.ninepoint.instrument.watlow;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Validated;
import io.ninepoint.instrument.modbus.ModbusFraming;
import io.ninepoint.link.Endpoint;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys that both Watlow controllers have. Which event does what depends on how the chamber's builder wired it. */
public record WatlowOptions(
        @Doc("Its Modbus address.") @Between(min = 1, max = 247) @Default("1")
        int address,

        @Doc("rtu on a serial line or through a device server; tcp on the controller's own network port."
                + " If omitted, both are tried on a network port.")
        @Nullable
        ModbusFraming modbus,

        @Doc("The event output that starts the chamber; 0 for none.") @Between(min = 0, max = 8) @Default("1")
        int startEvent,

        @Doc("The event output that enables humidity; 0 for none.") @Between(min = 0, max = 8) @Default("0")
        int humidityEvent,

        @Doc("The pause between two requests.") @Between(min = 0, max = 5) @Default("30 ms")
        Duration pause)
        implements Validated {

    /** The framings to try, the likelier first. */
    List<ModbusFraming> framingsOn(String port) {
        if (modbus != null) {
            return List.of(modbus);
        }
        return Endpoint.tcpAddress(port)
                .map(at -> at.getPort() == 502
                        ? List.of(ModbusFraming.TCP, ModbusFraming.RTU)
                        : List.of(ModbusFraming.RTU, ModbusFraming.TCP))
                .orElse(List.of(ModbusFraming.RTU));
    }

    /** A port is shared only where the framing is known to be RTU. */
    Endpoint placed(Endpoint at) {
        return framingsOn(at.port()).equals(List.of(ModbusFraming.RTU)) ? at.onBus(ModbusFraming.BUS, address) : at;
    }

    @Override
    public void validate(Findings findings) {
        if (startEvent != 0 && startEvent == humidityEvent) {
            findings.reject(
                    "start-event",
                    "start-event and humidity-event are both " + startEvent,
                    "Give humidity-event another event, or 0 for none");
        }
    }
}
