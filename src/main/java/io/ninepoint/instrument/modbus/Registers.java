package io.ninepoint.instrument.modbus;

import static java.util.Objects.requireNonNullElse;

import com.digitalpetri.modbus.ModbusPduSerializer.DefaultRequestSerializer;
import com.digitalpetri.modbus.exceptions.ModbusException;
import com.digitalpetri.modbus.pdu.ModbusRequestPdu;
import com.digitalpetri.modbus.pdu.ReadCoilsRequest;
import com.digitalpetri.modbus.pdu.ReadDiscreteInputsRequest;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadInputRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteSingleCoilRequest;
import com.digitalpetri.modbus.pdu.WriteSingleRegisterRequest;
import io.ninepoint.link.Escapes;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.link.Wire;
import io.ninepoint.text.Term;
import io.ninepoint.text.Text;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A Modbus unit's registers and bits, by their wire addresses. Values are unsigned. */
public final class Registers {
    private static final int REFUSAL = 0x80;
    /** A write is answered by its function, its address, and its value or count. */
    private static final int WRITE_ECHO = 5;

    private final List<ModbusFraming> framings;
    private final int unit;
    private final Duration pause;
    private final @Nullable Text remedy;
    private ModbusFraming framing;
    private boolean framingKnown;
    private int openings;
    private int transaction;

    /** @param remedy for a refused request, where the advice for a chamber does not fit */
    public Registers(List<ModbusFraming> framings, int unit, Duration pause, @Nullable Text remedy) {
        this.framings = framings;
        this.framing = framings.get(0);
        this.unit = unit;
        this.pause = pause;
        this.remedy = remedy;
    }

    public ModbusFraming framing() {
        return framing;
    }

    /**
     * A read that passes over earlier replies. No other read may ask for this many registers. Until one is answered,
     * each new connection tries the next framing; a controller ignores the wrong one, for its CRC or its header.
     */
    public int[] probe(Wire wire, boolean opened, int address, int count) {
        if (opened && !framingKnown) {
            framing = framings.get(Math.floorMod(openings++, framings.size()));
        }
        String request = send(wire, new ReadHoldingRegistersRequest(address, count));
        String reply = receive(wire);
        while (reply == null || !(refuses(reply, request) || holds(reply, request, count))) {
            reply = receive(wire);
        }
        framingKnown = true;
        return refuses(reply, request) ? new int[count] : values(reply);
    }

    /** Absent when the controller refuses the read for its address or its size. */
    public Optional<int[]> readIfThere(Wire wire, int address, int count) {
        return readUnless(wire, address, count, List.of(2, 3));
    }

    /** For optional hardware. An F4T answers for what is not fitted with exception 4, which elsewhere is a failure. */
    public Optional<int[]> readIfFitted(Wire wire, int address, int count) {
        return readUnless(wire, address, count, List.of(2, 3, 4));
    }

    private Optional<int[]> readUnless(Wire wire, int address, int count, List<Integer> absent) {
        String request = send(wire, new ReadHoldingRegistersRequest(address, count));
        String reply = requireNonNullElse(receive(wire), "");
        if (refuses(reply, request)) {
            if (absent.contains((int) reply.charAt(1))) {
                return Optional.empty();
            }
            throw refusal(reply, "read", address);
        }
        if (!holds(reply, request, count)) {
            throw FailedAttempt.unexpected(reply, Text.of("watlow_value_register", address));
        }
        return Optional.of(values(reply));
    }

    public int[] read(Wire wire, int address, int count) {
        return readIfThere(wire, address, count)
                .orElseThrow(() -> FailedAttempt.refused(
                        Text.of("watlow_no_register", address),
                        remedyOr(Text.of("remedy_check_driver_name_controller"))));
    }

    public int read(Wire wire, int address) {
        return read(wire, address, 1)[0];
    }

    /** An inactive register reads as 0, or is refused, which means the same. */
    public int readOrZero(Wire wire, int address) {
        return readIfThere(wire, address, 1).map(values -> values[0]).orElse(0);
    }

