package io.ninepoint.simulator.device;

import io.ninepoint.simulator.port.Cable;
import io.ninepoint.simulator.port.Device;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Modbus unit 1, with functions 3, 6 and 16, in RTU or TCP frames. */
final class ModbusDevice implements Device {
    private static final int UNIT = 1;
    private static final int READ = 3;
    private static final int WRITE_ONE = 6;
    private static final int WRITE_MANY = 16;

    private static final int MOST_REGISTERS = 32;

    private final Cable cable;
    private final RegisterMap registers;
    private final boolean tcp;
    private final ModbusRequests input;

    ModbusDevice(Cable cable, RegisterMap registers, boolean tcp) {
        this.cable = cable;
        this.registers = registers;
        this.tcp = tcp;
        input = new ModbusRequests(tcp);
    }

    @Override
    public void receive(int value) {
        input.add(value, this::answer);
    }

    @Override
    public void powerCycle() {
        input.clear();
        registers.powerCycle();
    }

    private void answer(ByteBuffer frame) {
        int head = tcp ? ModbusRequests.TCP_HEADER : 0;
        ByteBuffer request = frame.slice(head, frame.limit() - head);
        if (request.get(0) != UNIT) {
            return;
        }
        cable.work(0.01);
        byte[] body = execute(request);
        ByteBuffer reply = ByteBuffer.allocate(body.length + (tcp ? ModbusRequests.TCP_HEADER : 2));
        if (tcp) {
            reply.putInt(frame.getInt(0)).putShort((short) body.length).put(body);
        } else {
            reply.put(body).putShort(Short.reverseBytes((short) ModbusRequests.crc(ByteBuffer.wrap(body))));
        }
        if (body[1] == READ && registers.isReading(request.getChar(2))) {
            cable.replyReading(reply.array(), head + body.length - 1);
        } else {
            cable.reply(reply.array());
        }
    }

    private byte[] execute(ByteBuffer request) {
        int function = request.get(1);
        int first = request.getChar(2);
        int count = request.getChar(4);
        if (function != READ && function != WRITE_ONE && function != WRITE_MANY) {
            return refusal(function, RegisterMap.BAD_FUNCTION);
        }
        if (function != WRITE_ONE
                && (count < 1 || count > MOST_REGISTERS || (function == WRITE_MANY && request.get(6) != 2 * count))) {
            return refusal(function, RegisterMap.BAD_VALUE);
        }
        if (function == READ && registers.isAbsent(first)) {
            return refusal(function, RegisterMap.DEVICE_FAILURE);
        }
        if (function == READ) {
            ByteBuffer data = ByteBuffer.allocate(3 + 2 * count).put(new byte[] {UNIT, READ, (byte) (2 * count)});
            Arrays.stream(registers.read(first, count)).forEach(word -> data.putShort((short) word));
            return data.array();
        }
        int[] values = function == WRITE_ONE
                ? new int[] {count}
                : IntStream.range(0, count).map(i -> request.getChar(7 + 2 * i)).toArray();
        int code = registers.write(first, values);
        return code != 0
                ? refusal(function, code)
                : ByteBuffer.allocate(6).put(request.slice(0, 6)).array();
    }

    private static byte[] refusal(int function, int code) {
        return new byte[] {UNIT, (byte) (function | 0x80), (byte) code};
    }
}
