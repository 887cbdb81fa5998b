package io.ninepoint.web.chart;

import io.quarkus.qute.RawString;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * A chart drawn on the server, as SVG with a legend. Add series, then put {@link #html()} in a template. A series
 * with an empty name stays out of the legend.
 */
public final class Plot {
    private static final double LEFT = 58;
    private static final double RIGHT = 16;
    private static final double TOP = 12;

    private enum Form {
        LINE,
        DOTS,
        BARS
    }

    private record Series(Form form, String name, SeriesStyle style, List<Point> points, double barWidth) {}

    private record Rule(String label, SeriesStyle style, double value, boolean upright, LabelAt labelAt) {}

    /** Where a horizontal line has its label, to keep it clear of other lines and of the data. */
    public enum LabelAt {
        RIGHT,
        RIGHT_BELOW,
        LEFT
    }

    private record Band(String name, double from, double to) {}

    private final String description;
    private final Axis x;
    private final Axis y;
    private final List<Series> series = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final List<Band> bands = new ArrayList<>();
    private int width = 520;
    private int height = 260;

    /** @param description for someone who cannot see it */
    public Plot(String description, Axis x, Axis y) {
        this.description = description;
        this.x = x;
        this.y = y;
    }

    /** It scales to its card. 520 wide suits half a page, and 1080 a whole one. */
    public Plot size(int width, int height) {
        this.width = width;
        this.height = height;
        return this;
    }

    public Plot line(String name, SeriesStyle style, List<Point> points) {
        series.add(new Series(Form.LINE, name, style, points, 0));
        return this;
    }

    public Plot dots(String name, SeriesStyle style, List<Point> points) {
        series.add(new Series(Form.DOTS, name, style, points, 0));
        return this;
    }

    /** Bars from zero, each centred on its x and {@code barWidth} wide in x's units. */
    public Plot bars(String name, SeriesStyle style, List<Point> points, double barWidth) {
        series.add(new Series(Form.BARS, name, style, points, barWidth));
        return this;
    }

    /** A labelled horizontal line. */
    public Plot level(String label, SeriesStyle style, double atY) {
        return level(label, style, atY, LabelAt.RIGHT);
    }

    public Plot level(String label, SeriesStyle style, double atY, LabelAt labelAt) {
        rules.add(new Rule(label, style, atY, false, labelAt));
        return this;
    }

    /** A labelled vertical line. */
    public Plot upright(String label, SeriesStyle style, double atX) {
        rules.add(new Rule(label, style, atX, true, LabelAt.RIGHT));
        return this;
    }

    /** A hatched stretch of x, such as a gap. */
    public Plot band(String name, double fromX, double toX) {
        bands.add(new Band(name, fromX, toX));
        return this;
    }

    public RawString html() {
        Frame frame = frame();
        Svg svg = new Svg();
        svg.add(
                "<figure class='plot'><svg viewBox='0 0 %s %s' role='img' aria-label='%s'>",
                width, height, description);
        drawAxes(svg, frame);
        drawBands(svg, frame);
        series.forEach(each -> draw(svg, frame, each));
        rules.forEach(each -> draw(svg, frame, each));
        svg.add("</svg>");
        drawLegend(svg);
        svg.add("</figure>");
        return new RawString(svg.toString());
    }

    private record Frame(Axis.Scale across, Axis.Scale up, double right, double bottom) {
        double x(double value) {
            return LEFT + across.share(value) * (right - LEFT);
        }

        double y(double value) {
            return bottom - up.share(value) * (bottom - TOP);
        }
    }

    private Frame frame() {
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        for (Series each : series) {
            each.points().stream().filter(Point::drawn).forEach(point -> {
                xs.accept(point.x() - each.barWidth() / 2);
                xs.accept(point.x() + each.barWidth() / 2);
                ys.accept(point.y());
            });
            if (each.form() == Form.BARS) {
                ys.accept(0);
            }
        }
        rules.forEach(rule -> (rule.upright() ? xs : ys).accept(rule.value()));
        for (Band band : bands) {
            xs.accept(band.from());
            xs.accept(band.to());
        }
        return new Frame(
                x.fit(xs, Math.max(2, width / 65)),
                y.fit(ys, Math.max(2, height / 42)),
                width - RIGHT,
                height - (x.title().isEmpty() ? 26.0 : 42.0));
    }

    private void drawAxes(Svg svg, Frame frame) {
        for (Axis.Tick tick : frame.up().ticks()) {
            double at = frame.y(tick.value());
            svg.add("<path class='gridline' d='M%s %sH%s'/>", LEFT, at, frame.right());
            svg.add("<text x='%s' y='%s' text-anchor='end'>%s</text>", LEFT - 7, at + 4, tick.label());
        }
        for (Axis.Tick tick : frame.across().ticks()) {
            double at = frame.x(tick.value());
            svg.add("<path class='axis' d='M%s %sv4'/>", at, frame.bottom());
            svg.add("<text x='%s' y='%s' text-anchor='middle'>%s</text>", at, frame.bottom() + 18, tick.label());
        }
        svg.add("<path class='axis' d='M%s %sH%s'/>", LEFT, frame.bottom(), frame.right());
        svg.add(
                "<text class='axis-title' x='%s' y='%s' text-anchor='middle'>%s</text>",
                (LEFT + frame.right()) / 2, height - 5, x.title());
        svg.add(
                "<text class='axis-title' transform='translate(11 %s) rotate(-90)' text-anchor='middle'>%s</text>",
                (TOP + frame.bottom()) / 2, y.title());
    }

    private void drawBands(Svg svg, Frame frame) {
        for (Band band : bands) {
            double from = frame.x(band.from());
            svg.add(
                    "<rect class='band' x='%s' y='%s' width='%s' height='%s'><title>%s</title></rect>",
                    from, TOP, Math.max(3, frame.x(band.to()) - from), frame.bottom() - TOP, band.name());
        }
    }

    private static void draw(Svg svg, Frame frame, Series series) {
        svg.add("<g class='%s'>", series.style().css());
        if (series.form() == Form.LINE) {
            svg.add("<path class='trace' d='");
            boolean joined = false;
            for (Point point : series.points()) {
                if (point.drawn()) {
                    svg.add(joined ? "L%s %s" : "M%s %sh.1", frame.x(point.x()), frame.y(point.y()));
                }
                joined = point.drawn();
            }
            svg.add("'/>");
        } else {
            series.points().stream().filter(Point::drawn).forEach(point -> drawMark(svg, frame, series, point));
        }
        svg.add("</g>");
    }

    private static void drawMark(Svg svg, Frame frame, Series series, Point point) {
        if (point.link() == null) {
            svg.add("<g>");
        } else {
            svg.add("<a href='%s'>", point.link());
        }
        if (point.tip() != null) {
            svg.add("<title>%s</title>", point.tip());
        }
        double at = frame.y(point.y());
        if (series.form() == Form.BARS) {
            double left = frame.x(point.x() - series.barWidth() / 2);
            double wide = Math.max(1, frame.x(point.x() + series.barWidth() / 2) - left - 1);
            svg.add(
                    "<rect class='bar' x='%s' y='%s' width='%s' height='%s' rx='1.5'/>",
                    left, Math.min(at, frame.y(0)), wide, Math.abs(frame.y(0) - at));
        } else {
            drawDot(svg, series.style(), frame.x(point.x()), at);
        }
        svg.add(point.link() == null ? "</g>" : "</a>");
    }

    private static void drawDot(Svg svg, SeriesStyle style, double atX, double atY) {
        switch (style) {
            case LIMIT -> svg.add("<path class='dot' d='M%s %sm0-5.5l5.5 5.5-5.5 5.5-5.5-5.5z'/>", atX, atY);
            case WARNING -> svg.add("<path class='dot' d='M%s %sm0-5l5 9h-10z'/>", atX, atY);
            case SECOND, GUIDE -> svg.add("<path class='dot' d='M%s %sm-3-3h6v6h-6z'/>", atX, atY);
            case MAIN, FAINT -> svg.add("<circle class='dot' cx='%s' cy='%s' r='3.2'/>", atX, atY);
        }
    }

    private static void draw(Svg svg, Frame frame, Rule rule) {
        svg.add("<g class='%s'>", rule.style().css());
        if (rule.upright()) {
            double at = frame.x(rule.value());
            boolean leftHalf = at < (LEFT + frame.right()) / 2;
            svg.add("<path class='trace' d='M%s %sV%s'/>", at, TOP, frame.bottom());
            svg.add(
                    "<text class='rule-label' x='%s' y='%s' text-anchor='%s'>%s</text>",
                    at + (leftHalf ? 5 : -5), TOP + 11, leftHalf ? "start" : "end", rule.label());
        } else {
            double at = frame.y(rule.value());
            svg.add("<path class='trace' d='M%s %sH%s'/>", LEFT, at, frame.right());
            svg.add(
                    "<text class='rule-label' x='%s' y='%s' text-anchor='%s'>%s</text>",
                    rule.labelAt() == LabelAt.LEFT ? LEFT + 4 : frame.right() - 2,
                    at < TOP + 14 || (rule.labelAt() == LabelAt.RIGHT_BELOW && at < frame.bottom() - 14)
                            ? at + 14
                            : at - 5,
                    rule.labelAt() == LabelAt.LEFT ? "start" : "end",
                    rule.label());
        }
        svg.add("</g>");
    }

    private void drawLegend(Svg svg) {
        svg.add("<figcaption class='legend'>");
        for (Series each : series) {
            if (!each.name().isEmpty() && each.points().stream().anyMatch(Point::drawn)) {
                svg.add(
                        "<span><svg viewBox='0 0 24 12' class='%s'>",
                        each.style().css());
                switch (each.form()) {
                    case LINE -> svg.add("<path class='trace' d='M0 6h24'/>");
                    case DOTS -> drawDot(svg, each.style(), 12, 6);
                    case BARS -> svg.add("<rect class='bar' x='6' width='12' height='12' rx='2'/>");
                }
                svg.add("</svg>%s</span>", each.name());
            }
        }
        bands.stream()
                .map(Band::name)
                .distinct()
                .forEach(name -> svg.add(
                        "<span><svg viewBox='0 0 24 12'><rect class='band' width='24' height='12'/></svg>%s</span>",
                        name));
        svg.add("</figcaption>");
    }
}
