package io.ninepoint.engine;

import static java.util.Objects.requireNonNull;

import io.ninepoint.input.Source;
import io.ninepoint.input.Words;
import io.ninepoint.instrument.Picture;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Readings;
import io.ninepoint.optics.Spot;
import io.ninepoint.optics.View;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.station.Probe;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Readings of the centre from an angle or through a lens. They are kept in a file of their own, apart from those taken square on. */
final class Views {
    /** Ample for the slowest meter at every angle. Waits for the person do not count. */
    static final Duration DEADLINE = Duration.ofHours(6);

    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Bench bench;
    private final Probe probe;
    private final PictureWatch pictures;
    private final Readings scale;
    private final StringBuilder rows = new StringBuilder("picture,horizontal,vertical,lens,lv,at\n");

    private View view = View.SQUARE;
    private String distance = "";

    private Views(Bench bench, Probe probe) {
        this.bench = bench;
        this.probe = probe;
        this.pictures = new PictureWatch(bench, probe);
        this.scale =
                new Readings(Map.of(), requireNonNull(bench.station.meter()).floor());
    }

    /** Aims at the centre, does the work, and has the meter put back for the steps and the panels that follow. */
    static Activity turn(Bench bench, String file, Function<Views, List<CheckResult>> work) {
        return new Turn(bench, probe -> {
            new Photometry(bench, probe).aimAt(Spot.CENTRE);
            Views views = new Views(bench, probe);
            List<CheckResult> checks;
            try {
                checks = work.apply(views);
                // A supply that tripped on the way would make a sound panel look dead.
                bench.currents.guard();
            } catch (RuntimeException e) {
                views.keepAs(file);
                throw e;
            }
            views.keepAs(file);
            checks.forEach(bench.ledger.checks::add);
            views.turnTo(View.SQUARE, bench.model.optics().distance());
        });
    }

    /** Asks for a view, unless the meter has it. White is shown meanwhile, as it leaves no image. */
    void turnTo(View wanted, @Nullable Double millimetres) {
        String from = away(millimetres);
        if (wanted.equals(view) && (distance.isEmpty() || from.equals(distance))) {
            return;
        }
        pictures.show(bench.white(), false);
        askFor(bench, probe, wanted, millimetres);
        view = wanted;
        distance = from;
    }

    /** For a meter that a step, of this run or an earlier one, left turned when it was cut short. */
    static void putBackIfTurned(Bench bench, Probe probe) {
        if (probe.mayBeTurned()) {
            askFor(bench, probe, View.SQUARE, bench.model.optics().distance());
        }
    }

    private static void askFor(Bench bench, Probe probe, View wanted, @Nullable Double millimetres) {
        probe.turnByHand(
                wanted,
                () -> bench.ask(
                        Prompt.Kind.INSTRUCT,
                        "Set the meter to see the centre " + wanted + away(millimetres) + ".",
                        List.of(Prompt.DONE),
                        Spot.CENTRE));
    }

    private static String away(@Nullable Double millimetres) {
        return millimetres == null ? "" : ", " + Words.plain(millimetres) + " mm away";
    }

    Readings whiteAndBlack() {
        return new Readings(
                Map.of(
                        Spot.centre(Pattern.WHITE),
                        read(Pattern.WHITE),
                        Spot.centre(Pattern.BLACK),
                        read(Pattern.BLACK)),
                scale.floor());
    }

    Light read(Pattern pattern) {
        return read(pattern.toString(), Picture.of(pattern, bench.bits()));
    }

    Light readStored(String name) {
        return read(name, Picture.stored(name));
    }

    /** One all-zero reply would give a fine contrast or no crosstalk, so darkness must be seen twice. */
    private Light read(String name, Picture picture) {
        Light light = readOnce(name, picture, false);
        return scale.isDark(light) ? readOnce(name, picture, true) : light;
    }

    private Light readOnce(String name, Picture picture, boolean afresh) {
        bench.requireInTime();
        Light light = pictures.under(picture, afresh, probe::read);
        rows.append(String.join(
                        ",",
                        name,
                        Words.plain(view.horizontal()),
                        Words.plain(view.vertical()),
                        Words.kebab(view.eye().name()),
                        Words.plain(light.lv()),
                        bench.clock.now().toString()))
                .append('\n');
        return light;
    }

    /** The time keeps a step that is done again from overwriting its first try. */
    private void keepAs(String file) {
        bench.ledger.attach(new Source(
                "step-" + (bench.ledger.step + 1) + "-" + STAMP.format(bench.clock.now()) + "-" + file,
                rows.toString()));
    }
}
