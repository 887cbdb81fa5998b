package io.ninepoint.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.ninepoint.input.Source;
import io.ninepoint.panel.Panels;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.device.Makes;
import io.ninepoint.simulator.port.LinkFault;
import io.ninepoint.simulator.world.BenchFault;
import io.ninepoint.simulator.world.PowerEvent;
import io.ninepoint.station.Lamp;
import io.ninepoint.station.StationFile;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs on Genesys supplies and an I/O module, through real bytes. */
class FixtureTest extends OnSimulatedBench {
    /** Long enough that no pause of the computer trips it. */
    private static final Duration WATCHDOG = Duration.ofSeconds(25);

    private static final Layout RACK = Layout.rack("rack", 2)
            .withSupply(Makes.GENESYS)
            .withFixture(WATCHDOG)
            .overTcp();
    private static final String SOAK = "steps: [soak: {for: 2 h, sample-every: 5 min, dwell: 4 min}]";

    private List<PowerEvent> events(String slot) {
        return bench.truth.events().stream()
                .filter(event -> event.slot().equals(slot) && event.kind() != PowerEvent.Kind.BLANKED)
                .toList();
    }

    private List<String> kinds(String slot) {
        return events(slot).stream().map(event -> event.kind().name()).toList();
    }

    private Duration between(PowerEvent.Kind first, PowerEvent.Kind second) {
        Map<PowerEvent.Kind, Long> at =
                events("1").stream().collect(Collectors.toMap(PowerEvent::kind, PowerEvent::nanos));
        return Duration.ofNanos(at.get(second) - at.get(first));
    }

    @ParameterizedTest
    @CsvSource({"P650QVN05.0, 450, 640", "T650QVJ02.0, 450, 2000", "P650HVN02.5, 750, 450", "LC650EGY, 0, 400"})
    void theBacklightIsEnabledInTheDataSheetsOrder(String model, int afterPower, int afterSignal) {
        build(RACK);
        bench.model = Panels.find(model);
        Run run = bench.run("steps: [soak: 1 min]", "SN-1");
        assertVerdict(run, Verdict.PASS);
        assertThat(kinds("1"))
                .containsExactly(
                        "LOGIC_ON",
                        "SIGNAL_ON",
                        "BACKLIGHT_ON",
                        "ENABLE_ON",
                        "ENABLE_OFF",
                        "BACKLIGHT_OFF",
                        "SIGNAL_OFF",
                        "LOGIC_OFF");
        assertThat(between(PowerEvent.Kind.BACKLIGHT_ON, PowerEvent.Kind.ENABLE_ON))
                .isGreaterThanOrEqualTo(Duration.ofMillis(afterPower));
        assertThat(between(PowerEvent.Kind.SIGNAL_ON, PowerEvent.Kind.ENABLE_ON))
                .isGreaterThanOrEqualTo(Duration.ofMillis(afterSignal));
        assertThat(Rig.notes(run)).doesNotContain("surface-not-measured", "enable-not-wired");
        assertThat(Rig.check(run, "surface-temperature").value()).isBetween(25.0, 30.0);
    }

    @ParameterizedTest
    @CsvSource({"low, LC650EGY, stays dark", "high, P650QVN05.0, is lit while"})
    void aContactThatCannotSwitchTheModelsPinIsRefusedBeforePower(String drives, String model, String words) {
        bench = new SimulatedBench(
                ports, RACK, yaml -> yaml.replace("enable: { ", "enable: { drives: " + drives + ", "));
        bench.model = Panels.find(model);
        assertThatThrownBy(() -> bench.run(SOAK, "SN-1")).hasMessageContaining(words);
        assertThat(bench.truth.events()).isEmpty();
    }

    @Test
    void aStatusPinThatReportsAFaultFailsThePanelAndCutsIt() {
        build(RACK);
        bench.afterMinutes(20, () -> bench.inject(BenchFault.STATUS_FAULT));
        Run run = bench.run(SOAK, "SN-1");
        assertVerdict(run, Verdict.FAIL);
        assertThat(SimulatedBench.failed(run)).containsExactly("backlight-status");
        assertThat(run.exposureSeconds()).isLessThan(30 * 60);
    }

    @Test
    void aSupplyThatGoesOffJustBeforeTheStatusIsReadFailsNoPanel() {
        build(RACK);
        AtomicBoolean due = new AtomicBoolean();
        bench.afterMinutes(20, () -> due.set(true));
        // The thermocouple is read between the currents and the status.
        bench.truth.onWork("thermocouples-1", time -> {
            if (due.getAndSet(false)) {
                bench.truth.inject("supply-1", LinkFault.RESET, 1);
            }
        });
        Run run = bench.run(SOAK, "SN-1");
        assertVerdict(run, Verdict.PASS);
        assertThat(run.interruptions()).hasSize(1);
    }

