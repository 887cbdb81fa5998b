package io.ninepoint.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ninepoint.input.BadInput;
import io.ninepoint.steps.Planner;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlannerTest {
    private final Rig rig = new Rig(Rig.LG, 1).withChamber();

    /** The LG panel operates from 0 to 50 °C, up to 90 % and a wet bulb of 39 °C, on 10.8 to 13.2 V. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "temperature: 51",
                "temperature: -1",
                "temperature: 30, humidity: 91",
                "temperature: 50, humidity: 55",
                "temperature: 61, powered: false",
                "logic-volts: 13.3",
                "logic-volts: 10.7"
            })
    void aRecipeBeyondARatingIsRefusedByLineUnlessItDeclaresWhy(String conditions) {
        String steps = "steps:\n  - soak: { for: 1 h, " + conditions + " }";
        assertThatThrownBy(() -> rig.plan(steps))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("test.yaml, line 3", "exceeds the ratings", "overstress");
        assertThat(rig.plan("overstress: To find the margin.\n" + steps).notes())
                .singleElement()
                .satisfies(note -> assertThat(note.text()).contains("To find the margin."));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "temperature: 50, humidity: 50",
                "temperature: 0",
                "temperature: 60, powered: false",
                "logic-volts: 13.2"
            })
    void oneOnARatingIsNot(String conditions) {
        assertThat(rig.plan("steps: [soak: { for: 1 h, " + conditions + " }]").notes())
                .isEmpty();
    }

    @Test
    void nothingOverridesTheAbsoluteMaximumVoltage() {
        assertThatThrownBy(() -> rig.plan("overstress: Please.\nsteps: [soak: { for: 1 h, logic-volts: 14.01 }]"))
                .hasMessageContaining("absolute maximum of 14 V");
    }

    @Test
    void aShockIsHeldToTheStorageRating() {
        assertThatThrownBy(() ->
                        rig.plan("steps: [thermal-shock: {cold: -40, hot: 60, dwell: 1 h, change: 5 min, cycles: 1}]"))
                .hasMessageContaining("exceeds the ratings");
    }

    @Test
    void deadlinesFollowEachStepsPlannedLength() {
        List<Task> tasks = rig.plan("steps: [warm-up: 10 h, measure: [luminance], soak: 500 h]")
                .tasks();
        assertThat(tasks.get(0).deadline()).isGreaterThan(Duration.ofHours(10));
        assertThat(tasks.get(1).deadline()).isLessThan(Duration.ofMinutes(10));
        assertThat(tasks.get(2).deadline()).isNull();
    }

    @Test
    void aPanelComesBackToTheRoomBeforeItIsMeasured() {
        assertThat(rig.plan("steps: [soak: {for: 2 h, temperature: 45}, warm-up, measure: [contrast]]")
                        .tasks())
                .extracting(task -> task.label().english())
                .containsExactly("Soak at 45 °C", "Return to room conditions", "Warm-up", "Measure");
    }

    @Test
    void aReliabilityRunNamesItsTestAndAnyLengthThatTheDataSheetLacks() {
        assertThatThrownBy(() -> rig.plan("reliability")).hasMessageContaining("hot-operation");
        assertThatThrownBy(() ->
                        Planner.plan(new Job(rig.panel, Rig.recipe("reliability"), null, "humid-operation", null)))
                .hasMessageContaining("duration in hours");
    }

    @Test
    void aStationThatLacksARoleRefusesTheRunAndNamesIt() {
        Rig bare = new Rig();
        bare.instruments.remove("meter");
        assertThatThrownBy(() -> bare.run("steps: [measure: [contrast], soak: {for: 1 h, temperature: 40}]"))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("a meter", "a climate chamber");
        assertThat(bare.stored).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "   ",
                "A\tB",
                "A\u0000",
                "A\u202eB",
                "12345678901234567890123456789012345678901234567890123456789012345"
            })
    void noRunIsMadeForAnInvalidSerial(String serial) {
        assertThatThrownBy(() -> new Job(rig.panel, Rig.recipe("optical")).acceptSerial(serial))
                .hasMessageContaining("1 to 64 printable");
    }

    @Test
    void aRecipeMayRequireTheModelsLabel() {
        Job job = new Job(rig.panel, Rig.recipe("require-label: true\nsteps: [measure: [contrast]]"));
        assertThat(job.acceptSerial(" 650E7ABCD1234\n")).isEqualTo("650E7ABCD1234");
        assertThatThrownBy(() -> job.acceptSerial("650I7ABCD1234"))
                .hasMessageContaining("does not match the label format");
    }

    @Test
    void aliasesCannotMakeAHugeRecipeOfASmallFile() {
        String text = "steps:\n- instruct: &a |\n    "
                + "x".repeat(3000).concat("\n    ").repeat(100) + "\n" + "- instruct: *a\n".repeat(10_000);
        assertThatThrownBy(() -> Rig.recipe(text)).hasMessageContaining("with its aliases, is too large");
    }
}
