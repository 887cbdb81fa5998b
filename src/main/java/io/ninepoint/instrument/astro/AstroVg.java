package io.ninepoint.instrument.astro;

import io.ninepoint.instrument.GeneratorDriver;
import io.ninepoint.instrument.Identity;
import io.ninepoint.instrument.LayeredGenerator;
import io.ninepoint.instrument.Picture;
import io.ninepoint.instrument.astro.AstroFrames.Command;
import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.link.Step;
import io.ninepoint.link.Wire;
import io.ninepoint.panel.Codes;
import io.ninepoint.panel.Timing;
import io.ninepoint.time.Clock;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The Astrodesign VG-870 family. Pictures are drawn in program 0, the working buffer. */
final class AstroVg extends GeneratorDriver implements LayeredGenerator {
    private static final int BUFFER = 0;
    private static final int SCRATCH = 9999;
    private static final int FOREGROUND_BLOCK = 1;
    private static final int BACKGROUND_BLOCK = 18;
    private static final int RASTER_LAYER = 10;

    /** A VG-879 accepts more, and does not draw them. */
    private static final int MOST_WINDOWS = 2;

    private static final String CHECKER = "checker";
    private static final int CHECKER_LAYER = 8;
    private static final Duration AFTER_OPENING = Duration.ofMillis(500);

    /** A short signal-wait must not shorten the wait for a program's ACK. */
    private static final Duration LONGEST_LOAD = Duration.ofMillis(2500);

    private final AstroSettings settings;
    private final Duration pause;
    private boolean answersReads;

    /** The picture whose window is in the buffer. */
    private @Nullable Picture drawn;

    private int timingProgram;

    /** A background outlasts clearing, until a program is run again. */
    private boolean backgroundStays;

    AstroVg(String name, AstroSettings settings, Clock clock, LinkObserver observer) {
        super(name, settings, clock, observer);
        this.settings = settings;
        this.pause = settings.pause();
    }

    /** One ACK looks like any other, so a read follows ENQ: all frames before its answer are old. */
    @Override
    public void probe(Wire wire, boolean opened) {
        if (opened) {
            wire.pause(AFTER_OPENING);
        }
        wire.send(AstroFrames.ENQ);
        skipUntil(wire, AstroFrames::isAck);
        wire.rest(pause);
        wire.send(Command.READ_NAME.frame(BUFFER));
        try {
            skipUntil(wire, AstroFrames::answersRead);
            answersReads = true;
        } catch (FailedAttempt failure) {
            // The VG-879 is not in the manual that has this read. A whole time-out of silence then shows that no old
            // frame is left.
            if (answersReads || failure.kind() != Kind.TIMEOUT) {
                throw failure;
            }
        }
        wire.rest(pause);
    }

    /** Silence outside terminal mode is the only sign of a loss of power, and ENQ would hide it. */
    @Override
    public void probeInStep(Wire wire) {
        if (answersReads) {
            wire.send(Command.READ_NAME.frame(BUFFER));
            skipUntil(wire, AstroFrames::answersRead);
            wire.rest(pause);
        } else {
            probe(wire, false);
            wire.startOver();
        }
    }

    private static void skipUntil(Wire wire, Predicate<String> wanted) {
        String frame = wire.next(AstroFrames.FRAMER);
        while (!wanted.test(frame)) {
            frame = wire.next(AstroFrames.FRAMER);
        }
    }

    @Override
    protected Identity identity() {
        return new Identity("Astrodesign VG", null, null);
    }

    @Override
    protected List<Step> load(Timing timing, String program) {
        // Whether its ACK comes before or after the change of timing is not documented.
        return List.of(wire -> {
            timingProgram = Integer.parseInt(program);
            loadTiming(wire);
        });
    }

    private void loadTiming(Wire wire) {
        drawn = null;
        step(Durations.max(LONGEST_LOAD, settings.signalWait()), Command.RUN_PROGRAM, timingProgram, 0)
                .run(wire);
        backgroundStays = false;
    }

    private void removeBackground(Wire wire) {
        if (backgroundStays) {
            loadTiming(wire);
            wire.pause(settings.signalWait());
        }
    }

