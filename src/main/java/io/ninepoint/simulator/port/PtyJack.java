package io.ninepoint.simulator.port;

import io.ninepoint.time.Cancelled;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A pseudo-terminal that keeps its name when it is unplugged and plugged in again. */
public final class PtyJack implements Jack {
    private final Path link;
    private volatile @Nullable Pty pty;
    private boolean closed;

    public PtyJack(Path link) throws IOException {
        this.link = link;
        Files.createDirectories(link.getParent());
        pty = Pty.open(link);
    }

    @Override
    public String address() {
        return link.toString();
    }

    @Override
    public byte[] read() {
        for (Pty current = plugged(); current != null; current = plugged()) {
            byte[] bytes = current.read();
            if (bytes.length > 0) {
                return bytes;
            }
        }
        return new byte[0];
    }

    private synchronized @Nullable Pty plugged() {
        try {
            while (pty == null && !closed) {
                wait();
            }
            return pty;
        } catch (InterruptedException e) {
            throw new Cancelled();
        }
    }

    @Override
    public void write(byte[] bytes) {
        Pty current = pty;
        if (current != null) {
            current.write(bytes);
        }
    }

    @Override
    public synchronized void unplug() {
        Pty current = pty;
        pty = null;
        if (current != null) {
            current.close();
        }
    }

    @Override
    public synchronized void plug() {
        try {
            if (pty == null && !closed) {
                pty = Pty.open(link);
                notifyAll();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        unplug();
        notifyAll();
    }
}
