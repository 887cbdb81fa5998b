package io.ninepoint.simulator.device;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Finds Modbus requests in the received bytes. A pseudo-terminal keeps no gaps between frames, so a request is the last
 * bytes that form a valid one.
 */
final class ModbusRequests {
    static final int TCP_HEADER = 6;

    private static final int WRITE_COILS = 15;
    private static final int WRITE_REGISTERS = 16;
    private static final int SHORTEST_FRAME = 8;
    private static final int LONGEST_FRAME = 260;

    private final boolean tcp;
    private byte[] received = new byte[0];

    ModbusRequests(boolean tcp) {
        this.tcp = tcp;
    }

    /** Takes a byte, and hands over the frame that it completes. */
    void add(int value, Consumer<ByteBuffer> onFrame) {
        received = Arrays.copyOfRange(received, received.length == LONGEST_FRAME ? 1 : 0, received.length + 1);
        received[received.length - 1] = (byte) value;
        for (int start = 0; start <= received.length - SHORTEST_FRAME; start++) {
            ByteBuffer frame = ByteBuffer.wrap(Arrays.copyOfRange(received, start, received.length));
            if (tcp ? isTcpFrame(frame) : isRtuFrame(frame)) {
                clear();
                onFrame.accept(frame);
                return;
            }
        }
    }

    void clear() {
        received = new byte[0];
    }

    private static boolean isTcpFrame(ByteBuffer frame) {
        return frame.limit() > TCP_HEADER + 1
                && frame.getShort(2) == 0
                && frame.getShort(4) == frame.limit() - TCP_HEADER
                && isWhole(frame.slice(TCP_HEADER, frame.limit() - TCP_HEADER));
    }

    private static boolean isRtuFrame(ByteBuffer frame) {
        return isWhole(frame.slice(0, frame.limit() - 2)) && crc(frame) == 0;
    }

    private static boolean isWhole(ByteBuffer request) {
        boolean counted = request.get(1) == WRITE_REGISTERS || request.get(1) == WRITE_COILS;
        return counted ? request.limit() > 6 && request.limit() == 7 + (request.get(6) & 0xFF) : request.limit() == 6;
    }

    static int crc(ByteBuffer bytes) {
        int crc = 0xFFFF;
        for (int i = 0; i < bytes.limit(); i++) {
            crc ^= bytes.get(i) & 0xFF;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc >>> 1) ^ ((crc & 1) == 0 ? 0 : 0xA001);
            }
        }
        return crc;
    }
}
