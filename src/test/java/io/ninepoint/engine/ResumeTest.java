package io.ninepoint.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ninepoint.optics.Light;
import io.ninepoint.panel.Climate;
import io.ninepoint.recipe.DriftLimits;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.steps.Planner;
import io.ninepoint.time.Moment;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
    private static final String HOUR = "longest-gap: 30 min\nsteps: [soak: 1 h]";

    private final Rig rig = new Rig();

    @Test
    void twoHundredInterruptionsAtRandomMomentsInventNoExposureAndLoseNoRecord() {
        Random random = new Random(20261221);
        for (int soak = 0; soak < 20; soak++) {
            Rig own = soak % 2 == 0 ? new Rig() : new Rig().withChamber();
            // A look at the picture takes time of its own, beside the sampling period.
            own.instruments.remove("meter");
            own.world.soakTemperature = soak % 2 == 0 ? 25 : 45;
            Plan plan = own.plan(
                    "steps: [soak: {for: 6 h, sample-every: 10 s" + (soak % 2 == 0 ? "}]" : ", temperature: 45}]"));
            AtomicReference<Double> acknowledged = new AtomicReference<>(0.0);
            own.onWrite = (entry, sample) -> {
                assertThat(entry.run().exposureSeconds()).isBetween(acknowledged.get(), own.unit().exposure + 1e-6);
                acknowledged.set(entry.run().exposureSeconds());
            };
            Execution execution = own.begin(plan);
            for (int i = 1; i <= 10; i++) {
                Execution running = execution;
                own.until(() -> running.run().state() == RunState.RUNNING
                        && running.run().exposureSeconds() > 0);
                execution = interrupt(own, plan, running, random);
                assertThat(execution.run().exposureSeconds()).isEqualTo(acknowledged.get());
            }
            Run run = own.finish(execution);
            assertThat(run.verdict()).isEqualTo(Verdict.PASS);
            assertThat(run.exposureSeconds()).isEqualTo(6 * 3600);
            assertThat(run.interruptions())
                    .hasSize(10)
                    .allMatch(gap -> gap.seconds() > 0 && !gap.cause().isEmpty());
            assertThat(own.world.allOff()).isTrue();
        }
    }

    /** One of kill -9, a power cut, SIGTERM and a pulled cable, at any nanosecond, and then the way back. */
    private static Execution interrupt(Rig own, Plan plan, Execution execution, Random random) {
        World world = own.world;
        Duration after = Duration.ofNanos(random.nextLong(Duration.ofMinutes(20).toNanos()));
        Duration gap = Duration.ofSeconds(20 + random.nextInt(3000));
        int kind = random.nextInt(4);
        double lostBefore = own.unit().exposure - execution.run().exposureSeconds();
        if (kind == 0) {
            own.pass(after);
            world.silent.add("supply");
            own.pass(gap);
            assertThat(execution.run().state()).isEqualTo(RunState.INTERRUPTED);
            world.silent.clear();
            return execution;
        }
        if (kind == 1) {
            own.pass(after);
            execution.suspend();
            assertThat(own.finish(execution).state()).isEqualTo(RunState.INTERRUPTED);
            own.station().close();
            assertThat(world.allOff()).isTrue();
            assertThat(world.setPoint).isIn(null, Climate.ROOM);
        } else {
            world.killAt = world.nanos() + after.toNanos();
            assertThatThrownBy(() -> own.finish(execution)).isInstanceOf(World.Killed.class);
            assertThat(own.unit().exposure - own.stored(execution).run().exposureSeconds() - lostBefore)
                    .as("one period at most is lost")
                    .isLessThan(10.001);
        }
        if (kind == 2) {
            own.unit().logic = false;
            own.unit().backlight = false;
            world.signal = false;
            world.setPoint = null;
        }
        world.sleep(gap);
        world.time.jumpWall(Duration.ofHours(random.nextInt(200) - 100));
        Execution resumed = own.restart(plan, own.stored(execution));
        resumed.advance();
        own.until(() -> own.unit().backlight);
        return resumed;
    }

    @ParameterizedTest
    @ValueSource(ints = {-500, 500})
    void aJumpOfTheWallClockChangesNothing(int hours) {
        rig.instruments.remove("meter");
        Execution execution = rig.begin(rig.plan(HOUR));
        rig.pass(Duration.ofMinutes(10));
        rig.world.time.jumpWall(Duration.ofHours(hours));
        Run run = rig.finish(execution);
        assertThat(run.interruptions()).isEmpty();
        assertThat(rig.unit().exposure).isCloseTo(3600, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({"29, continue, 0, FINISHED", "31, continue, 1, FINISHED", "31, stop, 1, STOPPED"})
    void pastTheLongestGapAPersonDecidesOnRecord(int minutes, String choice, int questions, RunState end) {
        Plan plan = rig.plan(HOUR);
        Execution first = rig.begin(plan);
        rig.pass(Duration.ofMinutes(10));
        rig.world.sleep(Duration.ofMinutes(minutes));
        rig.person = prompt -> rig.world.allOff() ? choice : "asked with the panel on";
        Run run = rig.finish(rig.restart(plan, rig.stored(first)));
        assertThat(rig.prompts).hasSize(questions);
        assertThat(run.state()).isEqualTo(end);
        assertThat(run.interruptions()).singleElement().satisfies(gap -> {
            assertThat(gap.seconds()).isCloseTo(minutes * 60, within(15.0));
            assertThat(gap.decision()).isEqualTo(questions == 0 ? null : choice + ", decided by operator");
        });
    }

    @Test
    void afterARebootAWallClockThatWentBackLeavesTheGapToAPerson() {
        Plan plan = rig.plan(HOUR);
        Execution first = rig.begin(plan);
        rig.pass(Duration.ofMinutes(10));
        Checkpoint at = rig.stored(first).checkpoint();
        Moment otherBoot = new Moment("gone", "gone", 0, at.seenAt().wall().plusSeconds(86_400));
        Checkpoint rebooted = new Checkpoint(
                at.step(), at.place(), at.exposureNanos(), otherBoot, at.elapsedNanos(), 0, 0, null, null);
        Run run =
                rig.finish(rig.restart(plan, new Journal.Entry(rig.stored(first).run(), rebooted)));
        assertThat(rig.prompts)
                .singleElement()
                .satisfies(prompt -> assertThat(prompt.text()).contains("an unknown time"));
        assertThat(run.exposureSeconds()).isEqualTo(3600);
    }

    @Test
    void timeInWhichTheProgramWasFrozenIsNotCounted() {
        Execution execution = rig.begin(rig.plan(HOUR));
        rig.pass(Duration.ofMinutes(10));
        rig.world.sleep(Duration.ofMinutes(5));
        Run run = rig.finish(execution);
        assertThat(run.interruptions())
                .singleElement()
                .satisfies(gap -> assertThat(gap.seconds()).isCloseTo(300, within(11.0)));
        assertThat(rig.unit().exposure).isGreaterThan(3900 - 1);
    }

    @Test
    void aMeterFaultAfterASoakLosesNoneOfItAndWarmsUpAgain() {
        Execution execution = rig.begin(rig.plan("steps: [soak: 2 h, measure: [luminance]]"));
        rig.pass(Duration.ofMinutes(119));
        rig.world.silent.add("meter");
        rig.pass(Duration.ofMinutes(20));
        rig.world.silent.clear();
        long healed = rig.world.nanos();
        Run run = rig.finish(execution);
        assertThat(run.verdict()).isEqualTo(Verdict.PASS);
        assertThat(run.exposureSeconds()).isEqualTo(7200);
        assertThat(rig.world.since(healed))
                .isGreaterThan(rig.panel.value().optics().warmUp());
    }

    @Test
    void aGuidedTestWaitsThroughARestart() {
        Plan plan = Planner.plan(new Job(rig.panel, Rig.recipe("reliability"), null, "vibration", null));
        Execution first = rig.begin(plan);
        rig.person = prompt -> {
            throw new World.Killed();
        };
        assertThatThrownBy(() -> rig.finish(first)).isInstanceOf(World.Killed.class);
        rig.world.sleep(Duration.ofDays(2));
        rig.person = prompt -> "fail";
        assertThat(rig.finish(rig.restart(plan, rig.stored(first))).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(rig.prompts).extracting(Prompt::kind).containsOnly(Prompt.Kind.GUIDED);
    }

    @Test
    void aResumedRunIsStillJudgedAgainstItsCampaignsBaseline() {
        Baseline brighter = new Baseline(new Light(1000, null), new DriftLimits(new BigDecimal("90"), null));
        Plan plan = Planner.plan(new Job(rig.panel, Rig.recipe("steps: [soak: 10 min, measure: [luminance]]"))
                .with(null, null, brighter));
        Execution killed = rig.begin(plan);
        rig.pass(Duration.ofMinutes(5));

        Run run = rig.finish(rig.restart(plan, rig.stored(killed)));

        assertThat(run.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(Rig.check(run, "luminance-kept").value()).isCloseTo(50, within(0.1));
    }
}
