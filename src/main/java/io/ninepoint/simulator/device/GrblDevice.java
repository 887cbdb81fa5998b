package io.ninepoint.simulator.device;

import io.ninepoint.panel.Position;
import io.ninepoint.simulator.port.Background;
import io.ninepoint.simulator.port.Cable;
import io.ninepoint.simulator.port.Device;
import io.ninepoint.simulator.world.Carriage;
import io.ninepoint.simulator.world.Numbers;
import io.ninepoint.time.Cancelled;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

/** GRBL 1.1h with homing and soft limits, unless they are switched off. Lines wait their turn, while the one-byte commands act at once. */
final class GrblDevice implements Device {
    private static final int RESET = 0x18;
    private static final int LONGEST_LINE = 79;
    private static final int WAITING_LINES = 128;
    private static final double PULL_OFF = 1;
    private static final double SWITCH_SECONDS = 2;
    private static final String LOCKED = "[MSG:'$H'|'$X' to unlock]\r\n";
    private static final String OK = "ok\r\n";

    private enum State {
        READY,
        HOMING,
        HELD,
        LOCKED,
        /** After a soft limit, it hears nothing but a reset. */
        HALTED
    }

    private final Cable cable;
    private final Carriage carriage;
    private final StringBuilder line = new StringBuilder();
    private final BlockingQueue<String> waiting = new ArrayBlockingQueue<>(WAITING_LINES);
    private volatile Thread interpreter;
    private State state = State.LOCKED;
    private volatile boolean homing = true;
    private volatile String startupLine = "";
    private GcodeModes modes = GcodeModes.AT_RESET;
    private List<Position> unreached = List.of();

    /** The true position that it takes for zero. It is right only after homing. */
    private Position origin;

    private Position planned = new Position(0, 0);

    GrblDevice(Cable cable, Carriage carriage) {
        this.cable = cable;
        this.carriage = carriage;
        origin = carriage.position();
        interpreter = Background.start("grbl", this::interpret);
    }

    @Override
    public void receive(int value) {
        switch (value) {
            case RESET -> restart(false);
            case '?' -> status().ifPresent(report -> cable.replyReading(report, report.indexOf('.') - 1));
            case '!' -> hold();
            case '~' -> resume();
            case '\r', '\n' -> {
                // A full buffer loses the line, as the real one does.
                if (waiting.remainingCapacity() > 0) {
                    waiting.add(line.toString());
                }
                line.setLength(0);
            }
            default -> {
                if (value > ' ' && value < 0x7F && line.length() < 1024) {
                    line.append(Character.toUpperCase((char) value));
                }
            }
        }
    }

    @Override
    public void powerCycle() {
        restart(true);
    }

    @Override
    public boolean configure(String setting, String value) {
        if (setting.equals("homing") && value.matches("on|off")) {
            homing = value.equals("on");
            powerCycle();
        } else if (setting.equals("startup-line") && value.matches("[A-Z0-9.-]{0,79}")) {
            startupLine = value;
        } else {
            return false;
        }
        return true;
    }

    /** The line is echoed and not carried out. */
    private String startUp() {
        return startupLine.isEmpty() ? "" : ">" + startupLine + ":ok\r\n";
    }

    @Override
    public void shutDown() {
        interpreter.interrupt();
    }

    private void restart(boolean powerLost) {
        interpreter.interrupt();
        try {
            interpreter.join();
        } catch (InterruptedException e) {
            throw new Cancelled();
        }
        line.setLength(0);
        waiting.clear();
        String banner = reset(powerLost);
        interpreter = Background.start("grbl", this::interpret);
        cable.announce(banner);
    }

    private synchronized String reset(boolean powerLost) {
        String alarm = state == State.HOMING ? "ALARM:6\r\n" : carriage.moving() ? "ALARM:3\r\n" : "";
        carriage.stop();
        if (powerLost) {
            origin = carriage.position();
        }
        boolean locked = powerLost ? homing : !alarm.isEmpty() || state == State.LOCKED || state == State.HALTED;
        state = locked ? State.LOCKED : State.READY;
        planned = believed();
        modes = GcodeModes.AT_RESET;
        return (powerLost ? "" : alarm) + "\r\nGrbl 1.1h ['$' for help]\r\n" + (locked ? LOCKED : startUp());
    }

    private Position believed() {
        Position at = carriage.position();
        return new Position(at.x() - origin.x(), at.y() - origin.y());
    }

