package io.ninepoint.engine;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ninepoint.optics.Chromaticity;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Readings;
import io.ninepoint.optics.Spot;
import io.ninepoint.panel.PanelPictures;
import io.ninepoint.panel.PointLayout;
import io.ninepoint.text.Message;
import io.ninepoint.text.Text;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One reading of the meter, in the columns of a readings file.
 *
 * @param level a grey's code, at {@code bits}
 * @param step the planned step that took it, counted from 1
 * @param discarded why it is in no check; it is kept all the same
 * @param flicker in %
 * @param raw what the meter itself gave, where its correction has been applied
 * @param centre the number of the model's centre point, where that is not 5
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Reading(
        String pattern,
        @Nullable Integer level,
        @Nullable Integer bits,
        int point,
        double lv,
        @Nullable Double x,
        @Nullable Double y,
        int step,
        Instant at,
        @Nullable String discarded,
        @Nullable Message discardedMessage,
        @Nullable Double flicker,
        @Nullable Integer centre,
        @Nullable Raw raw) {

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Raw(
            double lv, @Nullable Double x, @Nullable Double y) {
        static @Nullable Raw of(@Nullable Light light) {
            if (light == null) {
                return null;
            }
            Chromaticity colour = light.colour();
            return colour == null ? new Raw(light.lv(), null, null) : new Raw(light.lv(), colour.x(), colour.y());
        }
    }

    public static Reading of(Spot spot, Light light, int centre, int step, Instant at) {
        Pattern shown = spot.pattern();
        boolean grey = shown.colour() == Pattern.Colour.GREY;
        Chromaticity colour = light.colour();
        return new Reading(
                shown.word(),
                grey ? (Integer) (int) shown.level() : null,
                grey ? (Integer) shown.bits() : null,
                spot.point(),
                light.lv(),
                colour == null ? null : (Double) colour.x(),
                colour == null ? null : (Double) colour.y(),
                step,
                at,
                null,
                null,
                light.flicker(),
                centre == PointLayout.USUAL_CENTRE ? null : (Integer) centre,
                Raw.of(light.raw()));
    }

    /** What a set of readings says of each spot. Of two for one spot, the later stands. */
    public static Readings usable(List<Reading> readings, @Nullable Double floor) {
        Map<Spot, Light> bySpot = new LinkedHashMap<>();
        readings.stream()
                .filter(each -> each.discarded() == null)
                .forEach(each -> bySpot.put(each.spot(), each.light()));
        return new Readings(bySpot, floor);
    }

    public static @Nullable Light centreWhite(List<Reading> readings) {
        int middle = readings.isEmpty() ? 0 : requireNonNullElse(readings.get(0).centre, PointLayout.USUAL_CENTRE);
        return usable(readings, null).at(new Spot(Pattern.WHITE, middle)).orElse(null);
    }

    public Spot spot() {
        if (!PanelPictures.FIELDS.contains(pattern)) {
            return new Spot(Pattern.picture(pattern), point);
        }
        return new Spot(
                level != null && bits != null
                        ? Pattern.grey(level, bits)
                        : Pattern.of(Pattern.Colour.valueOf(pattern.toUpperCase(Locale.ROOT))),
                point);
    }

    public Light light() {
        return new Light(lv, x == null || y == null ? null : new Chromaticity(x, y), flicker);
    }

    public @Nullable Text discardedWording() {
        return discarded == null ? null : Text.stored(discarded, discardedMessage);
    }

    Reading discardedFor(Text reason) {
        return new Reading(
                pattern,
                level,
                bits,
                point,
                lv,
                x,
                y,
                step,
                at,
                reason.english(),
                reason.message(),
                flicker,
                centre,
                raw);
    }
}
