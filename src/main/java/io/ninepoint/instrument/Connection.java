package io.ninepoint.instrument;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Matches;
import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.link.Endpoint;
import io.ninepoint.link.LineSettings;
import io.ninepoint.link.LineSettings.FlowControl;
import io.ninepoint.link.LineSettings.Parity;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The keys that every driver has. A line setting that is left out takes the driver's own default. */
public record Connection(
        @Doc("A serial device, a pseudo-terminal or tcp://host:port.")
        @Matches(
                regex = "^[^\\x00-\\x1f\\x7f]{1,300}$",
                remedy = "Write a path such as /dev/ttyUSB0, or tcp://host:port")
        String port,

        @Doc("The serial baud rate.") @Between(min = 50, max = 4_000_000) @Nullable
        Integer baud,

        @Doc("The number of data bits: 7 or 8.") @Between(min = 7, max = 8) @Nullable
        Integer dataBits,

        @Doc("The serial parity.") @Nullable Parity parity,

        @Doc("The number of stop bits: 1 or 2.") @Between(min = 1, max = 2) @Nullable
        Integer stopBits,

        @Doc("The serial flow control.") @Nullable FlowControl flowControl,

        @Doc("The identity that the instrument must report at every connection.") @Nullable
        ExpectedIdentity identity,

        @Doc("The longest wait for an ordinary reply.") @Between(min = 0.01, max = 120) @Nullable
        Duration timeout,

        @Doc("How long to wait for an unplugged port to return.") @Between(min = 0, max = 600) @Default("10 s")
        Duration reconnect)
        implements Validated {
    private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(2);

    @Override
    public void validate(Findings findings) {
        if (port.contains("://") && Endpoint.tcpAddress(port).isEmpty()) {
            findings.reject(
                    "port",
                    "port " + Words.quote(port) + " is not a network address",
                    "Write tcp://host:port, with a port from 1 to 65535");
        }
    }

    /** For a quick look at whether the instrument is on another port. */
    public Connection tryingAt(String otherPort, Duration shortTimeout) {
        return new Connection(
                otherPort, baud, dataBits, parity, stopBits, flowControl, identity, shortTimeout, Duration.ZERO);
    }

    public Endpoint endpoint(LineSettings usual) {
        return endpoint(usual, USUAL_TIMEOUT);
    }

    public Endpoint endpoint(LineSettings usual, Duration usualTimeout) {
        LineSettings line = new LineSettings(
                requireNonNullElse(baud, usual.baud()),
                requireNonNullElse(dataBits, usual.dataBits()),
                requireNonNullElse(parity, usual.parity()),
                requireNonNullElse(stopBits, usual.stopBits()),
                requireNonNullElse(flowControl, usual.flowControl()));
        return new Endpoint(port, line, requireNonNullElse(timeout, usualTimeout), reconnect);
    }
}
