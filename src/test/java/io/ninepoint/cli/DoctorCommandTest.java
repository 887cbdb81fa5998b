package io.ninepoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.instrument.Lab;
import io.ninepoint.link.Peer;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.SimRig;
import io.ninepoint.simulator.SimulatedLine;
import io.ninepoint.simulator.SimulatedStation;
import io.ninepoint.time.VirtualClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class DoctorCommandTest {
    @RegisterExtension
    final Lab lab = new Lab();

    @TempDir
    Path folder;

    private Path station(String instrument) throws IOException {
        return Files.writeString(folder.resolve("station.yaml"), "id: bench-1\ninstruments:\n  supply: " + instrument);
    }

    @Test
    void anInstrumentThatAnswersGivesZero() throws IOException {
        Peer peer = lab.keep(Peer.lines("\n", line -> "RIGOL TECHNOLOGIES,DP832A,A1,00.01.19\n"));
        Console doctor = Console.run(
                "doctor", "--json", "--station", station("{ driver: rigol-dp800, port: '" + peer.port() + "' }"));

        assertThat(doctor.exit()).isZero();
        assertThat(doctor.json().get("ok").asBoolean()).isTrue();
        assertThat(doctor.json().at("/instruments/0/identity/serial").asText()).isEqualTo("A1");
        assertThat(doctor.json().get("ports").isArray()).isTrue();
    }

    @Test
    void aSupplyThatIsTooWeakWarnsAndFailsOnlyForANamedModel() throws IOException {
        Peer peer = lab.keep(Peer.lines("\n", line -> "RIGOL TECHNOLOGIES,DP832A,A1,00.01.19\n"));
        Path file = station("{ driver: rigol-dp800, port: '" + peer.port() + "' }");
        Console doctor = Console.run("doctor", "--station", file);
        assertThat(doctor.exit()).isZero();
        assertThat(doctor.out())
                .contains("cannot power LC650EGY", "Watchdog: none")
                .doesNotContain("P0650VGF2MA30");
        assertThat(Console.run("doctor", "--station", file, "--panel", "LC650EGY")
                        .exit())
                .isEqualTo(3);
        assertThat(Console.run("doctor", "--station", file, "--panel", "P0650VGF2MA30")
                        .exit())
                .isZero();
        assertThat(Console.run("doctor", "--station", file, "--drill").err()).contains("no watchdog covers");
    }

    @Test
    void oneThatDoesNotGivesThreeWithCauseAndRemedy() throws IOException {
        Console doctor = Console.run(
                "doctor", "--station", station("{ driver: rigol-dp800, port: '" + folder.resolve("ttyUSB0") + "' }"));

        assertThat(doctor.exit()).isEqualTo(3);
        assertThat(doctor.out())
                .contains("FAILED", "9600 baud, 8N1", "does not exist", "Plug in the adapter", "0 of 1");
    }

    @Test
    void warningsAndSettingsArePrintedAndAreNoFailure() throws IOException {
        SimulatedStation bench = lab.keep(new SimulatedLine(new VirtualClock(), SimRig.MODELS, folder))
                .add(Layout.optical("bench").withMeter("minolta-ca410").overTcp());
        bench.configure("stage", "homing", "off");
        bench.configure("meter", "channel", "12");
        Console doctor = Console.run(
                "doctor", "--station", Files.writeString(folder.resolve("bench.yaml"), bench.stationYaml()));

        assertThat(doctor.exit()).isZero();
        assertThat(doctor.out()).contains("WARNING     Homing is disabled", "settings    channel: 12");
        assertThat(bench.stageTravel()).isZero();
    }

    @Test
    void aBadFileGivesTwo() throws IOException {
        Console doctor = Console.run("doctor", "--station", station("{ driver: rigol }"));

        assertThat(doctor.exit()).isEqualTo(2);
        assertThat(doctor.err()).contains("rigol-dp800");
    }

    @Test
    void toolsAreLookedForAndNeverStarted() throws IOException {
        Peer peer = lab.keep(Peer.lines("\n", line -> "RIGOL TECHNOLOGIES,DP832A,A1,00.01.19\n"));
        Path file = station("{ driver: rigol-dp800, port: '%s' }\n".formatted(peer.port())
                + "tools: { mark: { command: [touch, '%1$s/started'] }, camera: { command: ['%1$s/absent'] } }"
                        .formatted(folder));

        Console doctor = Console.run("doctor", "--station", file);
        assertThat(doctor.exit()).isEqualTo(3);
        assertThat(doctor.out()).contains("mark (tool): found", "camera (tool): FAILED", "absent was not found");
        Console check = Console.run("check", file, "docs/examples/tools");
        assertThat(check.exit()).isZero();
        assertThat(check.out())
                .contains("The tool camera cannot run", "has the tool edid")
                .doesNotContain("tool mark");
        assertThat(folder.resolve("started")).doesNotExist();

        Files.writeString(file, Files.readString(file).replace("[touch", "[bin/touch"));
        assertThat(Console.run("check", file).err()).contains("line 4", "is not a full path");
    }
}
