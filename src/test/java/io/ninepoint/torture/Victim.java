package io.ninepoint.torture;

import io.ninepoint.Server;
import io.ninepoint.Server.Reply;
import io.ninepoint.time.SystemClock;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletionException;
import java.util.function.Function;

/** The packaged server in a process of its own, which may be killed while requests are on their way to it. */
final class Victim implements AutoCloseable {
    private static final Duration RETRY = Duration.ofMillis(100);

    private final Server server;
    private volatile boolean up = true;
    private volatile int kills;

    Victim(Path home) {
        server = Server.serve(home);
    }

    /** @param whileDead run once the process is gone, before the next is started */
    void killAndRestart(Runnable whileDead) {
        up = false;
        server.kill();
        kills++;
        whileDead.run();
        server.restart();
        up = true;
    }

    int kills() {
        return kills;
    }

    long pid() {
        return server.pid();
    }

    /** Repeats the request until some server has answered it. */
    Reply ask(Function<Server, Reply> request) {
        long began = System.nanoTime();
        while (System.nanoTime() - began < Server.PATIENCE.toNanos()) {
            try {
                if (up) {
                    return request.apply(server);
                }
                // A restart has a limit of its own.
                began = System.nanoTime();
            } catch (CompletionException cutOff) {
                if (!(cutOff.getCause() instanceof IOException)) {
                    throw cutOff;
                }
            }
            SystemClock.REAL.sleep(RETRY);
        }
        throw new IllegalStateException("the server does not answer:\n" + server.log());
    }

    @Override
    public void close() {
        server.close();
    }
}