    @Test
    void anOpticalRunWithASlowBacklightPassesAndOneWithRoomLightIsFound() {
        build(BENCH.withFixture(WATCHDOG));
        bench.inject(BenchFault.SLOW_BACKLIGHT);
        assertVerdict(bench.run("optical-quick", "SN-1"), Verdict.PASS);
        bench.truth.inject("1", BenchFault.ROOM_LIGHT, 0.5);
        assertEquipmentFault(bench.run("optical-quick", "SN-2"), "stray light");
    }

    @Test
    void aSurfaceOverItsRatingIsCutAndStaysOffUntilAPersonDecides() {
        build(RACK);
        bench.afterMinutes(20, () -> bench.inject(BenchFault.HOT_SURFACE));
        bench.person = prompt -> bench.truth.panel("1").logic() ? "asked with the panel on" : Prompt.EQUIPMENT_FAULT;
        Run run = bench.run(SOAK, "SN-1");
        assertEquipmentFault(run, "too hot");
        assertThat(run.interruptions().get(0).cause()).contains("its limit is 65 °C");
        assertThat(kinds("1")).containsOnlyOnce("LOGIC_ON");
    }

    @Test
    void anOpenThermocoupleGivesNoExposureAndALooseOneANote() {
        build(RACK.withChamber("espec"));
        bench.inject(BenchFault.LOOSE_THERMOCOUPLE);
        assertThat(Rig.notes(bench.run(SOAK, "SN-1"))).contains("surface-sensor-loose");
        bench.truth.repair("1", BenchFault.LOOSE_THERMOCOUPLE);
        assertThat(Rig.notes(bench.run(SOAK, "SN-2"))).doesNotContain("surface-sensor-loose");
        bench.inject(BenchFault.OPEN_THERMOCOUPLE);
        assertEquipmentFault(bench.run(SOAK, "SN-3"), "thermocouple 0 is open");
    }

    @Test
    void humidityWaitsForTheMeasuredSurfaceAndNotForTheEstimate() {
        List<Double> waits = Stream.of(RACK, Layout.rack("rack", 2).overTcp())
                .map(layout -> {
                    build(layout.withChamber("espec"));
                    Run run = bench.run(
                            "steps: [soak: {for: 5 min, powered: false, temperature: 40, humidity: 90, sample-every: 1 min}]",
                            "SN-1");
                    assertVerdict(run, Verdict.PASS);
                    return run.progress().elapsedSeconds();
                })
                .toList();
        // The simulated panel follows the air in 10 min, and the estimate assumes 15.
        assertThat(waits.get(0)).isLessThan(waits.get(1) - 300);
    }

    @Test
    void anOpenDoorPausesExposureAndAsksNobody() {
        build(RACK);
        bench.afterMinutes(20, () -> bench.truth.door(true));
        bench.when(run -> run.progress().elapsedSeconds() > 32 * 60, () -> bench.truth.door(false));
        Run run = bench.run(SOAK, "SN-1");
        assertVerdict(run, Verdict.PASS);
        assertThat(bench.prompts).isEmpty();
        assertThat(run.interruptions())
                .singleElement()
                .extracting(Interruption::cause)
                .isEqualTo("the door was open");
        assertThat(bench.truth.panel("1").litTime()).isGreaterThanOrEqualTo(Duration.ofHours(2));
    }

