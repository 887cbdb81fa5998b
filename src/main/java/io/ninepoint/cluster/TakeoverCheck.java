package io.ninepoint.cluster;

import io.ninepoint.input.Source;
import io.ninepoint.link.Endpoint;
import io.ninepoint.station.StationFile;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Whether this server may take a station that another drove last. Panels stay where they are, so it must be the same hardware. */
public final class TakeoverCheck {
    private static final int CONNECT_MILLIS = 1000;

    private TakeoverCheck() {}

    /** Why it may not. This connects to the instruments, so it is asked only while nobody drives them. */
    public static Optional<String> obstacle(Claims.Claim last, StationFile own, String machine) {
        Map<String, String> ports = ports(own);
        if (!ports.equals(ports(
                StationFile.FORMAT.read(new Source(last.station(), last.file())).value()))) {
            return Optional.of("its station file here has different ports from the one on " + last.server());
        }
        for (String port : ports.values()) {
            InetSocketAddress named = Endpoint.tcpAddress(port).orElse(null);
            if (named == null || (isLoopback(named.getHostString()) && !machine.equals(last.machine()))) {
                return Optional.of(port + " is a local port of " + last.server());
            }
        }
        return ports.values().stream()
                .filter(port -> !isReachable(Endpoint.tcpAddress(port).orElseThrow()))
                .findFirst()
                .map(port -> port + " cannot be reached from here");
    }

    private static Map<String, String> ports(StationFile file) {
        Map<String, String> ports = new TreeMap<>();
        file.instruments().forEach((name, settings) -> ports.put(name, settings.port()));
        return ports;
    }

    private static boolean isLoopback(String host) {
        return host.matches("(?i)localhost|127(\\.\\d{1,3}){3}|\\[?::1]?");
    }

    private static boolean isReachable(InetSocketAddress named) {
        try (Socket trial = new Socket()) {
            trial.connect(new InetSocketAddress(named.getHostString(), named.getPort()), CONNECT_MILLIS);
            return true;
        } catch (IOException unreachable) {
            return false;
        }
    }
}
