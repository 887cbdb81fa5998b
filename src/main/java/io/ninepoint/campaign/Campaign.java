package io.ninepoint.campaign;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.ninepoint.engine.Run;
import io.ninepoint.optics.Light;
import io.ninepoint.scoring.Verdict;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A campaign as it stands.
 *
 * @param verdict a pass only once every sample has passed every stage
 * @param due what can be started now
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Campaign(
        @JsonUnwrapped CampaignPlan plan,
        State state,
        Verdict verdict,
        @Nullable Instant endedAt,
        @Nullable String abandonedBy,
        List<Due> due,
        List<SampleProgress> samples) {

    public enum State {
        RUNNING,
        FINISHED,
        ABANDONED
    }

    /**
     * @param slot where the sample goes, for a stress
     * @param secondsLeft of a steady stress, after what stopped runs of this stage had confirmed
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Due(
            String serial,
            CampaignPlan.Stage stage,
            String station,
            @Nullable String slot,
            @Nullable Double secondsLeft,
            @JsonIgnore @Nullable Light baseline) {
        Due at(String otherStation, @Nullable String otherSlot) {
            return new Due(serial, stage, otherStation, otherSlot, secondsLeft, baseline);
        }
    }

    /** @param runs the campaign's own, oldest first */
    static Campaign of(CampaignPlan plan, List<Run> runs, @Nullable Instant endedAt, @Nullable String abandonedBy) {
        List<SampleProgress> samples = plan.places().stream()
                .map(place -> SampleProgress.of(
                        plan,
                        place,
                        runs.stream()
                                .filter(run -> run.header().serial().equals(place.serial()))
                                .toList()))
                .toList();
        State state = abandonedBy != null
                ? State.ABANDONED
                : samples.stream().allMatch(SampleProgress::done) ? State.FINISHED : State.RUNNING;
        List<Due> due = state == State.RUNNING
                ? samples.stream()
                        .flatMap(sample -> Stream.ofNullable(sample.due()))
                        .toList()
                : List.of();
        return new Campaign(
                plan,
                state,
                Verdict.of(samples.stream()
                        .flatMap(sample -> sample.checks().stream())
                        .toList()),
                endedAt,
                abandonedBy,
                due,
                samples);
    }
}
