package io.ninepoint.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.NoRouteToHostException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class TcpTransportTest {
    /** The socket keeps the port number from other tests, and does not listen. */
    @Test
    void aRefusedConnectionIsNamed() throws IOException {
        try (Socket bound = new Socket()) {
            bound.bind(new InetSocketAddress("127.0.0.1", 0));
            Endpoint at = new Endpoint(
                    "tcp://127.0.0.1:" + bound.getLocalPort(),
                    LineSettings.plain(9600),
                    Duration.ofSeconds(2),
                    Duration.ZERO);

            assertThatThrownBy(() -> TcpTransport.open(at, "meter"))
                    .hasMessageEndingWith("(the connection was refused)");
        }
    }

    @Test
    void onlyAnUnusualCauseKeepsTheSystemsText() {
        assertThat(TcpTransport.describe(new SocketTimeoutException("x")).english())
                .isEqualTo("the connection timed out");
        assertThat(TcpTransport.describe(new NoRouteToHostException("x")).english())
                .isEqualTo("there is no route to the host");
        assertThat(TcpTransport.describe(new IOException("Too many open files")).english())
                .isEqualTo("Too many open files");
    }
}
