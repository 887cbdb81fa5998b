package io.ninepoint.link;

import io.ninepoint.text.Text;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where an instrument is, and how long it is waited for.
 *
 * @param timeout for an ordinary reply
 * @param reconnect how long a port that was working may be gone
 * @param bus absent for an instrument that needs the port to itself
 */
public record Endpoint(
        String port,
        LineSettings line,
        Duration timeout,
        Duration reconnect,
        @Nullable BusAddress bus) {
    public static final String TCP = "tcp://";
    private static final Pattern TCP_ADDRESS =
            Pattern.compile(TCP + "([A-Za-z0-9._-]{1,253}|\\[[0-9A-Fa-f:.]+]):([0-9]{1,5})");

    /** An instrument's place among others of its protocol on one port. */
    public record BusAddress(String protocol, int address) {}

    public Endpoint(String port, LineSettings line, Duration timeout, Duration reconnect) {
        this(port, line, timeout, reconnect, null);
    }

    /** For an instrument that answers only to its own address, and so can share its port. */
    public Endpoint onBus(String protocol, int address) {
        return new Endpoint(port, line, timeout, reconnect, new BusAddress(protocol, address));
    }

    public boolean mayShareWith(Endpoint other) {
        return bus != null
                && other.bus != null
                && bus.protocol().equals(other.bus.protocol())
                && bus.address() != other.bus.address()
                && line.equals(other.line);
    }

    public boolean isTcp() {
        return port.startsWith(TCP);
    }

    /** The host and port of {@code tcp://host:port}, not yet looked up; absent if the text is not of that form. */
    public static Optional<InetSocketAddress> tcpAddress(String port) {
        Matcher parts = TCP_ADDRESS.matcher(port);
        int number = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
        return number < 1 || number > 65_535
                ? Optional.empty()
                : Optional.of(InetSocketAddress.createUnresolved(parts.group(1), number));
    }

    Text lineAdvice() {
        return isTcp() ? Text.of("link_settings_of_device_server") : Text.of("link_settings", line.wording());
    }
}
