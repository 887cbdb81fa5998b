package io.ninepoint.link;

import io.ninepoint.text.Text;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import jssc.SerialPort;
import jssc.SerialPortException;

/** A serial device or pseudo-terminal through jssc, whose own waits are not used: they can hang, and they keep a core busy. */
final class SerialTransport implements Transport {
    private static final byte[] NOTHING = {};
    private static final long QUICKEST_POLL = 250_000;
    private static final long SLOWEST_POLL = 100_000_000;
    /** A stop is noticed only between two waits. */
    private static final long LONGEST_WAIT = 150_000_000;

    private static final Duration READ_LIMIT = Duration.ofSeconds(2);
    private static final Duration CLOSE_LIMIT = Duration.ofSeconds(1);

    static {
        // jssc's exclusive flag outlives a killed process on a pseudo-terminal, and does not stop root.
        System.setProperty("JSSC_NO_TIOCEXCL", "true");
    }

    private final String name;
    private final SerialPort port;
    private final PortClaim claim;
    private final Executor worker;

    private SerialTransport(String name, SerialPort port, PortClaim claim) {
        this.name = name;
        this.port = port;
        this.claim = claim;
        this.worker = Blocking.worker();
    }

    /** May block: see {@link Blocking#open}. */
    static Transport open(Endpoint at, String instrument) {
        String device = device(at.port());
        SerialPort port = new SerialPort(device);
        SerialTransport transport = new SerialTransport(at.port(), port, PortClaim.take(device, at.port(), instrument));
        boolean ready = false;
        try {
            port.openPort();
            configure(port, device, at);
            ready = true;
            return transport;
        } catch (SerialPortException e) {
            throw openFailure(at.port(), e);
        } finally {
            if (!ready) {
                transport.close();
            }
        }
    }

    /** jssc gives an error that it does not know as "busy" on Windows, and as "not found" elsewhere. */
    static FailedAttempt openFailure(String port, SerialPortException e) {
        return switch (String.valueOf(e.getExceptionType())) {
            case SerialPortException.TYPE_PORT_BUSY ->
                isCom(port)
                        ? PortFaults.busyOrFailed(port)
                        : PortFaults.busy(port, Text.of("link_another_program_open"));
            case SerialPortException.TYPE_PORT_NOT_FOUND ->
                isCom(port) || !Files.exists(Path.of(port)) ? PortFaults.missing(port) : PortFaults.notOpened(port);
            case SerialPortException.TYPE_PERMISSION_DENIED -> PortFaults.forbidden(port);
            case SerialPortException.TYPE_INCORRECT_SERIAL_PORT -> PortFaults.notSerial(port);
            default -> PortFaults.notOpened(port);
        };
    }

    private static boolean isCom(String port) {
        return port.matches("(?i)COM[0-9]+");
    }

    private static String device(String port) {
        if (isCom(port)) {
            return port.toUpperCase(Locale.ROOT);
        }
        try {
            Path device = Path.of(port).toRealPath();
            if (Files.isRegularFile(device) || Files.isDirectory(device)) {
                throw PortFaults.notSerial(port);
            }
            return device.toString();
        } catch (AccessDeniedException e) {
            throw PortFaults.forbidden(port);
        } catch (IOException | InvalidPathException e) {
            throw PortFaults.missing(port);
        }
    }

    private static void configure(SerialPort port, String device, Endpoint at) throws SerialPortException {
        LineSettings line = at.line();
        int parity =
                switch (line.parity()) {
                    case NONE -> SerialPort.PARITY_NONE;
                    case ODD -> SerialPort.PARITY_ODD;
                    case EVEN -> SerialPort.PARITY_EVEN;
                };
        int flow =
                switch (line.flowControl()) {
                    case NONE -> SerialPort.FLOWCONTROL_NONE;
                    case RTS_CTS -> SerialPort.FLOWCONTROL_RTSCTS_IN | SerialPort.FLOWCONTROL_RTSCTS_OUT;
                    case XON_XOFF -> SerialPort.FLOWCONTROL_XONXOFF_IN | SerialPort.FLOWCONTROL_XONXOFF_OUT;
                };
        // A pseudo-terminal takes the settings, then reports failure because it has no modem lines.
        boolean pseudo = device.matches("/dev/(pts/|ttys)[0-9]+");
        boolean set = port.setParams(line.baud(), line.dataBits(), line.stopBits(), parity);
        boolean flowing = port.setFlowControlMode(flow);
        if (!pseudo && !(set && flowing)) {
            throw PortFaults.unsupported(at.port(), line);
        }
    }

    @Override
    public byte[] read(long waitNanos, long quietNanos) {
        int count = waiting();
        if (count == 0) {
            rest(Math.min(waitNanos, LONGEST_WAIT), quietNanos);
            return NOTHING;
        }
        if (NativeSerialIo.available()) {
            return NativeSerialIo.take(port, count);
        }
        // An unplug between counting and reading makes jssc spin until the port is closed.
        return Blocking.call(worker, name, "reading", READ_LIMIT, () -> CheckedRead.take(port, name));
    }

    private void rest(long nanos, long quietNanos) {
        if (nanos > 0 && !NativeSerialIo.await(port, (int) (nanos / 1_000_000 + 1))) {
            // The longer the silence, the slower the polling: a quick reply is seen at once, a slow one costs little.
            LockSupport.parkNanos(Math.min(nanos, Math.max(QUICKEST_POLL, Math.min(SLOWEST_POLL, quietNanos / 4))));
        }
    }

    private int waiting() {
        int count;
        try {
            count = port.getInputBufferBytesCount();
        } catch (SerialPortException | RuntimeException e) {
            throw PortFaults.lost(name);
        }
        if (count < 0) {
            throw PortFaults.lost(name);
        }
        return count;
    }

    @Override
    public void write(byte[] bytes, Duration limit) {
        if (!(NativeSerialIo.takesAtOnce(port, bytes)
                ? put(bytes)
                : Blocking.call(worker, name, "writing", limit, () -> put(bytes)))) {
            throw PortFaults.lost(name);
        }
    }

    private boolean put(byte[] bytes) {
        try {
            return port.writeBytes(bytes);
        } catch (SerialPortException | RuntimeException e) {
            return false;
        }
    }

    /** The claim is kept until every call on the port has returned, so a stuck port gathers no more threads. */
    @Override
    public void close() {
        CountDownLatch released = new CountDownLatch(1);
        Blocking.daemon(name, () -> {
                    shut();
                    worker.execute(() -> {
                        claim.release();
                        released.countDown();
                    });
                })
                .start();
        boolean interrupted = Thread.interrupted();
        try {
            released.await(CLOSE_LIMIT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void shut() {
        try {
            // Unsent bytes would hold the close up, and might reach the instrument much later.
            if (port.isOpened() && port.getOutputBufferBytesCount() > 0) {
                port.purgePort(SerialPort.PURGE_TXCLEAR);
            }
        } catch (SerialPortException | RuntimeException e) {
            // An unplugged port has nothing to send.
        }
        try {
            port.closePort();
        } catch (SerialPortException | RuntimeException e) {
            // The handle is dropped either way.
        }
    }
}
