package io.ninepoint.engine;

import static java.util.Objects.requireNonNull;

import io.ninepoint.instrument.Picture;
import io.ninepoint.instrument.Stage;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Readings;
import io.ninepoint.optics.Spot;
import io.ninepoint.panel.Position;
import io.ninepoint.station.Probe;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes readings during one turn. Every reading is judged here against what was shown, and every one is kept. */
final class Photometry {
    /** More light than white gives, with room for noise and for panels that clip. */
    private static final double BRIGHTER_THAN_WHITE = 1.1;

    // Wide bounds, as shares of white. They decide only whether a picture is sent again, never a verdict.
    private static final double USUAL_GAMMA = 2.2;
    private static final double UNUSUAL_FACTOR = 3;
    private static final double DIMMEST_PRIMARY = 0.01;
    private static final double BRIGHTEST_PRIMARY = 0.9;
    private static final double BRIGHTEST_BLACK = 0.02;

    /** A field driven this hard gives light on any panel whose white does. */
    private static final double SURELY_LIT = 0.4;

    private static final List<String> PLACES = List.of(
            "top left",
            "top centre",
            "top right",
            "middle left",
            "centre",
            "middle right",
            "bottom left",
            "bottom centre",
            "bottom right");

    private final Bench bench;
    private final Probe probe;
    private final PictureWatch pictures;
    private final @Nullable Double floor;
    private final Map<Spot, Light> taken = new LinkedHashMap<>();

    private record Doubt(String cause, boolean impossible) {}

    Photometry(Bench bench, Probe probe) {
        this.bench = bench;
        this.probe = probe;
        this.pictures = new PictureWatch(bench, probe);
        this.floor = requireNonNull(bench.station.meter()).floor();
        bench.station
                .calibration()
                .filter(each -> each.overdue(bench.clock.now()))
                .ifPresent(lapsed -> bench.ledger.note(
                        "calibration-overdue",
                        "The calibration of " + lapsed.meter() + " ran out on " + lapsed.due() + "."));
    }

    Readings readings() {
        return new Readings(Map.copyOf(taken), floor);
    }

    /** Lights the panel and reads every spot once: point by point along the shortest way, and white first at each. */
    Readings survey(Collection<Spot> spots) {
        Collection<Spot> due = spots;
        for (int tried = 0; !due.isEmpty(); tried++) {
            pictures.allow(tried);
            due = visit(due);
        }
        // A supply that tripped on the way would make a sound panel look dead.
        bench.currents.guard();
        return readings();
    }

    /** Gives the spots that must be read again, as their picture may not have stood. */
    private List<Spot> visit(Collection<Spot> spots) {
        List<Spot> lapsed = new ArrayList<>();
        Map<Integer, List<Spot>> byPoint = spots.stream()
                .distinct()
                .sorted(Comparator.comparing(spot -> !spot.pattern().equals(Pattern.WHITE)))
                .collect(Collectors.groupingBy(Spot::point, TreeMap::new, Collectors.toList()));
        for (int point : Route.through(byPoint.keySet(), bench.model, start())) {
            aimAt(point);
            for (Spot spot : requireNonNull(byPoint.get(point))) {
                bench.requireInTime();
                keep(spot, read(spot), null);
                pictures.ifLapsed(() -> {
                    bench.ledger.discard(spot, PictureWatch.LAPSED);
                    taken.remove(spot);
                    lapsed.add(spot);
                });
            }
        }
        pictures.confirm();
        return lapsed;
    }

    /** Sets the stage off, or has a person move the meter. The panel comes up meanwhile, if it is not lit. */
    void aimAt(int point) {
        probe.setOut(bench.model.offsetOf(point));
        if (!bench.slot.power().lit() || taken.isEmpty()) {
            bench.light();
            pictures.show(bench.white(), false);
        }
        bench.currents.guard();
        Views.putBackIfTurned(bench, probe);
        if (bench.station.stage() == null) {
            pictures.show(bench.white(), false);
            Position at = bench.model.offsetOf(point);
            String where = point == Spot.CENTRE
                    ? ""
                    : ": "
                            + Stream.of(along(at.x(), "left", "right"), along(at.y(), "down", "up"))
                                    .filter(part -> !part.isEmpty())
                                    .collect(Collectors.joining(" and "))
                            + " from the centre";
            bench.ask(
                    Prompt.Kind.MOVE_METER,
                    "Aim the meter at point " + point + ", " + PLACES.get(point - 1) + where + ".",
                    List.of(Prompt.DONE),
                    point);
            probe.aimedByHand(point);
        }
    }

