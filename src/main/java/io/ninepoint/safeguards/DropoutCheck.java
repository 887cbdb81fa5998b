package io.ninepoint.safeguards;

import io.ninepoint.engine.ValidationLog;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.text.Text;
import java.util.List;
import java.util.stream.Stream;

/** One dropout in a short run says little, so more readings of white follow it. */
final class DropoutCheck {
    private static final int NORMAL_READINGS = 6;
    /** A picture that is this many times a typical black cannot read as dark through noise. */
    private static final double LIT_BLACKS = 10;

    private final MeterSession session;
    private final ValidationLog counts;

    DropoutCheck(MeterSession session) {
        this.session = session;
        this.counts = session.context().record().validation();
    }

    /** Counts one, and reads until a whole series is normal or the pass is withheld. */
    void follow() {
        counts.countDropout();
        session.ahead().discard(Text.of("discarded_with_dropout"));
        session.pictures().show(session.context().white(), true);
        session.context().clock().sleep(MeterSession.LONGEST_LAG);
        boolean normal = false;
        while (!normal && !counts.isOverBudget()) {
            normal = dropoutsIn(readSeries()).isEmpty();
        }
    }

    /** A late picture still leaks light, so only a reading with none at all is a dropout for certain. */
    void followIfDarkOnce(Light first, Light later) {
        if (session.point() > 0
                && session.plausibility().isDark(first)
                && later.lv() > LIT_BLACKS * session.plausibility().typicalBlack()) {
            follow();
        }
    }

    /** Counts each reading that is far darker than the others as a dropout. */
    List<Light> readSeries() {
        counts.countSelfCheck("dropouts");
        List<Light> series = Stream.generate(() -> session.keepProof(
                        Pattern.WHITE, session.read(session.context().white()), Text.of("self_check_series")))
                .limit(NORMAL_READINGS)
                .toList();
        dropoutsIn(series).forEach(dark -> counts.countDropout());
        return series;
    }

    private static List<Light> dropoutsIn(List<Light> series) {
        double brightest = series.stream().mapToDouble(Light::lv).max().orElseThrow();
        return series.stream().filter(light -> light.lv() < brightest / 2).toList();
    }
}
