package io.ninepoint.catalog.trial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.ninepoint.engine.Job;
import io.ninepoint.engine.Reading;
import io.ninepoint.input.Document;
import io.ninepoint.input.Source;
import io.ninepoint.panel.Models;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Panels;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.CheckResult.Status;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.scoring.Limit;
import io.ninepoint.scoring.Measured;
import io.ninepoint.scoring.Specification;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.text.Text;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The P650QVN05.0's data sheet asks for 400 cd/m² and a contrast of 3200. */
class RescoringTest {
    private static final Document<PanelModel> PANEL = Panels.find("P650QVN05.0");

    @Test
    void ofACheckMadeTwiceTheWorseReadingStandsAndOtherStepsReadingsDoNotCount() {
        Rescoring rescoring = rescoring(
                "[{measure: [luminance]}, {soak: {for: 1 h}}, {measure: [luminance]}]", "luminance: {min: 480}");
        CheckResult stored = asRun("luminance", new Measured.Value(470, false, null));
        int last = 4;

        List<CheckResult> checks = rescoring.checksOf(
                List.of(stored),
                List.of(
                        white(470, 1, null),
                        white(100, 2, null),
                        white(500, last, null),
                        white(1, last, "read again")));

        assertThat(checks).map(CheckResult::value, CheckResult::status).containsExactly(tuple(470.0, Status.FAIL));
    }

    @Test
    void aLowerBoundThatNoLongerShowsTheLimitIsMetGivesNoVerdict() {
        CheckResult stored = asRun("contrast", new Measured.Value(5000, true, null));

        assertThat(rescoring("[{measure: [contrast]}]", "contrast: {min: 4000}").checksOf(List.of(stored), List.of()))
                .map(CheckResult::status)
                .containsExactly(Status.PASS);
        assertThat(Verdict.of(rescoring("[{measure: [contrast]}]", "contrast: {min: 6000}")
                        .checksOf(List.of(stored), List.of())))
                .isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aFailureThatPlantLimitsHaveNoSayInStays() {
        CheckResult current = Limit.ofManufacturer(null, null, BigDecimal.ONE)
                .judge("logic-current", Text.literal("Logic current"), "A", new Measured.Value(9, false, null));
        CheckResult dead = asRun("luminance", new Measured.Failed(Text.literal("no light")));

        assertThat(rescoring("[{soak: {for: 1 h}}, {measure: [luminance]}]", "luminance: {min: 480}")
                        .checksOf(List.of(current, dead), List.of()))
                .containsExactly(current, dead);
    }

    @Test
    void aModelsOwnCheckIsWorkedOutAgainFromItsOwnPoints() {
        Job ran = new Job(
                Models.example("N116BGE"),
                Recipe.FORMAT.read(new Source("r", "name: r\nsteps: [measure: uniformity-5]")));
        Rescoring rescoring = new Rescoring(
                ran,
                InternalLimits.FORMAT.read(new Source("l", "plant: P\npanels: {N116BGE: {uniformity-5: {min: 90}}}")));
        List<Reading> readings = IntStream.rangeClosed(1, 6)
                .mapToObj(point -> new Reading(
                        "white",
                        null,
                        null,
                        point,
                        207.5 - 7.5 * point,
                        null,
                        null,
                        1,
                        Instant.EPOCH,
                        null,
                        null,
                        null,
                        null,
                        null))
                .toList();

        assertThat(rescoring.checksOf(List.of(asRun("uniformity-5", Measured.of(85))), readings))
                .map(CheckResult::value, CheckResult::status)
                .containsExactly(tuple(85.0, Status.FAIL));
    }

    private static Rescoring rescoring(String steps, String limit) {
        Job ran = new Job(PANEL, Recipe.FORMAT.read(new Source("r", "name: r\nsteps: " + steps)));
        return new Rescoring(
                ran, InternalLimits.FORMAT.read(new Source("l", "plant: P\npanels: {P650QVN05.0: {" + limit + "}}")));
    }

    private static CheckResult asRun(String id, Measured measured) {
        return new Specification(PANEL.value(), null).limitOf(id).judge(id, Text.literal(id), "", measured);
    }

    private static Reading white(double lv, int step, String discarded) {
        return new Reading(
                "white", null, null, 5, lv, null, null, step, Instant.EPOCH, discarded, null, null, null, null);
    }
}
