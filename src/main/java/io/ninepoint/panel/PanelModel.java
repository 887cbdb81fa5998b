package io.ninepoint.panel;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.re2j.PatternSyntaxException;
import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Key;
import io.ninepoint.input.Matches;
import io.ninepoint.input.Prose;
import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.input.YamlFormat;
import io.ninepoint.optics.Pattern;
import io.ninepoint.text.DisplayName;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Doc("A panel model: the manufacturer's limits, ratings and power sequence.")
public record PanelModel(
        @Doc("The manufacturer's model name.") @Matches String model,
        String maker,
        @Doc("The data sheet's revision.") @Nullable String revision,

        @Doc("Other names that it is sold under.") @Matches @Default("[]")
        List<String> aliases,

        Area activeArea,

        @Doc("The timing that it is tested at.") @Key("timing") @Matches(regex = Timing.SYNTAX, remedy = Timing.REMEDY)
        String timingName,

        @Doc("Other timings that it accepts.") @Matches(regex = Timing.SYNTAX, remedy = Timing.REMEDY) @Default("[]")
        List<String> otherTimings,

        @Doc("Bits for each colour.") @Between(min = 6, max = 16)
        int bits,

        @Doc("Other bit depths that it accepts. They are for information only, and no run uses them.")
        @Between(min = 6, max = 16)
        @Default("[]")
        List<Integer> otherBits,

        @Key("optics") @Nullable Optics statedOptics,

        @Doc("If layout and points are both omitted, the model has nine points, numbered row by row.")
        @Key("layout")
        @Nullable
        LayoutPreset preset,

        @Doc("Points by the data sheet's own numbers, in addition to those of layout.") @Default("{}")
        Map<String, PointSpec> points,

        @Doc("Named lists of points.") @Default("{}") Map<String, List<Integer>> sets,

        @Doc("Pictures by name, for checks, inspections and soaks.") @Key("pictures") @Default("{}")
        Map<String, PictureSpec> pictureSpecs,

        @Doc("Checks by id, in addition to the built-in checks.") @Key("checks") @Default("{}")
        Map<String, CheckSpec> checkSpecs,

        @Doc("The manufacturer's limits, by check id.") @Default("{}")
        Map<String, SpecLimit> limits,

        @Doc("Needed on a station with a supply.") @Key("power") @Nullable
        Power statedPower,

        @Doc("Needed for a soak or any other stress.") @Key("ratings") @Nullable
        Ratings statedRatings,

        @Nullable Label label,
        @Nullable ImageSticking imageSticking,

        @Doc("Hours of backlight life to half luminance.") @Nullable
        SpecLimit lifeHours,

        @Default("{}") Reliability reliability)
        implements Validated {

    public static final YamlFormat<PanelModel> FORMAT = new YamlFormat<>(PanelModel.class);

    @Doc("The active area, in mm.")
    public record Area(
            @Between(min = 1, max = 10_000) double width,
            @Between(min = 1, max = 10_000) double height) {}

    @Doc("The format of the serial number on the label.")
    public record Label(
            @Doc("A regular expression for the whole serial, in RE2 syntax: no look-ahead and no back-reference.")
            String pattern,

            @Doc("A description of the format, for the operator.") @Prose
            DisplayName description)
            implements Validated {
        private static final int LONGEST_PATTERN = 200;
        private static final int MOST_REPEATS = 256;
        private static final java.util.regex.Pattern COUNT =
                java.util.regex.Pattern.compile("\\{(?:[0-9]+,)?([0-9]+),?}");

        @Override
        public void validate(Findings findings) {
            if (isTooLarge()) {
                findings.reject(
                        "pattern",
                        "the pattern is too long, or repeats too much",
                        "Keep it under " + LONGEST_PATTERN
                                + " characters, and use repeat counts that fit a serial of 64 characters");
                return;
            }
            try {
                if (fits("")) {
                    findings.reject(
                            "pattern", "the pattern matches an empty serial", "Specify what a serial must contain");
                }
            } catch (PatternSyntaxException e) {
                findings.reject(
                        "pattern",
                        "the pattern is not a regular expression: " + e.getDescription(),
                        "Write one such as '[A-Z0-9]{12}-[0-9]{4}', in single quotes");
            }
        }

        /** RE2 takes a time in proportion to the serial's length, however badly the pattern is written. */
        public boolean fits(String serial) {
            return com.google.re2j.Pattern.matches(pattern, serial);
        }

        /** RE2 writes each count out in full, so those of groups, which may be nested, multiply. */
        private boolean isTooLarge() {
            return pattern.length() > LONGEST_PATTERN
                    || COUNT.matcher(pattern)
                                    .results()
                                    .filter(count -> pattern.startsWith(")", count.start() - 1)
                                            || pattern.startsWith("\\E", count.start() - 2))
                                    .mapToDouble(count -> Math.max(1, Double.parseDouble(count.group(1))))
                                    .reduce(1, (a, b) -> a * b)
                            > MOST_REPEATS;
        }
    }

    @Doc("The longest time that a static picture may be shown." + " This does not apply to full white during warm-up.")
    public record ImageSticking(
            @Between(min = 10, max = 86400) Duration longestStill,

            @Doc("How long a moving picture must be shown afterwards.") @Between(min = 1, max = 3600)
            Duration moving,

            @Doc("The maximum operating time per day that the manufacturer recommends."
                    + " A run that exceeds it gets a note, and is not refused.")
            @Between(min = 1, max = 86400)
            @Nullable
            Duration dailyUse) {}

    public record Reliability(
            @Doc("The number of samples for each test.") @Between(min = 1, max = 1000) @Nullable
            Integer samples,

            @Doc("Time at room conditions between a stress and any check.") @Between(min = 0, max = 864_000) @Nullable
            Duration recovery,

            @Default("{}") Map<String, ReliabilityTest> tests)
            implements Validated {
        @Override
        public void validate(Findings findings) {
            tests.keySet().stream()
                    .filter(id -> !id.matches(Matches.NAME))
                    .forEach(id -> findings.reject(
                            "tests/" + id,
                            Words.quote(id) + " is not a valid test name",
                            "Use letters, digits and dashes, such as hot-storage"));
        }
    }

    public Timing timing() {
        return Timing.parse(timingName);
    }

    public Optics optics() {
        return requireNonNullElse(statedOptics, Optics.UNSTATED);
    }

    /** For work that the planner or the station has refused to a model without this section. */
    public Power power() {
        return requireNonNull(statedPower, () -> model + " has no power section");
    }

    /** See {@link #power()}. */
    public Ratings ratings() {
        return requireNonNull(statedRatings, () -> model + " has no ratings section");
    }

    public boolean signalOnlyWhenPowered() {
        return statedPower != null && statedPower.signalOnlyWhenPowered();
    }

    public PointLayout layout() {
        return PointLayout.of(this);
    }

    public PanelPictures pictures() {
        return new PanelPictures(this);
    }

    /** Every check that is made from readings of light, by id, in the order that results list them. */
    public Map<String, Check> checks() {
        return new PanelChecks(this).all();
    }

    public Optional<Check> check(String id) {
        return new PanelChecks(this).find(id);
    }

    /** Where a point lies, from the panel's centre. */
    public Position offsetOf(int point) {
        return offsetOf(layout().point(point));
    }

    public Position offsetOf(PointLayout.Point point) {
        // Subtracting from zero gives no negative zero.
        return new Position(point.right() * activeArea.width(), 0 - point.down() * activeArea.height());
    }

    /** Whether a measurement of its light could fail it. */
    public boolean hasOpticalLimit() {
        return checks().keySet().stream()
                .map(limits::get)
                .anyMatch(limit -> limit != null && (limit.lowest() != null || limit.highest() != null));
    }

    /** Whether the data sheet has a row for it. */
    public boolean has(Figure figure) {
        return limits.containsKey(figure.id());
    }

    /** Whether this is its name or one of its aliases, in any letter case. */
    public boolean isCalled(String name) {
        return model.equalsIgnoreCase(name) || aliases.stream().anyMatch(name::equalsIgnoreCase);
    }

    @Override
    public void validate(Findings findings) {
        boolean valid = Unresolved.resolves(this::layout, findings)
                && Unresolved.resolves(pictures()::validate, findings)
                && new PanelChecks(this).validate(findings);
        if (!valid) {
            return;
        }
        limits.forEach((id, limit) -> {
            String path = "limits/" + id;
            LimitRules.validate(path, id, limit.lowest(), limit.highest(), findings);
            if (LimitRules.isPossibleId(id)) {
                LimitRules.validateFor(this, path, id, limit.lowest(), limit.highest(), findings);
            }
        });
        if (!limits.isEmpty() && !hasOpticalLimit()) {
            findings.reject(
                    "limits",
                    "no optical limit has a min or a max, so any panel would pass",
                    "Add the data sheet's limits");
        }
        if (optics().greyTable().stream().anyMatch(grey -> grey.level() > Pattern.fullScale(bits))) {
            findings.reject(
                    "optics/grey-table",
                    "a grey's level does not fit in " + bits + " bits",
                    "Give codes at the panel's bit depth");
        }
    }
}
