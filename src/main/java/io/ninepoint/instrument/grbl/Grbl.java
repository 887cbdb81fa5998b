package io.ninepoint.instrument.grbl;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.instrument.Driver;
import io.ninepoint.instrument.Identity;
import io.ninepoint.instrument.Stage;
import io.ninepoint.instrument.WireNumbers;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.link.Step;
import io.ninepoint.link.Wire;
import io.ninepoint.panel.Position;
import io.ninepoint.text.Text;
import io.ninepoint.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An XY stage under GRBL 1.1. Nothing here writes its settings memory. */
final class Grbl extends Driver implements Stage {
    /** In mm. Steps are finer than this, and a meter's spot is far wider. */
    private static final double TOLERANCE = 0.25;

    private static final Position ORIGIN = new Position(0, 0);
    private static final String DWELL = "G4 P0.01";
    private static final int INCHES = 13;
    private static final int HOMING = 22;
    private static final int TRAVEL_X = 130;
    private static final int TRAVEL_Y = 131;
    /** The work offset is in about every tenth report at rest, and at least in every thirtieth. */
    private static final int OFFSET_REPORTS = 31;

    private final GrblSettings settings;
    private final GrblDialogue dialogue;
    private final Map<Integer, Double> parameters = new HashMap<>();
    private @Nullable String version;
    private @Nullable Position target;
    /** Where it was last sent. A stage that cannot home and then reports the origin has lost its position. */
    private Position lastSent = ORIGIN;

    /** Since the last probe. */
    private boolean parametersRead;

    private boolean homed;
    private boolean negativeOnly;
    private boolean positionLost;
    private boolean queued;
    private boolean halting;
    private volatile boolean distrusted;
    private volatile boolean moveInProgress;
    private volatile @Nullable Position position;

    Grbl(String name, GrblSettings settings, Clock clock, LinkObserver observer) {
        super(name, settings, clock, observer);
        this.settings = settings;
        this.dialogue = new GrblDialogue(clock);
    }

    @Override
    public void probe(Wire wire, boolean opened) {
        queued = false;
        parametersRead = false;
        if (opened) {
            report().forget();
            dialogue.awaitBoot(wire);
        }
        dialogue.bringToRest(wire, halting, settings.moveTimeout());
        halting = false;
        wire.send("$I\n");
        String found = null;
        for (String line = wire.line(); found == null || !line.equals("ok"); line = wire.line()) {
            dialogue.overhear(line);
            if (line.matches("\\[VER:[ -~]{1,100}]")) {
                found = line.substring("[VER:".length(), line.length() - 1).replaceFirst(":$", "");
            } else if (line.equals("error:3")) {
                // This build has no $I, and no other command of this driver gets this error.
                break;
            }
        }
        version = found;
        if (dialogue.needsReference()) {
            position = null;
            wire.startOver();
        }
    }

    @Override
    protected Identity identity() {
        return new Identity("Grbl", null, version);
    }

    @Override
    public boolean tolerates(String unasked) {
        boolean resetOrAlarm = dialogue.overhear(unasked);
        if (queued && moveInProgress && !halting) {
            unasked.lines().filter(GrblDialogue::isFailure).findFirst().ifPresent(alarm -> {
                queued = false;
                throw GrblFaults.alarm(alarm);
            });
        }
        return !resetOrAlarm
                && unasked.lines()
                        .allMatch(line -> line.isBlank() || GrblDialogue.isRemark(line) || line.startsWith("<"));
    }

    @Override
    protected void askSettings(Wire wire) {
        parameters.clear();
        dialogue.ask(wire, "$$", line -> {
            String[] parts = line.split("[$= ]");
            if (line.matches("[$][0-9]{1,3}=[^ ]+( .*)?")) {
                parameters.put(Integer.parseInt(parts[1]), WireNumbers.parse(parts[2], Text.of("instrument_setting")));
            } else if (!GrblDialogue.isRemark(line) && !line.startsWith("<")) {
                throw FailedAttempt.unexpected(line, Text.of("grbl_setting"));
            }
        });
        parametersRead = true;
        warnUnlessItHomes(parameters.getOrDefault(HOMING, 1.0) != 0);
    }

    private void warnUnlessItHomes(boolean homes) {
        report().warnIf(!homes, "homing-off", Text.of("grbl_homing_off"));
    }

    @Override
    public List<Step> setUp() {
        return List.of(wire -> {
            if (!parametersRead) {
                askSettings(wire);
            }
        });
    }

    @Override
    public Position centre() {
        return settings.centre();
    }

    @Override
    public Optional<Position> position() {
        return Optional.ofNullable(position);
    }

    @Override
    public void startMove(Position to) {
        act("startMove " + to.x() + " " + to.y(), () -> {
            position = null;
            target = to;
            queued = false;
            run(towards(to));
        });
    }

