package io.ninepoint.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.scoring.Verdict;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When power may come back by itself, through restarts too. */
class PowerInterlockTest {
    private final Rig rig = new Rig();
    private final Plan plan = rig.plan("steps: [soak: 1 h]");

    private Execution soaking() {
        Execution execution = rig.begin(plan);
        rig.pass(Duration.ofMinutes(10));
        return execution;
    }

    private void trip() {
        rig.unit().shorted = true;
        rig.unit().backlight = false;
    }

    private long switchOns() {
        return rig.world.log().stream().filter("backlight on"::equals).count();
    }

    @Test
    void aKillAtAnyInstrumentCallAfterATripGivesTheShortNoSecondTry() {
        for (int killAt = 1; killAt < 40; killAt++) {
            PowerInterlockTest own = new PowerInterlockTest();
            Execution execution = own.soaking();
            own.trip();
            own.rig.person = prompt -> Prompt.PANEL_FAILURE;
            AtomicInteger left = new AtomicInteger(killAt);
            own.rig.world.onCall = () -> {
                if (left.decrementAndGet() == 0) {
                    throw new World.Killed();
                }
            };
            try {
                own.rig.finish(execution);
            } catch (World.Killed killed) {
                execution = own.rig.restart(own.plan, own.rig.stored(execution));
            }
            assertThat(own.rig.finish(execution).verdict()).isEqualTo(Verdict.FAIL);
            assertThat(own.switchOns()).as("call %d", killAt).isLessThanOrEqualTo(2);
        }
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void aRescanAllowsOneTryWhereverALostLinkOrAKillInterruptsIt(boolean shorted, boolean killed) {
        for (int call = 1; call < 30; call++) {
            PowerInterlockTest own = new PowerInterlockTest();
            Execution execution = own.soaking();
            if (shorted) {
                own.trip();
            } else {
                own.rig.unit().logicAmpsFactor = 0;
                own.rig.unit().backlightAmpsFactor = 0;
            }
            AtomicInteger left = new AtomicInteger(call);
            AtomicLong beforeRescan = new AtomicLong(-1);
            own.rig.person =
                    prompt -> beforeRescan.compareAndSet(-1, own.switchOns()) ? Prompt.RESCAN : Prompt.PANEL_FAILURE;
            own.rig.world.onCall = () -> {
                if (beforeRescan.get() >= 0 && left.decrementAndGet() == 0) {
                    if (killed) {
                        throw new World.Killed();
                    }
                    throw new EquipmentFault("psu", EquipmentFault.Kind.PORT, "its port is gone", "Plug it in");
                }
            };
            try {
                own.rig.finish(execution);
            } catch (World.Killed kill) {
                execution = own.rig.restart(own.plan, own.rig.stored(execution));
            }
            assertThat(own.rig.finish(execution).verdict()).isEqualTo(Verdict.FAIL);
            assertThat(own.switchOns() - beforeRescan.get()).as("call %d", call).isLessThanOrEqualTo(1);
        }
    }

    @Test
    void aPanelThatOperatesAfterARescanResumesAutomaticallyAgain() {
        Execution execution = soaking();
        trip();
        rig.person = prompt -> {
            rig.unit().shorted = false;
            return Prompt.RESCAN;
        };
        rig.pass(Duration.ofMinutes(10));
        rig.unit().backlight = false;
        assertThat(rig.finish(execution).verdict()).isEqualTo(Verdict.PASS);
        assertThat(rig.prompts).hasSize(1);
    }

    @Test
    void aRestartDoesNotLightAnEmptySlot() {
        Execution first = soaking();
        rig.unit().logicAmpsFactor = 0;
        rig.unit().backlightAmpsFactor = 0;
        rig.person = prompt -> {
            throw new World.Killed();
        };
        assertThatThrownBy(() -> rig.finish(first)).isInstanceOf(World.Killed.class);

        rig.person = prompt -> Prompt.EQUIPMENT_FAULT;
        assertThat(rig.finish(rig.restart(plan, rig.stored(first))).state()).isEqualTo(RunState.ERROR);
        assertThat(switchOns()).isEqualTo(1);
        assertThat(rig.prompts).extracting(Prompt::kind).containsExactly(Prompt.Kind.RESCAN, Prompt.Kind.RESCAN);
    }

    @Test
    void onlyTheSameSerialLetsTheRunContinue() {
        Execution execution = soaking();
        trip();
        rig.person = prompt -> {
            for (Answer wrong : List.of(
                    Answer.rescan(prompt.id(), "SN2", "x"),
                    new Answer(prompt.id(), Prompt.RESCAN, "x"),
                    new Answer(prompt.id(), Prompt.CONTINUE, "x"))) {
                assertThatThrownBy(() -> execution.answer(wrong)).isInstanceOf(BadInput.class);
            }
            rig.unit().shorted = false;
            return Prompt.RESCAN;
        };
        assertThat(rig.finish(execution).verdict()).isEqualTo(Verdict.PASS);
        assertThat(rig.prompts).hasSize(1);
    }

    @Test
    void aRetryBlockDoesNotSwitchOnIntoAShortAgain() {
        rig.unit().shorted = true;
        assertThat(rig.run("steps: [retry: {attempts: 5, steps: [measure: [luminance]]}]")
                        .state())
                .isEqualTo(RunState.ERROR);
        assertThat(switchOns()).isEqualTo(1);
    }

    @Test
    void onlyLitTimeCountsAsWarmUp() {
        Execution execution = rig.begin(rig.plan("optical"));
        rig.pass(Duration.ofSeconds(30));
        rig.unit().backlightAmpsFactor = 0;
        rig.pass(Duration.ofMinutes(44));
        assertThat(execution.run().progress().waitingFor()).contains("backlight");
        rig.unit().backlightAmpsFactor = 1;
        Instant relit = rig.world.now();
        Run run = rig.finish(execution);
        assertThat(Duration.between(relit, run.readings().get(0).at())).isGreaterThan(Duration.ofMinutes(45));
        assertThat(Rig.notes(run)).contains("warm-up-dark");
        assertThat(run.validation().dropouts()).isEqualTo(1);
    }

    @Test
    void aBacklightThatStaysDarkForAWholeWarmUpFails() {
        rig.unit().backlightAmpsFactor = 0;
        assertThat(SimulatedBench.failed(rig.run("optical"))).containsExactly("backlight-current");
    }

    @ParameterizedTest
    @CsvSource({"burn-in-4h, false", "burn-in-24h, true"})
    void ratingsThatAreNotEnforcedAreOnTheRecord(String recipe, boolean tooLong) {
        Rig advised = SimulatedBench.MODELS.stream()
                .map(Document::value)
                .filter(model ->
                        model.imageSticking() != null && model.imageSticking().dailyUse() != null)
                .map(model -> new Rig(model.model(), 1))
                .findFirst()
                .orElseThrow();
        List<String> notes = Rig.notes(advised.run(recipe));
        assertThat(notes).contains("surface-not-measured");
        assertThat(notes.contains("daily-use")).isEqualTo(tooLong);
    }
}
