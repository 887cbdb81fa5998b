package io.ninepoint.instrument.modbus;

import com.digitalpetri.modbus.Crc16;
import com.digitalpetri.modbus.MbapHeader;
import com.digitalpetri.modbus.ModbusRtuResponseFrameParser;
import com.digitalpetri.modbus.ModbusRtuResponseFrameParser.Accumulated;
import com.digitalpetri.modbus.ModbusRtuResponseFrameParser.ParseError;
import com.digitalpetri.modbus.ModbusRtuResponseFrameParser.ParserState;
import io.ninepoint.link.Escapes;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.text.Text;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** How a Modbus PDU travels. */
public enum ModbusFraming {
    /** With an address and a CRC: on a serial line, or through a device server. */
    RTU {
        @Override
        public String wrap(int unit, int transaction, String pdu) {
            return (char) unit + pdu + crc((char) unit + pdu);
        }

        @Override
        public int frameLength(String pending) {
            ModbusRtuResponseFrameParser parser = new ModbusRtuResponseFrameParser();
            for (int i = 0; i < Math.min(pending.length(), LONGEST); i++) {
                ParserState state = parser.parse(new byte[] {(byte) pending.charAt(i)});
                if (state instanceof Accumulated || state instanceof ParseError) {
                    return i + 1;
                }
            }
            return pending.length() < LONGEST ? 0 : LONGEST;
        }

        @Override
        public @Nullable String unwrap(int unit, int transaction, String frame) {
            int end = frame.length() - 2;
            if (end < 3 || !frame.endsWith(crc(frame.substring(0, end)))) {
                throw FailedAttempt.unexpected(frame, Text.of("watlow_frame_right_crc"));
            }
            return frame.charAt(0) == unit ? frame.substring(1, end) : null;
        }
    },

    /** With a numbered header, on the controller's own network port. */
    TCP {
        @Override
        public String wrap(int unit, int transaction, String pdu) {
            ByteBuffer header = ByteBuffer.allocate(HEADER);
            MbapHeader.Serializer.encode(new MbapHeader(transaction, 0, pdu.length() + 1, unit), header);
            return Escapes.chars(header.array()) + pdu;
        }

        @Override
        public int frameLength(String pending) {
            if (pending.length() < HEADER) {
                return 0;
            }
            int length = HEADER - 1 + header(pending).length();
            if (length <= HEADER || length > LONGEST) {
                return HEADER;
            }
            return pending.length() < length ? 0 : length;
        }

        @Override
        public @Nullable String unwrap(int unit, int transaction, String frame) {
            MbapHeader header = header(frame);
            if (header.protocolId() != 0 || frame.length() < HEADER + 2) {
                throw FailedAttempt.unexpected(frame, Text.of("watlow_modbus_tcp_frame"));
            }
            return header.transactionId() == transaction ? frame.substring(HEADER) : null;
        }
    };

    /** The protocol of all RTU units that share a port. */
    public static final String BUS = "modbus-rtu";

    private static final int HEADER = 7;
    private static final int LONGEST = 250;

    public abstract String wrap(int unit, int transaction, String pdu);

    public abstract int frameLength(String pending);

    /** The PDU of a whole frame; absent when the frame is from another unit, or answers an earlier request. */
    public abstract @Nullable String unwrap(int unit, int transaction, String frame);

    private static MbapHeader header(String bytes) {
        return MbapHeader.Serializer.decode(ByteBuffer.wrap(Escapes.bytes(bytes.substring(0, HEADER))));
    }

    private static String crc(String bytes) {
        Crc16 crc = new Crc16();
        bytes.chars().forEach(crc::update);
        return "" + (char) (crc.getValue() & 0xFF) + (char) (crc.getValue() >> 8 & 0xFF);
    }
}