    /**
     * Windows pile up until they are cleared, so a new one starts from nothing. Another colour in the same window needs no
     * redrawing. A picture that is sent twice is in doubt, and is drawn whole.
     */
    @Override
    protected List<Step> draw(Picture picture, Timing timing) {
        if (picture.colour().isBlack() && picture.background() == null) {
            return stop();
        }
        int bits = Math.max(8, picture.bits());
        return List.of(
                wire -> {
                    if (drawn == null
                            || drawn.equals(picture)
                            || !drawn.areas().equals(picture.areas())
                            || !Objects.equals(drawn.background(), picture.background())) {
                        drawWindows(wire, picture, timing);
                    }
                    drawn = picture;
                },
                step(
                        Command.WINDOW_COLOUR,
                        rescale(picture.red(), picture.bits(), bits),
                        rescale(picture.green(), picture.bits(), bits),
                        rescale(picture.blue(), picture.bits(), bits),
                        bits),
                step(Command.RUN_PROGRAM, BUFFER, 0));
    }

    private void drawWindows(Wire wire, Picture picture, Timing timing) {
        Codes background = picture.background();
        // A full field covers an earlier background.
        if (background == null && !picture.area().equals(Picture.Area.FULL)) {
            removeBackground(wire);
        }
        clear(wire);
        if (background != null) {
            drawBackground(wire, background);
        }
        for (Picture.Area area : picture.areas()) {
            Pixels window = Pixels.of(area, timing.width(), timing.height());
            step(
                            Command.WINDOW,
                            window.left(),
                            window.top(),
                            window.left() + window.width() - 1,
                            window.top() + window.height() - 1)
                    .run(wire);
        }
    }

    /** It is a raster in the foreground colour of the scratch program. */
    private void drawBackground(Wire wire, Codes colour) {
        int bits = Math.max(8, colour.bits());
        backgroundStays = true;
        step(
                        Command.PATTERN_SETTINGS,
                        SCRATCH,
                        FOREGROUND_BLOCK,
                        rescale(colour.red(), colour.bits(), bits),
                        rescale(colour.green(), colour.bits(), bits),
                        rescale(colour.blue(), colour.bits(), bits),
                        bits)
                .run(wire);
        step(Command.PATTERN_SETTINGS, SCRATCH, BACKGROUND_BLOCK, 0, 0, 0, 8).run(wire);
        step(Command.LAYERS, SCRATCH, 0, 1, 2, RASTER_LAYER).run(wire);
        step(Command.RUN_PROGRAM, SCRATCH, 0).run(wire);
    }

    @Override
    public boolean canDraw(Picture picture) {
        return picture.areas().size() <= MOST_WINDOWS;
    }

    @Override
    public boolean restartsSignalAfter(Picture picture) {
        return picture.background() != null;
    }

    private void clear(Wire wire) {
        drawn = null;
        step(Command.CLEAR).run(wire);
    }

    /** Layers 0, 1 and 2 are red, green and blue, which go off unless they are named. */
    @Override
    protected List<Step> recall(String program, Timing timing) {
        return program.equals(CHECKER)
                ? List.of(
                        this::removeBackground,
                        this::clear,
                        step(Command.LAYERS, BUFFER, 0, 1, 2, CHECKER_LAYER),
                        step(Command.RUN_PROGRAM, BUFFER, 0))
                : List.of(wire -> drawn = null, step(Command.RUN_PROGRAM, Integer.parseInt(program), 0), wire -> {
                    backgroundStays = false;
                    wire.pause(settings.signalWait());
                });
    }

    @Override
    public boolean restartsSignalFor(String pattern) {
        return !CHECKER.equals(settings.patterns().get(pattern));
    }

    @Override
    protected List<Step> stop() {
        return List.of(this::removeBackground, this::clear, step(Command.RUN_PROGRAM, BUFFER, 0));
    }

    private Step step(Command command, int... parameters) {
        return step(Duration.ZERO, command, parameters);
    }

    private Step step(Duration longer, Command command, int... parameters) {
        return wire -> {
            wire.send(command.frame(parameters));
            wire.allow(wire.timeout().plus(longer));
            String reply = wire.next(AstroFrames.FRAMER);
            wire.rest(pause);
            AstroFrames.requireAck(reply, command);
        };
    }

    @Override
    public int bits() {
        return 16;
    }

    @Override
    public boolean canStopSignal() {
        return false;
    }

    @Override
    public void leave(Wire wire) {
        wire.send(AstroFrames.EOT);
    }
}
