package io.ninepoint.link;

import static io.ninepoint.link.Bytes.assertFault;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.ninepoint.instrument.Lab;
import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.time.Cancelled;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class LinkTest {
    private static final Duration SHORT = Duration.ofMillis(300);

    /** Longer than the test may take, so a call that ends was not ended by this. */
    private static final Duration ENDLESS = Duration.ofMinutes(2);

    @RegisterExtension
    final Lab lab = new Lab();

    private Peer peer(Peer.Script script) {
        return lab.keep(Peer.lines("\n", line -> line.equals("PING") ? "PONG\n" : script.apply(line)));
    }

    private Caller caller(Peer peer, Duration timeout) {
        return lab.keep(new Caller(peer.port(), timeout));
    }

    @Test
    void aLateReplyIsNeverTakenForTheNext() {
        // It always runs one reply behind until it is probed, so emptying the input would not help.
        AtomicReference<String> held = new AtomicReference<>("");
        AtomicInteger readings = new AtomicInteger();
        Peer peer = lab.keep(Peer.lines("\n", line -> {
            if (line.equals("READ") && readings.incrementAndGet() == 1) {
                held.set("reading 1\n");
                return null;
            }
            return held.getAndSet("") + (line.equals("PING") ? "PONG\n" : "reading " + readings.get() + "\n");
        }));
        Caller caller = caller(peer, SHORT);

        assertThat(caller.ask("READ")).isEqualTo("reading 2");
        assertThat(caller.ask("READ")).isEqualTo("reading 3");
        assertThat(peer.commands()).containsSubsequence("READ", "PING", "READ", "READ");
    }

    @Test
    void aLineThatNobodyAskedForIsNotAnAnswer() {
        Peer peer = peer(line -> line + "!\n");
        Caller caller = caller(peer, ENDLESS);
        caller.ask("a");
        peer.say("stray\n");

        assertThat(caller.ask("b")).isEqualTo("b!");
        assertThat(caller.setUps).as("it may have been switched off and on").hasValue(2);
    }

    @Test
    void manyThreadsGetTheirOwnAnswers() {
        Peer peer = peer(line -> line + "!\n");
        peer.writeInChunksOf(1);
        Caller caller = caller(peer, ENDLESS);
        ExecutorService threads = Executors.newFixedThreadPool(8);
        List<CompletableFuture<String>> answers = IntStream.range(0, 200)
                .mapToObj(i -> CompletableFuture.supplyAsync(() -> caller.ask("q" + i), threads))
                .toList();
        threads.shutdown();

        for (int i = 0; i < answers.size(); i++) {
            assertThat(answers.get(i).join()).isEqualTo("q" + i + "!");
        }
        assertThat(caller.failures).isEmpty();
    }

    @Test
    void aLostConnectionIsReopenedAndSetUpAgain() {
        Peer peer = peer(line -> line + "!\n");
        Caller caller = caller(peer, ENDLESS);
        caller.ask("a");
        peer.hangUp();

        assertThat(caller.ask("b")).isEqualTo("b!");
        assertThat(peer.connections).hasValue(2);
        assertThat(caller.setUps).hasValue(2);
    }

    @Test
    void reopeningBacksOffAndGivesUp() {
        Peer peer = peer(line -> line + "!\n");
        Caller caller = lab.keep(new Caller(peer.port(), ENDLESS, Duration.ofSeconds(1)));
        caller.ask("a");
        peer.close();

        assertFault(Kind.PORT, peer.port(), () -> caller.ask("b"));
        // Waits of 20, 40, 80, 160, 320 and 500 ms fill the second.
        assertThat(caller.failures).hasSizeBetween(2, 7);
    }

    @Test
    void aPortThatIsOpenButDeadIsReopened() {
        AtomicReference<Peer> self = new AtomicReference<>();
        self.set(lab.keep(Peer.lines("\n", line -> self.get().connections.get() == 1 ? null : "PONG\n")));

        assertThat(caller(self.get(), SHORT).ask("PING")).isEqualTo("PONG");
        assertThat(self.get().connections).hasValue(2);
    }

    @Test
    void silenceAndAnotherProtocolAreToldApart() {
        Duration brief = Duration.ofMillis(100);
        Caller unanswered = caller(lab.keep(Peer.lines("\n", line -> null)), brief);
        assertFault(Kind.TIMEOUT, "no answer on", () -> unanswered.ask("a"));

        Caller misdirected = caller(lab.keep(Peer.lines("\n", line -> "error:1\r\n")), SHORT);
        assertFault(Kind.GARBLED, "not in this driver's protocol", () -> misdirected.ask("a"));
    }

    @Test
    void aReplyWithoutEndIsRefusedBySize() {
        Caller caller = caller(peer(line -> "x".repeat(40_000)), Duration.ofSeconds(5));

        assertFault(Kind.GARBLED, "more than 32 KiB", () -> caller.ask("a"));
    }

    @Test
    void aWriteThatNobodyTakesEnds() throws IOException {
        ServerSocket deaf = lab.keep(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
        Endpoint at = new Endpoint("tcp://127.0.0.1:" + deaf.getLocalPort(), LineSettings.plain(9600), SHORT, SHORT);
        Transport transport = TcpTransport.open(at, "meter");
        lab.<AutoCloseable>keep(transport::close);

        assertFault(Kind.PORT, "stuck writing", () -> transport.write(new byte[32 << 20], SHORT));
    }

    @Test
    void anInterruptEndsAWaitAndTheReplyItLeavesIsSkipped() {
        AtomicReference<String> held = new AtomicReference<>("");
        Peer peer = lab.keep(Peer.lines("\n", line -> switch (line) {
            case "slow" -> held.getAndSet("slow!\n");
            case "PING" -> held.getAndSet("") + "PONG\n";
            default -> held.getAndSet("") + line + "!\n";
        }));
        Caller caller = caller(peer, ENDLESS);
        ExecutorService thread = Executors.newSingleThreadExecutor();
        Future<String> waiting = thread.submit(() -> caller.ask("slow"));
        await().until(() -> peer.commands().contains("slow"));
        thread.shutdownNow();

        assertThatThrownBy(waiting::get).hasCauseInstanceOf(Cancelled.class);
        assertThat(caller.ask("next")).isEqualTo("next!");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void closingEndsAWaitOrAPause(boolean pausing) {
        Peer peer = peer(line -> null);
        Caller caller = caller(peer, ENDLESS);
        CompletableFuture<Void> waiting = CompletableFuture.runAsync(() -> caller.perform(wire -> {
            wire.send("slow\n");
            wire.pause(pausing ? ENDLESS : Duration.ZERO);
            wire.line();
        }));
        await().until(() -> peer.commands().contains("slow"));
        caller.close();

        assertThatThrownBy(waiting::join).hasMessageContaining("closed while in use");
    }

    @Test
    void aPortHasOneUserAtATime() {
        Peer peer = peer(line -> line + "!\n");
        Caller first = caller(peer, ENDLESS);
        Caller second = lab.keep(new Caller(peer.port(), ENDLESS, Duration.ZERO));
        first.ask("a");

        assertFault(Kind.PORT, "is busy", () -> second.ask("b"));
        first.close();
        assertThat(second.ask("b")).isEqualTo("b!");
    }

    @Test
    void aCallThatNeverReturnsIsLeftBehind() {
        CountDownLatch stuck = new CountDownLatch(1);
        assertFault(
                Kind.PORT,
                "stuck reading",
                () -> Blocking.call(Blocking.worker(), "p", "reading", SHORT, () -> stuck.await(1, TimeUnit.MINUTES)));
        stuck.countDown();
    }

    @Test
    void aPortThatOpensAfterItsDeadlineIsClosedAgain() {
        Peer peer = peer(line -> line + "!\n");
        Endpoint at = new Endpoint(peer.port(), LineSettings.plain(9600), SHORT, SHORT);
        CountDownLatch stuck = new CountDownLatch(1);
        assertFault(
                Kind.PORT,
                "stuck opening",
                () -> Blocking.open("p", SHORT, () -> {
                    stuck.await();
                    return TcpTransport.open(at, "late");
                }));
        stuck.countDown();
        await().until(() -> peer.connections.get() == 1);

        await().ignoreExceptions().until(() -> caller(peer, ENDLESS).ask("a").equals("a!"));
    }
}
