package io.ninepoint.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ninepoint.input.Document;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Panels;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.simulator.Layout;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine, the drivers and the simulator together, through real bytes on pseudo-terminals, on a virtual clock. */
class SimulatedRunTest extends OnSimulatedBench {
    private static final Document<InternalLimits> PLANT =
            InternalLimits.FORMAT.read(Path.of("recipes/limits/example-plant.yaml"));
    private static final Map<String, String> FAILS = Map.of(
            "DIM",
            "luminance",
            "BLOTCHY",
            "uniformity",
            "LOWCONTRAST",
            "contrast",
            "GAMMA",
            "gamma",
            "TINTED",
            "white-[xy]",
            "DEAD",
            "luminance");

    private Run run(Document<PanelModel> model, String recipe, String serial) {
        bench.model = model;
        bench.limits = PLANT;
        return bench.run(recipe, serial);
    }

    private void assertEachUnitIsJudgedRightly(Document<PanelModel> model) {
        Run good = run(model, "optical-quick", "SN-1");
        assertThat(good.verdict())
                .as("%s: %s %s", model.value().model(), good.fault(), good.checks())
                .isEqualTo(Verdict.PASS);
        FAILS.forEach((prefix, check) -> {
            Run run = run(model, "optical-quick", prefix + "-1");
            assertThat(run.state())
                    .as("%s %s: %s", model.value().model(), prefix, run.fault())
                    .isEqualTo(RunState.FINISHED);
            assertThat(SimulatedBench.failed(run))
                    .as("%s %s", model.value().model(), prefix)
                    .anyMatch(id -> id.matches(check));
        });
    }

    @Test
    void goodUnitsPassAndFaultyOnesFailTheirCheckOnEveryModel() {
        build(Layout.optical("bench"));
        SimulatedBench.MODELS.forEach(this::assertEachUnitIsJudgedRightly);
    }

    static Stream<Arguments> pairings() {
        return Stream.of("topcon-sr3", "topcon-bm7", "minolta-ca410")
                .flatMap(meter -> Stream.of("astro-vg", "quantum-data", "murideo-seven-g")
                        .map(generator -> Arguments.of(meter, generator)));
    }

    @ParameterizedTest
    @MethodSource("pairings")
    void everyPairingOfMeterAndGeneratorGivesTheSameVerdicts(String meter, String generator) {
        build(Layout.optical("bench").withMeter(meter).withGenerator(generator).overTcp());
        assertEachUnitIsJudgedRightly(Panels.find(Rig.AUO));
    }

    @ParameterizedTest
    @CsvSource({
        "SN-1, ''",
        "SHORT-1, logic-current",
        "BURNOUT-1, backlight-current",
        "DEAD-1, backlight-current",
        "FADING-1, luminance-kept"
    })
    void aBurnInCatchesEachFaultyUnit(String serial, String check) {
        build(Layout.rack("rack", 2).withMeter("topcon-sr3").withStage(true).overTcp());
        for (Document<PanelModel> model : SimulatedBench.MODELS) {
            Run run = run(
                    model,
                    "steps: [soak: {for: 4 h, sample-every: 10 min, luminance-every: 1 h, drift: {luminance-kept: 95}}]",
                    serial + model.value().model());
            assertThat(run.state())
                    .as("%s: %s", model.value().model(), run.fault())
                    .isEqualTo(RunState.FINISHED);
            assertThat(run.verdict())
                    .as("%s: %s", model.value().model(), run.checks())
                    .isEqualTo(check.isEmpty() ? Verdict.PASS : Verdict.FAIL);
            assertThat(String.join(" ", SimulatedBench.failed(run)))
                    .as(model.value().model())
                    .contains(check.startsWith("logic") ? "current" : check);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"espec", "watlow-f4", "watlow-f4t"})
    void aHumidSoakRunsInEachChamberThroughAnAlarmWithoutCondensation(String driver) {
        build(Layout.rack("chamber", 1).withChamber(driver).overTcp());
        AtomicInteger alarmed = new AtomicInteger();
        bench.watcher = run -> {
            if (run.exposureSeconds() > 600 && alarmed.incrementAndGet() <= 5) {
                assertThat(bench.truth.panel("1").backlight()).isEqualTo(alarmed.get() == 1);
                bench.truth.chamber().alarm(alarmed.get() < 5);
            }
        };
        Run run = run(
                Panels.find(Rig.LG),
                "longest-gap: 3 h\nsteps: [soak: {for: 1 h, temperature: 40, humidity: 90, sample-every: 1 min}, rest: {for: 10 min, sample-every: 1 min}]",
                "SN-1");
        assertThat(run.verdict()).as("%s", run.fault()).isEqualTo(Verdict.PASS);
        assertThat(run.interruptions().get(0).cause()).contains("alarm");
        assertThat(bench.truth.chamber().condensed()).isFalse();
        assertThat(bench.truth.chamber().temperature()).isCloseTo(25, within(5.0));
    }
}
