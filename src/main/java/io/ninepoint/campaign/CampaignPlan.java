package io.ninepoint.campaign;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ninepoint.engine.Job;
import io.ninepoint.recipe.DriftLimits;
import io.ninepoint.text.Message;
import io.ninepoint.text.Text;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a campaign set out to do. It never changes, and neither do the texts that it names.
 *
 * @param opticsDocument the fingerprint of the recipe for baseline, read points and final optics
 * @param operating whether the stress ages the backlight, so that a life can be projected
 * @param remarks where it departs from the data sheet
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CampaignPlan(
        String id,
        String panel,
        String lot,
        String recipe,
        String test,
        String title,
        List<Place> places,
        List<Stage> stages,
        String opticalStation,
        String stressStation,
        DriftLimits driftLimits,
        Job.Fingerprints documents,
        String opticsDocument,
        boolean operating,
        boolean simulated,
        boolean automatic,
        List<String> remarks,
        String createdBy,
        Instant createdAt,
        @Nullable Message titleMessage,
        @Nullable List<Text> remarkMessages) {

    public Text titleWording() {
        return Text.stored(title, titleMessage);
    }

    /** A campaign from an earlier release has only their English. */
    public List<Text> remarkWordings() {
        return requireNonNullElse(
                remarkMessages, remarks.stream().map(Text::literal).toList());
    }

    /** A stage's title, from its place in the plan. */
    public Text titleOf(Stage stage) {
        Duration reached = Durations.ofSeconds(stages.subList(0, stages.indexOf(stage) + 1).stream()
                .mapToDouble(each -> requireNonNullElse(each.seconds(), 0.0))
                .sum());
        if (stage.stress()) {
            return stage.seconds() == null ? titleWording() : Text.of("campaign_stage_stress", reached);
        }
        return switch (stage.id()) {
            case "baseline" -> Text.of("campaign_stage_baseline");
            case "final" -> Text.of("campaign_stage_final");
            default -> Text.of("campaign_stage_read", reached);
        };
    }

    /** A sample, and its slot in the stress station. */
    public record Place(String serial, String slot) {}

    /**
     * One run of each sample.
     *
     * @param stress otherwise it is optics
     * @param seconds the length of this part of a steady stress
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Stage(
            String id,
            String title,
            boolean stress,
            @Nullable Double seconds) {
        /** Baseline, the stress in parts with a read point between each two, and final optics. */
        static List<Stage> around(String test, @Nullable Duration steady, List<Duration> readPoints) {
            List<Stage> stages = new ArrayList<>(List.of(
                    new Stage("baseline", Text.of("campaign_stage_baseline").english(), false, null)));
            if (steady == null) {
                stages.add(new Stage("stress-1", test, true, null));
            } else {
                Duration done = Duration.ZERO;
                for (Duration point : Stream.concat(
                                readPoints.stream().filter(each -> each.compareTo(steady) < 0), Stream.of(steady))
                        .distinct()
                        .sorted()
                        .toList()) {
                    int part = stages.size() / 2 + 1;
                    stages.add(new Stage(
                            "stress-" + part,
                            Text.of("campaign_stage_stress", point).english(),
                            true,
                            Durations.seconds(point.minus(done))));
                    if (!point.equals(steady)) {
                        stages.add(new Stage(
                                "read-" + part,
                                Text.of("campaign_stage_read", point).english(),
                                false,
                                null));
                    }
                    done = point;
                }
            }
            stages.add(new Stage("final", Text.of("campaign_stage_final").english(), false, null));
            return List.copyOf(stages);
        }
    }
}
