package io.ninepoint.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.ninepoint.instrument.Chamber;
import io.ninepoint.panel.Climate;
import io.ninepoint.simulator.port.Pty;
import io.ninepoint.time.VirtualClock;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatedChamberTest {
    private static final Layout RACK = Layout.rack("oven", 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"espec", "watlow-f4", "watlow-f4t"})
    void followsItsSetPointsWithALagUntilAnAlarm(String driver) {
        try (SimRig rig = new SimRig(RACK.withChamber(driver), folder)) {
            Chamber chamber = rig.station.chamber().chamber();
            chamber.hold(new Climate(60, 90.0));
            rig.clock.sleep(Duration.ofMinutes(5));
            assertThat(chamber.read().temperature()).isBetween(35.0, 45.0);
            rig.clock.sleep(Duration.ofHours(500));
            assertThat(chamber.read().temperature()).isCloseTo(60, within(0.1));
            assertThat(chamber.read().humidity()).isCloseTo(90, within(0.5));
            chamber.hold(new Climate(-20, null));
            rig.clock.sleep(Duration.ofHours(1));
            assertThat(chamber.read().temperature()).isCloseTo(-20, within(0.1));
            rig.simulated.chamber().alarm(true);
            rig.clock.sleep(Duration.ofMinutes(10));
            assertThat(chamber.read().alarm()).isNotNull();
            assertThat(rig.simulated.chamber().temperature()).isGreaterThan(-15);
        }
    }

    @Test
    void aShockChamberCrosses110KelvinInsideFiveMinutesAndStaysDry() {
        try (SimRig rig = new SimRig(RACK.withShockChamber("espec").overTcp(), folder)) {
            rig.simulated.load("1", "P0650VGF2MA30", "A1");
            for (double celsius : new double[] {-30, 80, -30, 80}) {
                rig.station.chamber().chamber().hold(new Climate(celsius, null));
                rig.clock.sleep(Duration.ofMinutes(3));
                assertThat(rig.simulated.chamber().temperature()).isCloseTo(celsius, within(2.0));
                rig.clock.sleep(Duration.ofMinutes(30));
            }
            assertThat(rig.simulated.chamber().condensed()).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource({"25,true", "60,false"})
    void moistureCondensesOnAPanelThatWasNotWarmedFirst(double first, boolean condenses) {
        try (SimRig rig = new SimRig(RACK.withChamber("espec").overTcp(), folder)) {
            rig.simulated.load("1", SimRig.AUO, "A1");
            for (Climate climate : List.of(new Climate(first, null), new Climate(60, 90.0))) {
                rig.station.chamber().chamber().hold(climate);
                rig.clock.sleep(Duration.ofHours(2));
            }
            assertThat(rig.simulated.chamber().condensed()).isEqualTo(condenses);
        }
    }

    @Test
    void anOpenDoorWetsAColdPanel() {
        try (SimRig rig = new SimRig(RACK.withChamber("espec").overTcp(), folder)) {
            rig.simulated.load("1", SimRig.AUO, "A1");
            rig.station.chamber().chamber().hold(new Climate(-20, null));
            rig.clock.sleep(Duration.ofHours(2));
            assertThat(rig.simulated.chamber().condensed()).isFalse();
            rig.simulated.chamber().door(true);
            rig.clock.sleep(Duration.ofMinutes(5));
            assertThat(rig.simulated.chamber().condensed()).isTrue();
        }
    }

    @Test
    void mbpollReadsAndWritesBothWatlows() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/mbpoll")) && Pty.available(), "mbpoll is not installed");
        try (SimulatedLine line = new SimulatedLine(new VirtualClock(), SimRig.MODELS, folder)) {
            SimulatedStation f4 = line.add(Layout.rack("f4", 1).withChamber("watlow-f4"));
            assertThat(mbpoll("-m", "rtu", "-P", "none", "-r", "100", f4.port("chamber")))
                    .containsPattern("\\[100]:\\s+250\\b");
            mbpoll("-m", "rtu", "-P", "none", "-r", "300", f4.port("chamber"), "65336");
            assertThat(f4.chamber().setTemperature()).isEqualTo(-20);

            SimulatedStation f4t = line.add(Layout.rack("f4t", 1).withChamber("watlow-f4t"));
            String port = Integer.toString(URI.create(f4t.port("chamber")).getPort());
            assertThat(mbpoll("-p", port, "-t", "4:float", "-r", "27586", "127.0.0.1"))
                    .containsPattern("\\[27586]:\\s+25\\b");
            mbpoll("-p", port, "-t", "4:float", "-r", "2782", "127.0.0.1", "60");
            assertThat(f4t.chamber().setTemperature()).isEqualTo(60);
        }
    }

    private static String mbpoll(String... arguments) throws Exception {
        List<String> command = Stream.concat(Stream.of("/usr/bin/mbpoll", "-0", "-1", "-o", "10"), Stream.of(arguments))
                .toList();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
