package io.ninepoint.steps.optical;

import io.ninepoint.engine.Activity;
import io.ninepoint.engine.StepContext;
import io.ninepoint.input.Source;
import io.ninepoint.input.Words;
import io.ninepoint.instrument.Picture;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Readings;
import io.ninepoint.optics.View;
import io.ninepoint.safeguards.BenchAudit;
import io.ninepoint.safeguards.CurrentMonitor;
import io.ninepoint.safeguards.LeasedActivity;
import io.ninepoint.safeguards.MeterPose;
import io.ninepoint.safeguards.MeterSession;
import io.ninepoint.safeguards.PictureMonitor;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.station.MeterLease;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Readings of the centre from an angle or through a lens. They are kept in a file of their own, apart from those taken square on. */
final class AngleReadings {
    /** Ample for the slowest meter at every angle. Waits for the operator do not count. */
    static final Duration DEADLINE = Duration.ofHours(6);

    private final StepContext context;
    private final MeterLease lease;
    private final PictureMonitor pictures;
    private final Readings scale;
    private final StringBuilder rows = new StringBuilder("picture,horizontal,vertical,lens,lv,at\n");

    private View view = View.SQUARE;
    private @Nullable Double distance;

    private AngleReadings(StepContext context, MeterLease lease, PictureMonitor pictures) {
        this.context = context;
        this.lease = lease;
        this.pictures = pictures;
        this.scale = new Readings(Map.of(), lease.floor());
    }

    /** Aims at the centre, does the work, and has the meter put back for the steps and the panels that follow. */
    static Activity activity(StepContext context, String file, Function<AngleReadings, List<CheckResult>> work) {
        return LeasedActivity.withMeter(context, lease -> {
            MeterSession session = MeterSession.attended(context, lease);
            session.aimAt(session.layout().centre());
            AngleReadings views = new AngleReadings(context, lease, session.pictures());
            List<CheckResult> checks;
            try {
                checks = work.apply(views);
                // A supply that tripped on the way would make a good panel look dead.
                new CurrentMonitor(context).guard();
            } catch (RuntimeException e) {
                views.keepAs(file);
                throw e;
            }
            views.keepAs(file);
            views.turnTo(View.SQUARE, context.model().optics().distance());
            if (Verdict.of(checks) == Verdict.FAIL) {
                BenchAudit.requirePass(session);
            }
            checks.forEach(context.record()::add);
        });
    }

    /** Asks for a view, unless the meter has it. White is shown meanwhile, as it leaves no image. */
    void turnTo(View wanted, @Nullable Double millimetres) {

        if (wanted.equals(view) && (distance == null || distance.equals(millimetres))) {
            return;
        }
        pictures.show(context.white(), false);
        MeterPose.askFor(context, lease, wanted, millimetres);
        view = wanted;
        distance = millimetres;
    }

    Readings whiteAndBlack() {
        return new Readings(
                Map.of(
                        context.model().layout().atCentre(Pattern.WHITE),
                        read(Pattern.WHITE),
                        context.model().layout().atCentre(Pattern.BLACK),
                        read(Pattern.BLACK)),
                scale.floor());
    }

    Light read(Pattern pattern) {
        return read(pattern.toString(), Picture.of(pattern, context.bits()));
    }

    Light readStored(String name) {
        return read(name, Picture.stored(name));
    }

    /** One all-zero reply would give a fine contrast or no crosstalk, so darkness must be seen twice. */
    private Light read(String name, Picture picture) {
        Light light = readOnce(name, picture, false);
        if (!scale.isDark(light)) {
            return light;
        }
        context.record().validation().countReread();
        Light again = readOnce(name, picture, true);
        if (!scale.isDark(again)) {
            context.record().validation().countDropout();
        }
        return again;
    }

    private Light readOnce(String name, Picture picture, boolean afresh) {
        context.timer().requireInTime();
        Light light = pictures.under(picture, afresh, () -> lease.read(MeterSession.extraSettle(context)));
        rows.append(String.join(
                        ",",
                        name,
                        Words.plain(view.horizontal()),
                        Words.plain(view.vertical()),
                        Words.kebab(view.eye().name()),
                        Words.plain(light.lv()),
                        context.clock().now().toString()))
                .append('\n');
        return light;
    }

    private void keepAs(String file) {
        context.attach(new Source(context.attachmentName(file), rows.toString()));
    }
}
