package io.ninepoint.web.chart;

import java.util.Arrays;
import java.util.Locale;

/** Markup under construction. Every value put into it is escaped, and numbers ignore the locale. */
final class Svg {
    private final StringBuilder out = new StringBuilder();

    /** @param markup with %s for each value */
    void add(String markup, Object... values) {
        out.append(String.format(
                Locale.ROOT, markup, Arrays.stream(values).map(Svg::text).toArray()));
    }

    private static String text(Object value) {
        if (value instanceof Double number) {
            return Double.toString(Math.round(number * 10) / 10.0);
        }
        return value.toString()
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
