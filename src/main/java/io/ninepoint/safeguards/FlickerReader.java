package io.ninepoint.safeguards;

import io.ninepoint.instrument.FlickerMeter;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Spot;
import io.ninepoint.text.Text;
import org.jspecify.annotations.Nullable;

/** Adds flicker to a reading. A meter that does not see the test picture finds no flicker, so then there is no value. */
final class FlickerReader {
    /** In %: the end of a meter's range, which is above any limit. */
    private static final double OVER_RANGE = 999.9;

    /** A test picture is a mid grey on half the pixels. Outside these shares of white, it is white or black. */
    private static final double DIMMEST = 0.01;

    private static final double BRIGHTEST = 0.7;

    private FlickerReader() {}

    /** @param light of the spot, just read and found normal */
    static Light read(MeterSession session, Spot spot, Light light, @Nullable Light white) {
        if (white != null && (light.lv() < DIMMEST * white.lv() || light.lv() > BRIGHTEST * white.lv())) {
            return noted(session, light, null, Text.of("note_flicker_wrong_picture", spot.wording()));
        }
        session.pictures().show(session.pictureOf(spot.pattern()), false);
        FlickerMeter.Result result =
                session.lease().readFlicker(session.context().model().timing().hertz());
        if (result instanceof FlickerMeter.OverRange over) {
            return noted(session, light, OVER_RANGE, over.reason());
        }
        if (result instanceof FlickerMeter.NoValue none) {
            return noted(session, light, null, none.reason());
        }
        FlickerMeter.Percent found = (FlickerMeter.Percent) result;
        if (!session.agree(light, found.light())) {
            throw session.unsteady(spot, light, found.light());
        }
        return light.withFlicker(found.percent());
    }

    private static Light noted(MeterSession session, Light light, @Nullable Double flicker, Text why) {
        session.context().record().note("flicker", Text.of("note_flicker", why));
        return light.withFlicker(flicker);
    }
}
