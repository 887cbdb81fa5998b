package io.ninepoint.engine;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ninepoint.recipe.Route;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.text.Text;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What was known of a panel when a run of it started.
 *
 * @param sequence this run's place among the unit's runs and dispositions, which no change of the clock can upset
 * @param panelOnRecord the unit's model, if this run is of another
 * @param openFailures those that no retest had cleared
 * @param mesCheck absent if no MES was asked
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record UnitContext(
        int sequence,
        @Nullable String panelOnRecord,
        List<Failure> openFailures,
        @Nullable RouteStage route,
        @Nullable MesCheck mesCheck) {
    public enum MesCheck {
        ALLOWED,
        NO_ANSWER
    }

    /**
     * A failed run of the unit.
     *
     * @param labels of the first few checks
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Failure(
            String run,
            String panel,
            String recipe,
            @Nullable String test,
            @Nullable Double testSeconds,
            @Nullable String campaign,
            String station,
            boolean goldenSample,
            Instant startedAt,
            List<String> checks,
            List<Text> labels) {
        private static final int LABELS = 3;

        public static Failure of(Run run) {
            List<CheckResult> failed =
                    run.checks().stream().filter(CheckResult::failed).toList();
            RunHeader header = run.header();
            return new Failure(
                    header.id(),
                    header.panel(),
                    header.recipe(),
                    header.test(),
                    header.testSeconds(),
                    header.campaign(),
                    header.station(),
                    header.reference(),
                    header.startedAt(),
                    failed.stream().map(CheckResult::id).distinct().toList(),
                    failed.stream()
                            .map(CheckResult::labelWording)
                            .distinct()
                            .limit(LABELS)
                            .toList());
        }

        /**
         * Whether that run repeats this test, and is no easier. Drift is judged only against a campaign's own baseline, and a
         * golden-sample run is no retest of a production failure.
         */
        public boolean isRetestedBy(RunHeader retest) {
            boolean asLong =
                    retest.testSeconds() == null || (testSeconds != null && retest.testSeconds() >= testSeconds);
            return asLong
                    && (campaign == null || campaign.equals(retest.campaign()))
                    && recipe.equals(retest.recipe())
                    && Objects.equals(test, retest.test())
                    && (goldenSample || !retest.reference());
        }
    }

    /**
     * @param stage counted from 1
     * @param attemptsLeft with this one; absent if there is no limit
     * @param next absent at the last stage
     * @param warmWithinSeconds how long the panel may have been off, if it must come warm
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record RouteStage(
            String name,
            int stage,
            int stages,
            @Nullable Integer attemptsLeft,
            Route.@Nullable Stage next,
            @Nullable Double warmWithinSeconds) {
        public boolean lastAttempt() {
            return attemptsLeft != null && attemptsLeft == 1;
        }
    }

    public UnitContext checkedBy(@Nullable MesCheck answer) {
        return new UnitContext(sequence, panelOnRecord, openFailures, route, answer);
    }

    /** The earlier failures that this run, as it stands, leaves open. */
    public List<Failure> leftOpenBy(Run run) {
        boolean clears = run.verdict() == Verdict.PASS && panelOnRecord == null;
        return openFailures.stream()
                .filter(failure -> !(clears && failure.isRetestedBy(run.header())))
                .toList();
    }
}
