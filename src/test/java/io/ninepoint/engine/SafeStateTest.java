package io.ninepoint.engine;

import static io.ninepoint.engine.Rig.notes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.ninepoint.link.EquipmentFault;
import io.ninepoint.panel.Climate;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.station.Busy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SafeStateTest {
    private static final String EVERY_STEP = """
            steps:
              - instruct: Fit the cable
              - inspect: black
              - warm-up: 10 s
              - measure: [contrast]
              - power-cycle: { times: 2, on-for: 2 s, off-for: 2 s }
              - soak: { for: 20 s, temperature: 28 }
              - thermal-shock: { cold: 23, hot: 28, dwell: 10 s, change: 1 min, cycles: 1 }
              - rest: 10 s
              - guided: { id: drop, title: Drop, instructions: Drop it }
            """;

    private static Rig rig() {
        Rig rig = new Rig().withChamber();
        rig.world.lagSeconds = 5;
        return rig;
    }

    private static int callsOfAWholeRun() {
        Rig rig = rig();
        AtomicInteger calls = new AtomicInteger();
        rig.world.onCall = calls::incrementAndGet;
        assertThat(rig.run(EVERY_STEP).verdict()).isEqualTo(Verdict.PASS);
        return calls.get();
    }

    @Test
    void aStopAtAnyInstrumentCallLeavesThePanelOffAndARecord() {
        Plan plan = rig().plan(EVERY_STEP);
        Set<Integer> steps = new HashSet<>();
        for (int stopAt = callsOfAWholeRun(); stopAt > 0; stopAt--) {
            Rig rig = rig();
            Execution execution = rig.begin(plan);
            AtomicInteger left = new AtomicInteger(stopAt);
            rig.world.onCall = () -> {
                if (left.decrementAndGet() == 0) {
                    execution.stop("operator");
                }
            };
            steps.add(assertStopped(rig, execution).progress().step());
        }
        assertThat(steps).hasSize(plan.tasks().size());
    }

    @Test
    void aStopAtEveryStepBoundaryDoesTheSame() {
        Plan plan = rig().plan(EVERY_STEP);
        for (int boundary = 0; boundary <= plan.tasks().size(); boundary++) {
            Rig rig = rig();
            Execution execution = rig.begin(plan);
            int step = boundary;
            rig.onWrite = (entry, sample) -> {
                if (entry.checkpoint().step() == step) {
                    execution.stop("operator");
                }
            };
            assertStopped(rig, execution);
        }
    }

    private static Run assertStopped(Rig rig, Execution execution) {
        Run run = rig.finish(execution);
        assertThat(run.state()).isEqualTo(RunState.STOPPED);
        assertThat(run.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(rig.stored(execution).run()).isEqualTo(run);
        assertThat(rig.world.allOff()).isTrue();
        assertThat(rig.world.setPoint).isIn(null, Climate.ROOM);
        assertThat(Thread.interrupted()).isFalse();
        return run;
    }

    @Test
    void aFaultAtAnyInstrumentCallNeverFailsThePanel() {
        Plan plan = rig().plan(EVERY_STEP);
        Set<RunState> ends = new HashSet<>();
        for (int failAt = callsOfAWholeRun(); failAt > 0; failAt--) {
            Rig rig = rig();
            AtomicInteger left = new AtomicInteger(failAt);
            rig.world.onCall = () -> {
                if (left.decrementAndGet() == 0) {
                    throw new EquipmentFault("cable", EquipmentFault.Kind.PORT, "it is gone", "Plug it in");
                }
            };
            Run run = rig.finish(rig.begin(plan));
            ends.add(run.state());
            assertThat(run.verdict())
                    .as("call %d", failAt)
                    .isEqualTo(run.state() == RunState.FINISHED ? Verdict.PASS : Verdict.INCOMPLETE);
            assertThat(rig.world.allOff()).as("call %d", failAt).isTrue();
        }
        assertThat(ends).containsExactlyInAnyOrder(RunState.ERROR, RunState.FINISHED);
    }

    @Test
    void aStopWhileWaitingForAPersonEndsTheWait() {
        Rig rig = new Rig();
        rig.person = prompt -> null;
        Execution execution = rig.begin(rig.plan("optical-visual"));
        CompletableFuture<Run> ended = CompletableFuture.supplyAsync(execution::complete);
        await().until(() -> execution.run().state() == RunState.WAITING);
        execution.stop("operator");
        assertThat(ended.join().state()).isEqualTo(RunState.STOPPED);
        assertThat(rig.world.allOff()).isTrue();
    }

    @Test
    void theRunIsStoredBeforeAnyHardwareAndEachRecordBeforeItIsShown() {
        Rig rig = new Rig();
        List<Boolean> storedAtCall = new ArrayList<>();
        List<Boolean> storedAtShow = new ArrayList<>();
        rig.world.onCall = () -> storedAtCall.add(!rig.stored.isEmpty());
        rig.onShown =
                run -> storedAtShow.add(rig.stored.get(run.header().id()).run().equals(run));
        rig.run("optical-quick");
        assertThat(storedAtCall).containsOnly(true);
        assertThat(storedAtShow).containsOnly(true).hasSizeGreaterThan(20);
    }

    @Test
    void aFailedSetUpLeavesARecordAndPowersNothing() {
        Rig rig = new Rig();
        rig.world.silent.add("meter");
        Run run = rig.run("optical");
        assertThat(run.state()).isEqualTo(RunState.ERROR);
        assertThat(run.fault().instrument()).isEqualTo("meter");
        assertThat(rig.world.log()).isEmpty();
    }

    @Test
    void aSlotThatCannotBeMadeSafeIsBlockedUntilItIs() {
        Rig rig = new Rig();
        rig.onWrite = (entry, sample) -> {
            if (entry.checkpoint().step() == 1) {
                rig.world.silent.add("supply");
            }
        };
        Run run = rig.run("optical-quick");
        assertThat(run.state()).isEqualTo(RunState.ERROR);
        assertThat(run.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(notes(run)).contains("not-safe");
        assertThatThrownBy(() -> rig.run("optical-quick"))
                .isInstanceOf(Busy.class)
                .hasMessageContaining("blocked");

        rig.onWrite = (entry, sample) -> {};
        rig.world.silent.clear();
        rig.station().supervise();
        assertThat(rig.world.allOff()).isTrue();
        assertThat(rig.run("optical-quick").verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void anOpticalRunFoundAfterAKillEndsInErrorWithItsReadings() {
        Rig rig = new Rig();
        Plan plan = rig.plan("optical-quick");
        Execution killed = rig.begin(plan);
        rig.world.killAt = Duration.ofSeconds(12).toNanos();
        assertThatThrownBy(() -> rig.finish(killed)).isInstanceOf(World.Killed.class);
        assertThat(rig.world.allOff()).isFalse();

        Run run = rig.finish(rig.restart(plan, rig.stored(killed)));
        assertThat(run.state()).isEqualTo(RunState.ERROR);
        assertThat(run.readings()).hasSize(rig.meter.readings).isNotEmpty();
        assertThat(rig.world.allOff()).isTrue();
    }

    @Test
    void aLostDatabaseSwitchesThePanelOffAndTheEndIsStoredWhenItIsBack() {
        Rig rig = new Rig();
        Execution execution = rig.begin(rig.plan("optical"));
        rig.pass(Duration.ofMinutes(1));
        rig.onWrite = (entry, sample) -> {
            throw new IllegalStateException("disk full");
        };
        rig.pass(Duration.ofMinutes(1));
        assertThat(rig.world.allOff()).isTrue();
        assertThat(execution.run().state()).isEqualTo(RunState.INTERRUPTED);
        assertThat(execution.run().fault().instrument()).isEqualTo("database");

        rig.onWrite = (entry, sample) -> {};
        assertThat(rig.finish(execution).fault().cause()).contains("disk full");
    }
}
