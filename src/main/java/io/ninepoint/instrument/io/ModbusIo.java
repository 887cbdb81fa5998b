package io.ninepoint.instrument.io;

import io.ninepoint.instrument.Driver;
import io.ninepoint.instrument.Identity;
import io.ninepoint.instrument.IoModule;
import io.ninepoint.instrument.Watchdog;
import io.ninepoint.instrument.modbus.Registers;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.link.Step;
import io.ninepoint.link.Wire;
import io.ninepoint.text.Text;
import io.ninepoint.time.Clock;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Any Modbus module whose channels lie side by side in its map. */
final class ModbusIo extends Driver implements IoModule {
    /** More than the silence that ends an RTU frame, from 4800 baud up. */
    private static final Duration PAUSE = Duration.ofMillis(10);

    private static final int ICP_DAS_ENGINEERING_UNITS = 268;
    private static final int ICP_DAS_OPEN_WIRE_DETECTION = 275;
    /** No thermocouple reads outside these, in °C. */
    private static final double COLDEST = -270;

    private static final double HOTTEST = 2320;

    private final ModbusIoSettings settings;
    private final IoMap map;
    private final Registers registers;
    private final @Nullable Watchdog watchdog;

    ModbusIo(String name, ModbusIoSettings settings, Clock clock, LinkObserver observer) {
        super(name, settings, clock, observer);
        this.settings = settings;
        this.map = settings.map();
        this.registers =
                new Registers(List.of(settings.framing()), settings.address(), PAUSE, Text.of("remedy_check_io_map"));
        Duration time = settings.watchdog();
        Integer contactor = settings.contactor();
        this.watchdog = time == null || contactor == null ? null : new ContactorWatchdog(output(contactor), time);
    }

    /** A refusal will do as the answer. */
    @Override
    public void probe(Wire wire, boolean opened) {
        Preset preset = map.preset();
        registers.probe(wire, opened, preset == null ? 0 : preset.probeRegister, 2);
    }

    @Override
    public void select(Wire wire) {
        wire.pause(PAUSE);
    }

    @Override
    protected Identity identity() {
        Preset preset = map.preset();
        return new Identity(preset == null ? "Modbus I/O" : preset.model, null, null);
    }

    @Override
    public List<Step> setUp() {
        return map.preset() == Preset.ICP_DAS_THERMOCOUPLE
                ? List.of(
                        StoredValues.coil(registers, ICP_DAS_ENGINEERING_UNITS, true),
                        StoredValues.coil(registers, ICP_DAS_OPEN_WIRE_DETECTION, true))
                : List.of();
    }

    @Override
    public boolean tolerates(String unasked) {
        return false;
    }

    @Override
    public boolean input(int channel) {
        return call("input " + channel, () -> {
            int address = address(map.inputs(), channel, Text.of("io_no_input", channel));
            return ask(
                    List.of(),
                    wire -> map.inputsAreCoils()
                            ? registers.readCoil(wire, address)
                            : registers.readDiscreteInput(wire, address));
        });
    }

    @Override
    public void setOutput(int channel, boolean on) {
        act("setOutput " + channel + " " + on, () -> {
            if (contactor().equals(OptionalInt.of(channel))) {
                throw refusal(Text.of("io_contactor_by_hand", channel), Text.of("remedy_use_another_output"));
            }
            Output output = output(channel);
            Step switching = on ? output::switchOn : output::switchOff;
            run(
                    map.preset() == Preset.WAVESHARE
                            ? List.of(WaveshareWatchdog.normalMode(registers, channel), switching)
                            : List.of(switching));
        });
    }

    @Override
    public OptionalDouble temperature(int channel) {
        return call("temperature " + channel, () -> {
            int address = address(map.temperatures(), channel, Text.of("io_no_thermocouple", channel));
            Integer flags = map.outOfRangeFlags();
            return ask(List.of(), wire -> {
                short counts = (short) registers.readInputRegister(wire, address);
                return flags != null && registers.readCoil(wire, flags + channel)
                        ? OptionalDouble.empty()
                        : celsius(counts);
            });
        });
    }

    /** The ends of the register's range are never a measurement. */
    private OptionalDouble celsius(short counts) {
        double value = BigDecimal.valueOf(map.temperatureScale())
                .multiply(BigDecimal.valueOf(counts))
                .doubleValue();
        return counts == Short.MAX_VALUE || counts == Short.MIN_VALUE || value < COLDEST || value > HOTTEST
                ? OptionalDouble.empty()
                : OptionalDouble.of(value);
    }

    @Override
    public OptionalInt contactor() {
        Integer channel = settings.contactor();
        return channel == null ? OptionalInt.empty() : OptionalInt.of(channel);
    }

    @Override
    public Optional<Watchdog> watchdog() {
        return Optional.ofNullable(watchdog);
    }

    private Output output(int channel) {
        return new Output(registers, channel, address(map.outputs(), channel, Text.of("io_no_output", channel)));
    }

    private int address(@Nullable Integer first, int channel, Text missing) {
        if (first == null || channel < 0 || channel >= map.channels()) {
            throw refusal(missing, Text.of("remedy_check_io_map"));
        }
        return first + channel;
    }

    private EquipmentFault refusal(Text cause, Text remedy) {
        return new EquipmentFault(name(), EquipmentFault.Kind.REFUSED, cause, remedy);
    }

    private WatchdogProtocol protocolOf(Output contactor, Duration time) {
        Preset preset = map.preset();
        if (preset == null) {
            return new WatchdogProtocol.Plain(contactor);
        }
        return switch (preset) {
            case WAVESHARE -> new WaveshareWatchdog(registers, contactor, time);
            case ICP_DAS, ICP_DAS_THERMOCOUPLE ->
                new IcpDasWatchdog(registers, contactor, time, map.firstPowerOnValue());
            case ADVANTECH_ADAM -> new AdamWatchdog(registers, contactor);
            case CREVIS -> new CrevisWatchdog(registers, contactor, time);
        };
    }

    private final class ContactorWatchdog implements Watchdog {
        private final Output contactor;
        private final Duration time;
        private final WatchdogProtocol protocol;
        /** Once a trip has been seen, only arming makes this true again. */
        private boolean holding;

        ContactorWatchdog(Output contactor, Duration time) {
            this.contactor = contactor;
            this.time = time;
            this.protocol = protocolOf(contactor, time);
        }

        @Override
        public Duration timeout() {
            return time;
        }

        @Override
        public void arm() {
            act("arm", () -> {
                openAnd(protocol.arming());
                holding = true;
            });
        }

        /** Reading the contactor and feeding are one step, so that no retry does one without the other. */
        @Override
        public boolean feed() {
            return call("feed", () -> {
                if (holding) {
                    run(List.of(
                            wire -> holding = holding && contactor.isOn(wire) && protocol.feed(wire),
                            this::sendOwnFeed));
                }
                return holding;
            });
        }

        private void sendOwnFeed(Wire wire) {
            ModbusIoSettings.Feed feed = settings.feed();
            if (feed == null || !holding) {
                return;
            }
            if (feed.value() != null) {
                registers.write(wire, feed.register(), feed.value());
            } else {
                registers.read(wire, feed.register());
            }
        }

        @Override
        public void disarm() {
            act("disarm", () -> openAnd(protocol.disarming()));
        }

        private void openAnd(List<Step> then) {
            holding = false;
            List<Step> steps = new ArrayList<>(List.of(contactor::switchOff));
            steps.addAll(then);
            run(steps);
        }
    }
}