    @Test
    void aDoorThatIsShutAgainBetweenSamplesRelightsNothing() {
        build(RACK);
        Execution run = bench.begin(SOAK, "SN-1", "1");
        run.advance();
        bench.truth.door(true);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> bench.trace("supply-1").split("OUT 1", 2)[1].contains("OUT 0"));
        assertEquipmentFault(bench.begin("steps: [inspect: black]", "SN-2", "2").complete(), "door was open");
        bench.truth.door(false);
        assertThat(bench.truth.panel("1").backlight()).isFalse();
        assertThat(kinds("2")).isEmpty();
    }

    @Test
    void aRunWaitsForTheStartButtonAndAnEarlierPressIsNone() {
        build(RACK, "start-button: { module: io, channel: 31 }\n");
        bench.truth.pressStart();
        Execution run = bench.begin("steps: [soak: 1 min]", "SN-1", "1");
        IntStream.range(0, 5).forEach(poll -> run.advance());
        assertThat(run.run().progress().waitingFor()).isEqualTo("Press the start button.");
        bench.clock.sleep(Duration.ofSeconds(30));
        assertThat(run.run().progress().secondsLeft()).isGreaterThanOrEqualTo(60);
        assertThat(bench.truth.events()).isEmpty();
        bench.truth.pressStart();
        assertVerdict(bench.finish(run), Verdict.PASS);
    }

    @Test
    void theTowerLightShowsEachSlotsLastVerdict() {
        build(RACK);
        bench.finish(bench.begin("steps: [soak: 1 min]", "SN-1", "1"));
        bench.finish(bench.begin("steps: [soak: 1 min]", "DEAD-2", "2"));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> Stream.of(Lamp.values())
                        .filter(bench.truth::isLit)
                        .toList()
                        .equals(List.of(Lamp.PASS, Lamp.FAIL)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"io", "io reset", "supply"})
    void afterEveryTripEachSlotResumesInOrderWithItsGapOnRecord(String kind) {
        if (kind.equals("supply")) {
            bench = new SimulatedBench(
                    ports,
                    Layout.rack("rack", 2).withSupply("ideal-scpi").overTcp(),
                    yaml -> yaml.replace("driver: scpi-supply", "driver: scpi-supply\n    watchdog: 25 s"));
        } else {
            build(RACK);
        }
        Runnable trip =
                switch (kind) {
                    case "io" -> () -> bench.truth.expireWatchdog("io");
                    case "io reset" -> () -> bench.truth.inject("io", LinkFault.RESET, 1);
                    default -> () -> List.of("supply-1", "supply-2").forEach(bench.truth::expireWatchdog);
                };
        List<Execution> runs = Stream.of("1", "2")
                .map(slot -> bench.begin(SOAK, "SN-" + slot, slot))
                .toList();
        List.of(20, 50, 80).forEach(minutes -> bench.afterMinutes(minutes, trip));
        for (Execution each : runs) {
            Run run = bench.finish(each);
            String slot = run.header().slot();
            assertVerdict(run, Verdict.PASS);
            assertThat(run.interruptions())
                    .hasSize(3)
                    .allMatch(gap -> gap.cause().contains("watchdog"));
            assertThat(bench.truth.panel(slot).litTime()).isGreaterThanOrEqualTo(Duration.ofHours(2));
            assertThat(kinds(slot).stream()
                            .filter(event -> event.matches("(LOGIC|SIGNAL|BACKLIGHT)_ON"))
                            .collect(Collectors.joining(" ", "", " ")))
                    .matches("(LOGIC_ON (SIGNAL_ON )+BACKLIGHT_ON ){4}");
        }
        assertThat(bench.prompts).isEmpty();
    }

    @Test
    void aRunThatHangsInALiveProcessTripsTheWatchdog() {
        build(RACK.withFixture(Duration.ofSeconds(9)));
        Execution run = bench.begin("steps: [soak: 1 h]", "SN-1", "1");
        bench.clock.sleepUntil(run.advance().orElseThrow());
        run.advance();
        assertThat(bench.truth.panel("1").backlight()).isTrue();
        bench.clock.sleep(Duration.ofMinutes(6));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> !bench.truth.panel("1").backlight()
                        && !bench.truth.panel("1").logic());
        Run resumed = bench.finish(run);
        assertVerdict(resumed, Verdict.PASS);
        assertThat(resumed.interruptions())
                .singleElement()
                .extracting(Interruption::cause)
                .asString()
                .contains("watchdog");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "door: { module: io, channel: 30 } | door: { module: oi, channel: 30 } | there is no I/O module",
                "enable: { module: io, channel: 1 } | enable: { module: io, channel: 31 } | output 31 of io is used twice",
                "status: { module: io, channel: 1 } | status: { module: io, channel: 0 } | input 0 of io is used twice"
            })
    void wrongWiringIsRefused(String right, String wrong, String words) {
        build(RACK);
        assertThatThrownBy(() -> StationFile.FORMAT.read(
                        new Source("rack.yaml", bench.truth.stationYaml().replace(right, wrong))))
                .hasMessageContaining(words);
    }

    @Test
    void aChambersDeadlineNeedsTheSuppliesToGoOffFirst() {
        UnaryOperator<String> deadline = yaml -> yaml.replace("driver: espec", "driver: espec\n    watchdog: 10 min");
        assertThatThrownBy(() -> new SimulatedBench(
                        ports, Layout.rack("rack", 1).withChamber("espec").overTcp(), deadline))
                .hasMessageContaining("gets hotter");
        bench = new SimulatedBench(ports, RACK.withChamber("espec"), deadline);

        assertVerdict(
                bench.run("steps: [soak: {for: 1 h, temperature: 40, sample-every: 1 min}]", "SN-1"), Verdict.PASS);
        assertThat(bench.trace("chamber"))
                .containsSubsequence("TIMER WRITE,NO0,0:10,STANDBY", "TIMER,ON,0", "TIMER,OFF,0");
    }
}
