package io.ninepoint.link;

import io.ninepoint.input.Words;
import io.ninepoint.text.Text;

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

    Text wording() {
        return Text.of(
                "link_line_settings",
                baud,
                "" + dataBits + parity.name().charAt(0) + stopBits,
                flowControl == FlowControl.NONE ? Text.of("link_flow_control_none") : Words.kebab(flowControl.name()));
    }

    @Override
    public String toString() {
        return wording().english();
    }
}