    private synchronized Optional<String> status() {
        if (state == State.HOMING || state == State.HALTED) {
            return Optional.empty();
        }
        boolean moving = carriage.moving();
        String name = state == State.LOCKED ? "Alarm" : state == State.HELD ? "Hold:0" : moving ? "Run" : "Idle";
        Position at = believed();
        return Optional.of(Numbers.print(
                "<%s|MPos:%.3f,%.3f,0.000|FS:%.0f,0>\r\n",
                name, at.x(), at.y(), moving ? Carriage.MM_PER_SECOND * 60 : 0.0));
    }

    private synchronized void hold() {
        if (state == State.READY) {
            state = State.HELD;
            unreached = carriage.stop();
        }
    }

    private synchronized void resume() {
        if (state == State.HELD) {
            state = State.READY;
            unreached.forEach(target -> carriage.moveTo(target, Carriage.MM_PER_SECOND));
            notifyAll();
        }
    }

    private void interpret() {
        try {
            while (true) {
                String reply = execute(waiting.take().replaceAll("\\([^)]*\\)?|;.*", ""));
                if (!reply.isEmpty()) {
                    cable.reply(reply);
                }
            }
        } catch (InterruptedException e) {
            throw new Cancelled();
        }
    }

    private String execute(String text) throws InterruptedException {
        State now = currentState();
        if (now == State.HALTED) {
            return "";
        }
        if (text.length() > LONGEST_LINE) {
            return error(11);
        }
        if (text.isEmpty()) {
            return OK;
        }
        if (text.startsWith("$")) {
            return now == State.HELD || carriage.moving() ? error(8) : system(text);
        }
        return now == State.LOCKED ? error(9) : gcode(text);
    }

    private String system(String text) {
        return switch (text) {
            case "$H" -> homing ? home() : error(5);
            case "$X" -> unlock();
            case "$I" -> "[VER:1.1h.20190830:]\r\n[OPT:V,15,128]\r\n" + OK;
            case "$$" ->
                Numbers.print(
                                "$10=1 $13=0 $20=%6$d $21=0 $22=%6$d $27=%1$.3f $110=%2$.3f $111=%2$.3f $120=%3$.3f $121=%3$.3f $130=%4$.3f $131=%5$.3f "
                                        .replace(" ", "\r\n"),
                                PULL_OFF,
                                Carriage.MM_PER_SECOND * 60,
                                Carriage.ACCELERATION,
                                carriage.reach().x(),
                                carriage.reach().y(),
                                homing ? 1 : 0)
                        + OK;
            default -> error(3);
        };
    }

    private synchronized String unlock() {
        boolean wasLocked = state == State.LOCKED;
        state = State.READY;
        return wasLocked ? "[MSG:Caution: Unlocked]\r\n" + OK : OK;
    }

    private String home() {
        Position home = new Position(-PULL_OFF, -PULL_OFF);
        synchronized (this) {
            state = State.HOMING;
            cable.countBusy(carriage.moveTo(home, Carriage.MM_PER_SECOND));
        }
        cable.clock().sleepUntil(carriage.arrival());
        cable.work(SWITCH_SECONDS);
        synchronized (this) {
            if (!carriage.findSwitches()) {
                state = State.LOCKED;
                // It resets itself after a failed homing cycle.
                return "ALARM:9\r\n" + OK + reset(false);
            }
            state = State.READY;
            origin = new Position(0, 0);
            planned = home;
        }
        return startUp() + OK;
    }

    private String gcode(String text) throws InterruptedException {
        GcodeBlock block = GcodeBlock.parse(text, modes, planned);
        if (block.error() != 0) {
            return error(block.error());
        }
        modes = block.modes();
        if (block.dwell() != null) {
            awaitRest();
            cable.work(block.dwell());
        }
        return block.target() == null ? OK : move(block.target());
    }

    private synchronized String move(Position target) throws InterruptedException {
        awaitResume();
        if (homing
                && (!Numbers.inRange(-target.x(), 0, carriage.reach().x())
                        || !Numbers.inRange(-target.y(), 0, carriage.reach().y()))) {
            carriage.stop();
            state = State.HALTED;
            return "ALARM:2\r\n[MSG:Reset to continue]\r\n";
        }
        planned = target;
        cable.countBusy(
                carriage.moveTo(origin.plus(target), modes.rapid() ? Carriage.MM_PER_SECOND : modes.feed() / 60));
        return OK;
    }

    private void awaitRest() throws InterruptedException {
        while (!atRest()) {
            cable.clock().sleepUntil(carriage.arrival());
        }
    }

    private synchronized boolean atRest() throws InterruptedException {
        awaitResume();
        return !carriage.moving();
    }

    private synchronized void awaitResume() throws InterruptedException {
        while (state == State.HELD) {
            wait();
        }
    }

    private synchronized State currentState() {
        return state;
    }

    private static String error(int code) {
        return "error:" + code + "\r\n";
    }
}
