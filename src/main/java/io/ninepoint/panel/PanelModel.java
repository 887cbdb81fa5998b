package io.ninepoint.panel;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Key;
import io.ninepoint.input.Matches;
import io.ninepoint.input.YamlFormat;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Doc("A panel model: the maker's limits, ratings and power sequence.")
public record PanelModel(
        @Doc("The maker's model name.") @Matches String model,
        String maker,
        @Doc("The data sheet's revision.") @Nullable String revision,

        @Doc("Other names that it is sold under.") @Matches @Default("[]")
        List<String> aliases,

        Area activeArea,

        @Doc("The timing that it is tested at.") @Key("timing") @Matches(regex = Timing.SYNTAX, remedy = Timing.REMEDY)
        String timingName,

        @Doc("Bits for each colour.") @Between(min = 6, max = 16)
        int bits,

        Optics optics,
        @Doc("The maker's limits, by check id.") Map<String, MakerLimit> limits,
        Power power,
        Ratings ratings,
        @Nullable Label label,
        @Nullable ImageSticking imageSticking,

        @Doc("Hours of backlight life to half luminance.") @Nullable
        MakerLimit lifeHours,

        @Default("{}") Reliability reliability) {

    public static final YamlFormat<PanelModel> FORMAT = new YamlFormat<>(PanelModel.class);

    @Doc("The lit area, in mm.")
    public record Area(
            @Between(min = 1, max = 10_000) double width,
            @Between(min = 1, max = 10_000) double height) {}

    @Doc("The form of the serial number on the label.")
    public record Label(
            @Doc("A regular expression for the whole serial.")
            String pattern,

            @Doc("The same in words, for the operator.") String description) {
        public boolean fits(String serial) {
            return serial.matches(pattern);
        }
    }

    @Doc("How long a picture may stand still. Full white held for warm-up is exempt.")
    public record ImageSticking(
            @Between(min = 10, max = 86400) Duration longestStill,

            @Doc("The moving picture that must follow.") @Between(min = 1, max = 3600)
            Duration moving) {}

    public record Reliability(
            @Doc("Samples for each test.") @Between(min = 1, max = 1000) @Nullable
            Integer samples,

            @Doc("Time at room conditions between a stress and any check.") @Between(min = 0, max = 864_000) @Nullable
            Duration recovery,

            @Default("{}") Map<String, ReliabilityTest> tests) {}

    public Timing timing() {
        return Timing.parse(timingName);
    }

    /** Where one of the nine points lies, from the panel's centre. */
    public Position offsetOf(int point) {
        double reach = 0.5 - optics.pointInset();
        int column = (point - 1) % 3 - 1;
        int row = 1 - (point - 1) / 3;
        return new Position(column * reach * activeArea.width(), row * reach * activeArea.height());
    }
}
