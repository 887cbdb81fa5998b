package io.ninepoint.engine;

import static java.util.Objects.requireNonNull;

import io.ninepoint.input.Source;
import io.ninepoint.instrument.Picture;
import io.ninepoint.optics.Pattern;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.scoring.Specification;
import io.ninepoint.station.MeterLease;
import io.ninepoint.station.PictureLease;
import io.ninepoint.station.SharedGenerator;
import io.ninepoint.station.Slot;
import io.ninepoint.station.SlotChamber;
import io.ninepoint.station.Station;
import io.ninepoint.station.StationFixture;
import io.ninepoint.station.Toolbox;
import io.ninepoint.text.Text;
import io.ninepoint.time.Clock;
import io.ninepoint.time.Durations;
import io.ninepoint.time.TimeLog;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All that a step may use: its own panel, picture and chamber, a turn at the meter, the record, and the operator. */
public final class StepContext {
    public static final int MOST_IMAGE_MIB = 64;

    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** A panel is not left lit for a person who has gone. */
    private static final Duration LIT_PATIENCE = Duration.ofMinutes(30);

    private final Station station;
    private final Slot slot;
    private final Specification specification;
    private final RunRecorder recorder;
    private final StepTimer timer;
    private final RunControl control;
    private final DurableRecord durable;
    private final Consumer<@Nullable Sample> commit;
    private final PanelControl panel;
    private long imageBytes;

    StepContext(
            Execution.Site site,
            Plan plan,
            RunRecorder recorder,
            StepTimer timer,
            RunControl control,
            DurableRecord durable,
            Consumer<@Nullable Sample> commit) {
        this.station = site.station();
        this.slot = site.slot();
        this.specification = plan.job().specification();
        this.recorder = recorder;
        this.timer = timer;
        this.control = control;
        this.durable = durable;
        this.commit = commit;
        panel = new PanelControl(
                slot, station.fixture(), specification.panel(), recorder, station.clock(), () -> commit.accept(null));
    }

    public Clock clock() {
        return station.clock();
    }

    public Specification specification() {
        return specification;
    }

    public PanelModel model() {
        return specification.panel();
    }

    public StepRecord record() {
        return recorder;
    }

    public StepTimer timer() {
        return timer;
    }

    public PanelControl panel() {
        return panel;
    }

    public SharedGenerator generator() {
        return requireNonNull(slot.generator());
    }

    public @Nullable SlotChamber chamber() {
        return slot.chamber();
    }

    public StationFixture stationFixture() {
        return station.fixture();
    }

    /** The depth at which greys are really shown. */
    public int bits() {
        return Math.min(model().bits(), generator().instrument().bits());
    }

    public Picture pictureOf(Pattern pattern) {
        return Picture.of(pattern, model(), bits());
    }

    /** A full field or a picture of the panel's file, by a name that the planner has checked. */
    public Picture pictureNamed(String name) {
        return pictureOf(model().pictures().find(name, bits()).orElseThrow());
    }

    public Picture white() {
        return Picture.of(Pattern.WHITE, bits());
    }

    /** Whether the meter can read this slot's centre with nobody there. */
    public boolean meterReaches() {
        return station.meterReaches(slot, model());
    }

    /** Joins the queue for the meter, the stage and the slot's picture. */
    public MeterLease leaseMeter() {
        MeterLease lease = station.leaseMeter(slot);
        lease.correctWith((meter, raw) -> recorder.meters().correct(meter, raw, station.corrections()));
        return lease;
    }

    /** The meters that have given this run a reading, with their corrections. */
    public List<MeterUse> metersUsed() {
        return recorder.meters().list();
    }

    /** Joins the queue for the slot's picture alone. */
    public PictureLease leasePicture() {
        return station.leasePicture(slot);
    }

    /** Shows what holds the run up, or that nothing does. */
    public void waitFor(@Nullable Text what) {
        if (recorder.waitFor(what)) {
            commit();
        }
    }

    /** Makes the record durable as it stands, and then shows it. */
    public void commit() {
        commit.accept(null);
    }

    public void commit(Sample sample) {
        commit.accept(sample);
    }

    /** Ends the run here if a check has failed and the recipe says so. Between steps the engine does this itself. */
    public void endIfFailed() {
        if (recorder.mustEndForFailure()) {
            throw RunEndedEarly.withVerdict();
        }
    }

    /** Keeps a file with the run. */
    public void attach(Source file) {
        durable.attach(file);
    }

    /** Keeps an {@link ImageFile}, unless the run's images have used up their room. */
    public boolean attachImage(Source image) {
        long bytes = image.text().length() * 3L / 4;
        if (imageBytes + bytes > (long) MOST_IMAGE_MIB << 20) {
            return false;
        }
        attach(image);
        imageBytes += bytes;
        return true;
    }

    /** The time keeps a step that is done again from overwriting its first try. */
    public String attachmentName(String file) {
        return "step-" + recorder.stepNumber() + "-" + STAMP.format(clock().now()) + "-" + file;
    }

    public Toolbox tools() {
        return Toolbox.of(station.file());
    }

    /** Waits for a person, and keeps the slot safe meanwhile. The caller has switched the panel off. */
    public Answer askWithPanelOff(Question question) {
        return ask(question, () -> {});
    }

    /** @param watch called every few seconds of the wait while the panel is lit */
    public Answer ask(Question question, Runnable watch) {
        long asked = clock().nanos();
        control.expect(recorder.openPrompt(question), question.vetting());
        try {
            commit();
            Optional<Answer> answer = awaitAnswer();
            for (; answer.isEmpty(); answer = awaitAnswer()) {
                if (panel.isLit()) {
                    watch.run();
                    requirePatience(question.kind(), asked);
                } else {
                    panel.tryToMakeSafe();
                }
            }
            return answer.get();
        } finally {
            recorder.closePrompt();
            control.expect(null, question.vetting());
            timer.excuseSince(asked);
        }
    }

    private Optional<Answer> awaitAnswer() {
        return TimeLog.spend(TimeLog.Part.OPERATOR, control::awaitAnswer);
    }

    private void requirePatience(Prompt.Kind kind, long asked) {
        PanelModel.ImageSticking rule = model().imageSticking();
        Duration patience = rule == null || kind != Prompt.Kind.INSPECT
                ? LIT_PATIENCE
                : Durations.min(LIT_PATIENCE, rule.longestStill());
        if (Durations.seconds(clock().since(asked)) / clock().speed() > Durations.seconds(patience)) {
            recorder.note("stopped", Text.of("note_nobody_answered", patience));
            throw RunEndedEarly.stopped();
        }
    }
}
