package io.ninepoint.engine;

import static io.ninepoint.engine.Rig.check;
import static io.ninepoint.engine.Rig.notes;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ninepoint.input.Document;
import io.ninepoint.panel.Climate;
import io.ninepoint.panel.Panels;
import io.ninepoint.panel.ReliabilityTest;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.station.Busy;
import io.ninepoint.steps.Planner;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReliabilityRunTest {
    private static final String SPARSELY_SAMPLED = "steps: [reliability-test: {sample-every: 4 min, dwell: 4 min}]";
    private static final String HOT = "steps: [soak: {for: 2 h, temperature: 45}]";
    private static final String SHOCK =
            "steps: [thermal-shock: {cold: -20, hot: 60, dwell: 30 min, change: 5 min, cycles: 3}]";

    private final Rig rig = new Rig().withChamber();

    static Stream<Arguments> everyTest() {
        return Panels.shipped().stream()
                .map(Document::value)
                .flatMap(model ->
                        model.reliability().tests().keySet().stream().map(id -> Arguments.of(model.model(), id)));
    }

    @ParameterizedTest
    @MethodSource("everyTest")
    void everyRowOfEveryReliabilityTableRunsToAVerdict(String model, String id) {
        Rig own = new Rig(model, 1).withChamber();
        ReliabilityTest test = own.panel.value().reliability().tests().get(id);
        Duration asked = null;
        Duration expected = null;
        if (test.stress() instanceof ReliabilityTest.Hold hold) {
            asked = hold.duration() == null ? Duration.ofHours(100) : null;
            expected = requireNonNullElse(hold.duration(), Duration.ofHours(100));
            own.world.soakTemperature = hold.climate().temperature();
        } else if (test.stress() instanceof ReliabilityTest.ThermalShock shock) {
            expected = shock.dwell().multipliedBy(2L * shock.cycles());
            own.world.lagSeconds = Durations.seconds(shock.change()) / 8;
        }
        Run run =
                own.finish(own.begin(Planner.plan(new Job(own.panel, Rig.recipe(SPARSELY_SAMPLED), null, id, asked))));
        assertThat(run.verdict()).isEqualTo(Verdict.PASS);
        assertThat(run.exposureSeconds()).isEqualTo(expected == null ? null : (Double) Durations.seconds(expected));
        assertThat(notes(run).contains("overstress")).isEqualTo(test.overstress() != null);
        assertThat(own.world.condensed).isFalse();
        assertThat(own.world.temperature).isCloseTo(25, within(5.0));
        boolean powered = test.stress() instanceof ReliabilityTest.Hold hold && hold.powered();
        assertThat(own.unit().exposure).isGreaterThanOrEqualTo(powered ? run.exposureSeconds() : 0);
        assertThat(own.world.log().contains("logic on")).isEqualTo(powered);
    }

    @Test
    void timeCountsAndThePanelIsLitOnlyOnceTheChamberIsThere() {
        rig.world.soakTemperature = 45;
        Execution execution = rig.begin(rig.plan(HOT));
        rig.until(() -> rig.unit().logic);
        assertThat(rig.world.temperature).isBetween(43.0, 45.0);
        assertThat(execution.run().exposureSeconds()).isZero();
    }

    @Test
    void anExcursionIsRecordedAndNotCounted() {
        rig.world.soakTemperature = 45;
        Execution execution = rig.begin(rig.plan(HOT));
        rig.pass(Duration.ofHours(1));
        rig.world.doorOpen = true;
        rig.pass(Duration.ofMinutes(5));
        assertThat(execution.run().state()).isEqualTo(RunState.INTERRUPTED);
        rig.world.doorOpen = false;
        Run run = rig.finish(execution);
        assertThat(run.interruptions())
                .singleElement()
                .satisfies(gap -> assertThat(gap.cause()).contains("temperature"));
        assertThat(rig.unit().exposure).isCloseTo(7200, within(40.0));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anAlarmOrASilentChamberCutsPanelPower(boolean alarm) {
        Execution execution = rig.begin(rig.plan(HOT));
        rig.pass(Duration.ofHours(1));
        if (alarm) {
            rig.world.alarm = "over temperature";
        } else {
            rig.world.silent.add("chamber");
        }
        rig.pass(Duration.ofSeconds(11));
        assertThat(rig.world.allOff()).isTrue();
        rig.world.events.clear();
        rig.pass(Duration.ofMinutes(5));
        assertThat(rig.world.log()).isEmpty();
        assertThat(execution.run().fault().instrument()).isEqualTo("chamber");
        rig.world.alarm = null;
        rig.world.silent.clear();
        assertThat(rig.finish(execution).verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void aChamberThatNeverArrivesEndsTheRunInError() {
        rig.world.doorOpen = true;
        assertThat(rig.run(HOT).fault().cause()).contains("has not reached 45 °C");
    }

    @Test
    void aChamberNoLongerInUseComesBackToTheRoomAndStandsBy() {
        rig.run(HOT);
        assertThat(rig.world.setPoint).isEqualTo(Climate.ROOM);
        for (int minute = 0; minute < 120; minute++) {
            rig.world.sleep(Duration.ofMinutes(1));
            rig.station().supervise();
        }
        assertThat(rig.world.setPoint).isNull();
    }

    @Test
    void thermalShockRecordsEachRealChangeTime() {
        rig.world.lagSeconds = 60;
        List<Double> changes = new ArrayList<>();
        rig.onWrite = (entry, sample) ->
                Optional.ofNullable(sample).map(Sample::changeSeconds).ifPresent(changes::add);
        Run run = rig.run(SHOCK);
        double toWithinTwoKelvin = 60 * Math.log(80 / 2.0);
        assertThat(changes)
                .hasSize(5)
                .allSatisfy(seconds -> assertThat(seconds).isBetween(toWithinTwoKelvin, toWithinTwoKelvin + 5));
        assertThat(check(run, "shock-cycles").value()).isEqualTo(3);
        assertThat(run.verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void aChamberTooSlowForTheShockPassesNoPanelAndFailsNone() {
        Run run = rig.run(SHOCK);
        assertThat(run.state()).isEqualTo(RunState.ERROR);
        assertThat(run.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(check(run, "shock-change").reason()).contains("too slow");
    }

    @Test
    void aChangeCutShortByARestartIsMadeAgain() {
        rig.world.lagSeconds = 60;
        AtomicInteger changes = new AtomicInteger();
        rig.onWrite = (entry, sample) -> changes.addAndGet(sample != null && sample.changeSeconds() != null ? 1 : 0);
        Plan plan = rig.plan(SHOCK);
        Execution first = rig.begin(plan);
        rig.until(() -> first.run().exposureSeconds() == 1800 && rig.world.temperature > 30);
        rig.world.sleep(Duration.ofMinutes(10));
        assertThat(rig.finish(rig.restart(plan, rig.stored(first))).verdict()).isEqualTo(Verdict.PASS);
        assertThat(changes).hasValue(5);
    }

    @Test
    void samplesShareAChamberOnlyOnTheSameProgramme() {
        Rig shared = new Rig(Rig.AUO, 3).withChamber();
        shared.world.lagSeconds = 60;
        Execution early = shared.begin(shared.plan(SHOCK));
        shared.pass(Duration.ofMinutes(45));
        Execution late = shared.begin(shared.plan(SHOCK));
        assertThatThrownBy(() -> shared.begin(shared.plan(HOT)))
                .isInstanceOf(Busy.class)
                .hasMessageContaining("different conditions");
        assertThat(Stream.of(early, late).map(shared::finish)).allSatisfy(run -> {
            assertThat(run.verdict()).isEqualTo(Verdict.PASS);
            assertThat(run.exposureSeconds()).isEqualTo(6 * 1800);
        });
    }
}
