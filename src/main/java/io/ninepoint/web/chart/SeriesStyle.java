package io.ninepoint.web.chart;

import java.util.Locale;

/** How a series is drawn. Each has a colour and a dash of its own. */
public enum SeriesStyle {
    MAIN,
    SECOND,
    /** What is expected: a typical value, a centre line. */
    GUIDE,
    /** Background, such as the spectral locus. */
    FAINT,
    WARNING,
    /** A limit, or a point beyond one: its dots are diamonds. */
    LIMIT;

    String css() {
        return "ink-" + name().toLowerCase(Locale.ROOT);
    }
}
