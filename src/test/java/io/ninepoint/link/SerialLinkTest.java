package io.ninepoint.link;

import static io.ninepoint.link.Bytes.assertFault;
import static io.ninepoint.link.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.ninepoint.instrument.Lab;
import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.simulator.port.Pty;
import io.ninepoint.time.Cancelled;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The link through jssc, on a real pseudo-terminal. */
@Timeout(60)
class SerialLinkTest {
    private static final Duration ENDLESS = Duration.ofMinutes(2);

    @RegisterExtension
    final Lab lab = new Lab();

    @TempDir
    Path folder;

    private final List<String> heard = new CopyOnWriteArrayList<>();

    @BeforeEach
    void needsPseudoTerminals() {
        assumeTrue(Pty.available(), "needs pseudo-terminals");
    }

    private String port() {
        return folder.resolve("usb-adapter").toString();
    }

    /** It answers every line but "slow". */
    private Pty plugIn() throws IOException {
        Pty pty = lab.keep(Pty.open(Path.of(port())));
        Blocking.daemon("far end", () -> {
                    ReceiveBuffer received = new ReceiveBuffer();
                    for (byte[] bytes = pty.read(); bytes.length > 0; bytes = pty.read()) {
                        received.add(Escapes.chars(bytes));
                        for (String line = received.take(Framer.LINE);
                                line != null;
                                line = received.take(Framer.LINE)) {
                            heard.add(line.strip());
                            pty.write(Escapes.bytes(line.equals("slow\n") ? "" : line.replace("PING", "PONG")));
                        }
                    }
                })
                .start();
        return pty;
    }

    @Test
    void bytesAbove127PassUnchanged() throws IOException {
        plugIn();
        String bytes = hex("02 FD 00 11 13 FF 03 41");

        assertThat(lab.keep(new Caller(port(), ENDLESS)).ask(bytes)).isEqualTo(bytes);
    }

    @Test
    void aCallOutlastsAnUnplugAndReplug() throws IOException {
        Pty first = plugIn();
        Caller caller = lab.keep(new Caller(port(), ENDLESS));
        caller.ask("a");
        first.close();
        CompletableFuture<String> answer = CompletableFuture.supplyAsync(() -> caller.ask("b"));
        await().until(() ->
                caller.failures.stream().anyMatch(fault -> fault.getMessage().contains("does not exist")));
        plugIn();

        assertThat(answer.join()).isEqualTo("b");
        assertThat(caller.setUps).hasValue(2);
    }

    @Test
    void waitingRestsTheProcessorAndEndsOnAnInterrupt() throws Exception {
        plugIn();
        Caller caller = lab.keep(new Caller(port(), ENDLESS));
        caller.ask("a");
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadCpuTime();
        caller.perform(wire ->
                assertThat(wire.poll(Framer.LINE, Duration.ofSeconds(1))).isNull());
        // Processor time, which a loaded machine does not lengthen. jssc's own timed read would use the whole second.
        assertThat(Duration.ofNanos(threads.getCurrentThreadCpuTime() - before)).isLessThan(Duration.ofMillis(150));

        ExecutorService thread = Executors.newSingleThreadExecutor();
        Future<String> waiting = thread.submit(() -> caller.ask("slow"));
        await().until(() -> heard.contains("slow"));
        thread.shutdownNow();
        assertThatThrownBy(waiting::get).hasCauseInstanceOf(Cancelled.class);
    }

    @Test
    void aWriteThatNobodyTakesEndsAndSoDoesTheClose() throws IOException {
        lab.keep(Pty.open(Path.of(port())));
        Transport transport =
                SerialTransport.open(new Endpoint(port(), LineSettings.plain(9600), ENDLESS, ENDLESS), "meter");

        assertFault(Kind.PORT, "stuck writing", () -> transport.write(new byte[1 << 20], Duration.ofMillis(200)));
        transport.close();
    }

    @Test
    void twoNamesOfOneDeviceAreOnePort() throws IOException {
        plugIn();
        lab.keep(new Caller(port(), ENDLESS)).ask("a");
        Caller second = lab.keep(new Caller(Path.of(port()).toRealPath().toString(), ENDLESS, Duration.ZERO));

        assertFault(Kind.PORT, "is busy", () -> second.ask("b"));
    }

    @Test
    void anOrdinaryFileIsNeverWrittenTo() throws IOException {
        Path file = Files.writeString(Path.of(port()), "notes");

        assertFault(
                Kind.PORT,
                "cannot be opened as a serial device",
                () -> new Caller(port(), ENDLESS, Duration.ZERO).ask("a"));
        assertThat(file).hasContent("notes");
    }
}