    /** Reads one spot where the meter is aimed, and makes sure that its picture stood. */
    Light readAlone(Spot spot) {
        Light light = read(spot);
        for (int tried = 1; !pictures.confirm(); tried++) {
            keep(spot, light, PictureWatch.LAPSED);
            pictures.allow(tried);
            light = read(spot);
        }
        return light;
    }

    /** A doubtful reading is set aside, and the picture is sent and read once more. One that a lapse explains does not count. */
    private Light read(Spot spot) {
        Picture picture = Picture.of(spot.pattern(), bench.bits());
        pictures.show(picture, false);
        Light light = probe.read();
        Optional<Doubt> doubt = doubt(spot, light);
        boolean twice = false;
        for (int tried = 1; doubt.isPresent() && !twice; tried++) {
            keep(spot, light, doubt.get().cause() + ", so it was shown and read again");
            pictures.allow(tried);
            twice = pictures.show(picture, true);
            light = probe.read();
            doubt = doubt(spot, light);
        }
        if (doubt.isPresent() && doubt.get().impossible()) {
            keep(spot, light, doubt.get().cause());
            throw new EquipmentFault(
                    requireNonNull(bench.station.meter()).name(),
                    EquipmentFault.Kind.IMPLAUSIBLE,
                    "twice, " + doubt.get().cause(),
                    "Check the meter, the generator's cable, and that no other light reaches the panel");
        }
        taken.put(spot, light);
        return light;
    }

    private void keep(Spot spot, Light light, @Nullable String discarded) {
        bench.ledger.keep(Reading.of(spot, light, bench.ledger.step + 1, bench.clock.now(), discarded));
        bench.commit(null);
    }

    private Optional<Doubt> doubt(Spot spot, Light light) {
        Readings scale = new Readings(Map.of(), floor);
        Light white = spot.pattern().equals(Pattern.WHITE) ? null : taken.get(new Spot(Pattern.WHITE, spot.point()));
        if (white != null && scale.isDark(white)) {
            return scale.isDark(light)
                    ? Optional.empty()
                    : Optional.of(new Doubt(spot + " gave light where white gave none", true));
        }
        if (scale.isDark(light)) {
            return Optional.of(new Doubt(
                    spot + " gave no light", white != null && spot.pattern().drive() >= SURELY_LIT));
        }
        if (white != null && light.lv() > white.lv() * BRIGHTER_THAN_WHITE) {
            return Optional.of(new Doubt(spot + " was brighter than white", true));
        }
        return isFarFromUsual(spot.pattern(), light, white)
                ? Optional.of(new Doubt(spot + " was far from its usual level", false))
                : Optional.empty();
    }

    /** A generator that has reset shows another picture than the one sent, and says nothing until it is next asked. */
    private boolean isFarFromUsual(Pattern pattern, Light light, @Nullable Light white) {
        if (white == null) {
            BigDecimal typical =
                    bench.plan.job().specification().limitOf("luminance").typ();
            return pattern.equals(Pattern.WHITE)
                    && typical != null
                    && light.lv() < typical.doubleValue() / UNUSUAL_FACTOR;
        }
        double share = light.lv() / white.lv();
        if (pattern.colour() != Pattern.Colour.GREY && pattern.drive() > 0) {
            return share < DIMMEST_PRIMARY || share > BRIGHTEST_PRIMARY;
        }
        double usual = Math.pow(pattern.drive(), USUAL_GAMMA);
        return share < usual / UNUSUAL_FACTOR || share > usual * UNUSUAL_FACTOR + BRIGHTEST_BLACK;
    }

    private @Nullable Position start() {
        Stage stage = bench.station.stage();
        Position centre = bench.slot.centre();
        if (stage == null || centre == null) {
            return new Position(0, 0);
        }
        return stage.position()
                .map(at -> new Position(at.x() - centre.x(), at.y() - centre.y()))
                .orElse(null);
    }

    private static String along(double mm, String negative, String positive) {
        return mm == 0 ? "" : Math.round(Math.abs(mm)) + " mm " + (mm < 0 ? negative : positive);
    }
}