    public void write(Wire wire, int address, int value) {
        write(wire, address, new WriteSingleRegisterRequest(address, value & 0xFFFF));
    }

    public void writePair(Wire wire, int address, int first, int second) {
        byte[] values = ByteBuffer.allocate(4)
                .putShort((short) first)
                .putShort((short) second)
                .array();
        write(wire, address, new WriteMultipleRegistersRequest(address, 2, values));
    }

    public int readInputRegister(Wire wire, int address) {
        return values(readOne(wire, address, new ReadInputRegistersRequest(address, 1), 2))[0];
    }

    public boolean readCoil(Wire wire, int address) {
        return (readOne(wire, address, new ReadCoilsRequest(address, 1), 1).charAt(2) & 1) == 1;
    }

    public boolean readDiscreteInput(Wire wire, int address) {
        return (readOne(wire, address, new ReadDiscreteInputsRequest(address, 1), 1)
                                .charAt(2)
                        & 1)
                == 1;
    }

    /** @param value 0xFF00 or 0, unless the manufacturer has given others a meaning */
    public void writeCoil(Wire wire, int address, int value) {
        write(wire, address, new WriteSingleCoilRequest(address, value));
    }

    private String readOne(Wire wire, int address, ModbusRequestPdu pdu, int bytes) {
        String request = send(wire, pdu);
        String reply = requireNonNullElse(receive(wire), "");
        if (refuses(reply, request)) {
            throw refusal(reply, "read", address);
        }
        if (reply.length() != 2 + bytes || reply.charAt(0) != request.charAt(0) || reply.charAt(1) != bytes) {
            throw FailedAttempt.unexpected(reply, Text.of("watlow_value_register", address));
        }
        return reply;
    }

    private void write(Wire wire, int address, ModbusRequestPdu pdu) {
        String request = send(wire, pdu);
        String reply = requireNonNullElse(receive(wire), "");
        if (refuses(reply, request)) {
            throw refusal(reply, "write", address);
        }
        if (!reply.equals(request.substring(0, WRITE_ECHO))) {
            throw FailedAttempt.unexpected(reply, Text.of("watlow_echo_write_register", address));
        }
    }

    private String send(Wire wire, ModbusRequestPdu pdu) {
        ByteBuffer buffer = ByteBuffer.allocate(32);
        try {
            DefaultRequestSerializer.INSTANCE.encode(pdu, buffer);
        } catch (ModbusException e) {
            throw new IllegalStateException(e);
        }
        String request = Escapes.chars(Arrays.copyOf(buffer.array(), buffer.position()));
        transaction = (transaction + 1) & 0x7FFF;
        wire.send(framing.wrap(unit, transaction, request));
        return request;
    }

    private @Nullable String receive(Wire wire) {
        String frame = wire.next(framing::frameLength);
        wire.rest(pause);
        return framing.unwrap(unit, transaction, frame);
    }

    private static boolean refuses(String reply, String request) {
        return reply.length() == 2 && reply.charAt(0) == request.charAt(0) + REFUSAL;
    }

    private static boolean holds(String reply, String request, int count) {
        return reply.length() == 2 + 2 * count && reply.charAt(0) == request.charAt(0) && reply.charAt(1) == 2 * count;
    }

    private static int[] values(String reply) {
        return IntStream.range(1, reply.length() / 2)
                .map(i -> reply.charAt(2 * i) << 8 | reply.charAt(2 * i + 1))
                .toArray();
    }

    private FailedAttempt refusal(String reply, String verb, int address) {
        int code = reply.charAt(1);
        return FailedAttempt.refused(
                Text.of("watlow_refused_register_modbus", Term.of(verb), address, code),
                remedyOr(code == 3 ? Text.of("remedy_check_set_point") : Text.of("remedy_check_driver_name")));
    }

    private Text remedyOr(Text usual) {
        return requireNonNullElse(remedy, usual);
    }
}
