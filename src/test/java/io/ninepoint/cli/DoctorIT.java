package io.ninepoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ninepoint.instrument.Lab;
import io.ninepoint.instrument.Supply;
import io.ninepoint.panel.Panels;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.SimulatedLine;
import io.ninepoint.simulator.SimulatedStation;
import io.ninepoint.simulator.port.Pty;
import io.ninepoint.time.VirtualClock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The serial library is native code, so only the packaged product shows that it loads. */
class DoctorIT {
    @RegisterExtension
    final Lab lab = new Lab();

    @Test
    @Timeout(120)
    void thePackageTalksOverSerialAndLeavesAnotherProcessesPortAlone(@TempDir Path folder) throws Exception {
        assumeTrue(Pty.available(), "needs pseudo-terminals");
        SimulatedStation station = lab.keep(new SimulatedLine(
                        new VirtualClock(), List.of(Panels.find("P650QVN05.0").value()), folder))
                .add(Layout.optical("bench-1").withStage(false));
        Path file = Files.writeString(folder.resolve("station.yaml"), station.stationYaml());
        lab.<Supply>connect("rigol-dp800", station.port("supply")).identify();

        Process doctor = new ProcessBuilder(
                        Path.of("ninepoint").toAbsolutePath().toString(),
                        "doctor",
                        "--json",
                        "--station",
                        file.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        lab.<AutoCloseable>keep(doctor::destroyForcibly);
        JsonNode report = new ObjectMapper().readTree(doctor.getInputStream());

        assertThat(doctor.waitFor()).isEqualTo(3);
        assertThat(report.findValuesAsText("status")).containsExactly("ANSWERS", "ANSWERS", "FAILED");
        assertThat(report.at("/instruments/2/trouble/cause").asText()).contains("another Ninepoint process");
    }
}
