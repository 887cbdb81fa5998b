package io.ninepoint.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.instrument.Supply;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.scoring.Verdict;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults at awkward moments, and faults that keep coming back. */
class SetbackTest {
    private static final String DRIFT =
            "steps: [soak: {for: 6 h, luminance-every: 30 min, drift: {luminance-kept: 95}}]";

    private final Rig rig = new Rig();

    private static void refuse() {
        throw new EquipmentFault("meter", EquipmentFault.Kind.REFUSED, "it is over range", "Check it");
    }

    private void assertEveryReadingIsOfAWarmPanel(Execution execution, Runnable before) {
        rig.meter.before = before;
        Run run = rig.finish(execution);
        assertThat(run.verdict()).isEqualTo(Verdict.PASS);
        Instant warm =
                run.header().startedAt().plusNanos(rig.world.at("backlight on")).plus(Duration.ofMinutes(45));
        assertThat(run.readings())
                .filteredOn(each -> each.discarded() == null)
                .isNotEmpty()
                .allMatch(each -> !each.at().isBefore(warm));
    }

    @Test
    void aRetryWarmsThePanelUpAgainThoughItsWarmUpLiesOutsideIt() {
        AtomicInteger tries = new AtomicInteger();
        assertEveryReadingIsOfAWarmPanel(
                rig.begin(rig.plan("steps: [warm-up, retry: {attempts: 2, steps: [measure: [luminance]]}]")), () -> {
                    if (tries.getAndIncrement() == 0) {
                        refuse();
                    }
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"inspect: black", "warm-up: 1 min"})
    void aSoakThatWasBrokenLateDoesNotStandInForAWarmUp(String between) {
        Execution execution = rig.begin(rig.plan("steps: [soak: 1 h, " + between + ", measure: [luminance]]"));
        rig.pass(Duration.ofMinutes(58));
        rig.unit().logic = false;
        assertEveryReadingIsOfAWarmPanel(execution, () -> {});
    }

    @Test
    void aCreditedWarmUpHoldsForARetrysFirstTry() {
        Execution soak = rig.begin(rig.plan("steps: [soak: 1 h]"));
        rig.finish(soak);
        Plan plan = rig.plan(
                "steps: [warm-up: {credit-within: 2 min}, retry: {attempts: 2, steps: [measure: [luminance]]}]");
        assertThat(rig.finish(rig.begin(plan, null, rig.stored(soak)))
                        .progress()
                        .elapsedSeconds())
                .isLessThan(60);
    }

    @Test
    void aPanelThatCooledWhileItsEndWaitedForTheDatabaseIsCreditedNothing() {
        Execution soak = rig.begin(rig.plan("steps: [soak: 1 h]"));
        rig.onWrite = (entry, sample) -> {
            if (entry.run().state().ended()
                    && rig.world.nanos() < Duration.ofHours(2).toNanos()) {
                throw new IllegalStateException("disk full");
            }
        };
        rig.finish(soak);
        assertThat(Rig.notes(rig.finish(rig.begin(rig.plan("optical"), null, rig.stored(soak)))))
                .doesNotContain("warm-up-credited");
    }

    @Test
    void aSoakThatKeepsFailingAtOnePlaceAsksAPerson() {
        Execution execution = rig.begin(rig.plan(DRIFT));
        rig.person = prompt -> Prompt.STOP;
        rig.pass(Duration.ofHours(5));
        rig.meter.before = SetbackTest::refuse;
        rig.pass(Duration.ofHours(12));
        assertThat(execution.run().state()).isEqualTo(RunState.STOPPED);
    }

    @Test
    void aLateBaselineCannotShrinkTheTimeOverWhichDriftIsJudged() {
        // It loses 2 % an hour, and the meter refuses to read until the soak would be nearly over.
        rig.meter.before = () -> {
            if (rig.world.nanos() < Duration.ofHours(5).toNanos()) {
                refuse();
            }
            rig.unit().brightness = Math.pow(0.98, rig.unit().exposure / 3600);
        };
        assertThat(rig.run(DRIFT).verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aChamberThatTouchesItsToleranceOnceAndFallsBackEndsTheRun() {
        Execution execution = rig.withChamber().begin(rig.plan("steps: [soak: {for: 1 h, temperature: 45}]"));
        rig.until(() -> rig.unit().backlight);
        rig.world.doorOpen = true;
        rig.pass(Duration.ofHours(7));
        assertThat(execution.run().state()).isEqualTo(RunState.ERROR);
        assertThat(rig.world.allOff()).isTrue();
    }

    @Test
    void anExcursionThatBeginsWhileASlowSampleIsTakenIsNoExposure() {
        rig.world.soakTemperature = 45;
        rig.world.lagSeconds = 1;
        Execution execution = rig.withChamber().begin(rig.plan("steps: [soak: {for: 1 h, temperature: 45}]"));
        rig.until(() -> rig.unit().exposure > 600);
        // The chamber has been read by the time that the supply is asked.
        rig.world.supplyNoise = output -> {
            if (!rig.world.doorOpen) {
                rig.world.doorOpen = true;
                rig.world.sleep(Duration.ofSeconds(20));
            }
            return output;
        };
        rig.pass(Duration.ofMinutes(2));
        assertThat(execution.run().exposureSeconds()).isBetween(580.0, rig.unit().exposure);
    }

    @Test
    void aSupplyThatSagsDuringOpticsFailsNoPanel() {
        rig.world.supplyNoise = output -> new Supply.Output(output.volts() * 0.7, output.amps() * 0.7);
        rig.unit().brightness = 0.5;
        Run run = rig.run("optical-quick");
        assertThat(run.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(run.fault().cause()).contains("cannot maintain its voltage");
    }
}