    @Override
    public void awaitArrival() {
        act("awaitArrival", () -> {
            Position to = target;
            if (to == null) {
                return;
            }
            position = null;
            List<Step> steps = new ArrayList<>(towards(to));
            steps.add(this::dwell);
            steps.add(wire -> confirm(wire, to));
            run(steps);
            moveInProgress = false;
            position = to;
        });
    }

    @Override
    public void halt() {
        if (moveInProgress) {
            act("halt", () -> {
                position = null;
                halting = true;
                probeNow();
                moveInProgress = false;
            });
        }
    }

    @Override
    public void distrustPosition() {
        distrusted = true;
        position = null;
    }

    private List<Step> towards(Position to) {
        return List.of(
                this::reference,
                wire -> {
                    if (!queued) {
                        checkReach(to);
                        dialogue.require(wire, "G21 G90");
                    }
                },
                wire -> {
                    if (!queued) {
                        Position offset = millimetres(requireNonNullElse(dialogue.offset(), ORIGIN));
                        moveInProgress = true;
                        lastSent = to;
                        dialogue.require(
                                wire,
                                "G0 X" + WireNumbers.fixed(to.x() - offset.x(), 3) + " Y"
                                        + WireNumbers.fixed(to.y() - offset.y(), 3));
                        queued = true;
                    }
                });
    }

    private void reference(Wire wire) {
        if (!dialogue.needsReference() && !(distrusted && homed)) {
            return;
        }
        moveInProgress = true;
        queued = false;
        String answer = dialogue.askAndWait(wire, "$H", settings.homingTimeout(), true);
        homed = answer.equals("ok");
        if (!homed && !answer.equals("error:5")) {
            throw GrblFaults.error(answer, "$H");
        }
        warnUnlessItHomes(homed);
        moveInProgress = false;
        GrblStatus status = dialogue.status(wire);
        // G0 goes by work coordinates. With machine positions in the reports, a wrong guess at the offset is noticed.
        int reports = status.work() ? OFFSET_REPORTS : OFFSET_REPORTS / 3;
        for (int i = 0; i < reports && dialogue.offset() == null; i++) {
            status = dialogue.status(wire);
        }
        Position at = machinePosition(status);
        boolean zeroed = at.distanceTo(ORIGIN) < TOLERANCE && lastSent.distanceTo(ORIGIN) > TOLERANCE;
        positionLost = !homed && (positionLost || zeroed || status.is("Alarm") || settings.requireHoming());
        if (positionLost) {
            throw GrblFaults.unreferenced();
        }
        negativeOnly = at.x() < 0 && at.y() < 0;
        distrusted = false;
        dialogue.referenced();
    }

    private void checkReach(Position to) {
        Double x = parameters.get(TRAVEL_X);
        Double y = parameters.get(TRAVEL_Y);
        if (!homed || x == null || y == null) {
            return;
        }
        if (Math.abs(to.x()) > x || Math.abs(to.y()) > y || (negativeOnly && (to.x() > 0 || to.y() > 0))) {
            throw GrblFaults.outOfReach(to, new Position(x, y));
        }
    }

    /** The ok of a move means queued, and the state can still be Idle just after it. Only a dwell waits for arrival. */
    private void dwell(Wire wire) {
        String answer = dialogue.askAndWait(wire, DWELL, settings.moveTimeout(), false);
        if (!answer.equals("ok")) {
            throw GrblFaults.error(answer, DWELL);
        }
    }

    private void confirm(Wire wire, Position to) {
        GrblStatus status = dialogue.status(wire);
        // The first report may answer a request made during the move.
        for (int i = 0; i < 2 && !(status.is("Idle") && machinePosition(status).distanceTo(to) <= TOLERANCE); i++) {
            status = dialogue.status(wire);
        }
        if (!status.is("Idle")) {
            throw FailedAttempt.refused(
                    Text.of("grbl_state_after_move", status.state()), Text.of("remedy_check_door_switches"));
        }
        if (machinePosition(status).distanceTo(to) > TOLERANCE) {
            throw GrblFaults.elsewhere(machinePosition(status), to);
        }
    }

    private Position machinePosition(GrblStatus status) {
        Position offset = dialogue.offset();
        if (!status.work()) {
            return millimetres(status.position());
        }
        if (offset == null) {
            throw FailedAttempt.refused(Text.of("grbl_reports_work_positions"), Text.of("remedy_set_controller"));
        }
        return millimetres(status.position().plus(offset));
    }

    private Position millimetres(Position reported) {
        double scale = parameters.getOrDefault(INCHES, 0.0) == 1 ? 25.4 : 1;
        return new Position(reported.x() * scale, reported.y() * scale);
    }
}
