package io.ninepoint.simulator.device;

import io.ninepoint.simulator.port.Cable;
import io.ninepoint.simulator.port.Device;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** A Modbus RTU I/O module, with functions 1 to 6. */
final class IoDevice implements Device {

    private static final int MOST_AT_ONCE = 64;

    private final Cable cable;
    private final int unit;
    private final IoFirmware firmware;
    private final ModbusRequests input = new ModbusRequests(false);

    IoDevice(Cable cable, int unit, IoFirmware firmware) {
        this.cable = cable;
        this.unit = unit;
        this.firmware = firmware;
    }

    @Override
    public void receive(int value) {
        input.add(value, this::answer);
    }

    private void answer(ByteBuffer request) {
        if ((request.get(0) & 0xFF) != unit) {
            return;
        }
        ByteBuffer reply = ByteBuffer.allocate(5 + 2 * MOST_AT_ONCE).put((byte) unit);
        synchronized (firmware) {
            try {
                execute(request, reply.put(request.get(1)));
            } catch (IoFirmware.Refusal refusal) {
                reply.position(1).put((byte) (request.get(1) | 0x80)).put((byte) refusal.code);
            }
            firmware.heardHost();
        }
        reply.putShort(Short.reverseBytes((short) ModbusRequests.crc(reply.slice(0, reply.position()))));
        byte[] bytes = Arrays.copyOf(reply.array(), reply.position());
        cable.work(0.002);
        if (bytes[1] >= 1 && bytes[1] <= 4) {
            cable.replyReading(bytes, 3);
        } else {
            cable.reply(bytes);
        }
    }

    private void execute(ByteBuffer request, ByteBuffer reply) {
        int address = request.getChar(2);
        int value = request.getChar(4);
        switch (request.get(1)) {
            case 1 -> readBits(firmware::coil, address, counted(value), reply);
            case 2 -> readBits(firmware::discreteInput, address, counted(value), reply);
            case 3 -> readWords(firmware::register, address, counted(value), reply);
            case 4 -> readWords(firmware::inputRegister, address, counted(value), reply);
            case 5 -> {
                firmware.writeCoil(address, value);
                reply.putInt(request.getInt(2));
            }
            case 6 -> {
                firmware.writeRegister(address, value);
                reply.putInt(request.getInt(2));
            }
            default -> throw new IoFirmware.Refusal(RegisterMap.BAD_FUNCTION);
        }
    }

    private static int counted(int count) {
        if (count < 1 || count > MOST_AT_ONCE) {
            throw new IoFirmware.Refusal(RegisterMap.BAD_VALUE);
        }
        return count;
    }

    private static void readBits(IntPredicate table, int first, int count, ByteBuffer reply) {
        byte[] bits = new byte[(count + 7) / 8];
        for (int i = 0; i < count; i++) {
            bits[i / 8] |= (byte) (table.test(first + i) ? 1 << (i % 8) : 0);
        }
        reply.put((byte) bits.length).put(bits);
    }

    private static void readWords(IntUnaryOperator table, int first, int count, ByteBuffer reply) {
        reply.put((byte) (2 * count));
        for (int i = 0; i < count; i++) {
            reply.putShort((short) table.applyAsInt(first + i));
        }
    }

    @Override
    public void powerCycle() {
        input.clear();
        synchronized (firmware) {
            firmware.powerCycle();
        }
    }

    @Override
    public void shutDown() {
        firmware.stopTimers();
    }

    @Override
    public void hostFellSilent() {
        synchronized (firmware) {
            firmware.expireTimers();
        }
    }
}
