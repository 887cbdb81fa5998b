package io.ninepoint.link;

import io.ninepoint.input.Words;

/** How a serial line is set. A device server keeps its own settings, so they mean nothing over TCP. */
public record LineSettings(int baud, int dataBits, Parity parity, int stopBits, FlowControl flowControl) {
    public enum Parity {
        NONE,
        ODD,
        EVEN
    }

    public enum FlowControl {
        NONE,
        RTS_CTS,
        XON_XOFF
    }

    /** Eight data bits, no parity, one stop bit and no flow control. */
    public static LineSettings plain(int baud) {
        return new LineSettings(baud, 8, Parity.NONE, 1, FlowControl.NONE);
    }

    @Override
    public String toString() {
        return baud + " baud, " + dataBits + parity.name().charAt(0) + stopBits + ", flow control "
                + Words.kebab(flowControl.name());
    }
}
