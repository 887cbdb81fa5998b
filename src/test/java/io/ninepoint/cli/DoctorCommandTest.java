package io.ninepoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ninepoint.instrument.Lab;
import io.ninepoint.link.Peer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class DoctorCommandTest {
    @RegisterExtension
    final Lab lab = new Lab();

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();

    private int doctor(String instrument, String... more) throws IOException {
        Path file = Files.writeString(folder.resolve("station.yaml"), "id: bench-1\ninstruments:\n  supply: " + instrument);
        return Main.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(new StringWriter()))
                .execute(Stream.concat(Stream.of("doctor", "--station", file.toString()), Stream.of(more)).toArray(String[]::new));
    }

    @Test
    void anInstrumentThatAnswersGivesZero() throws IOException {
        Peer peer = lab.keep(Peer.lines("\n", line -> "RIGOL TECHNOLOGIES,DP832A,A1,00.01.19\n"));

        assertThat(doctor("{ driver: rigol-dp800, port: '" + peer.port() + "' }", "--json")).isZero();
        JsonNode report = new ObjectMapper().readTree(out.toString());
        assertThat(report.get("ok").asBoolean()).isTrue();
        assertThat(report.at("/instruments/0/identity/serial").asText()).isEqualTo("A1");
        assertThat(report.get("ports").isArray()).isTrue();
    }

    @Test
    void oneThatDoesNotGivesThreeWithCauseAndRemedy() throws IOException {
        assertThat(doctor("{ driver: rigol-dp800, port: '" + folder.resolve("ttyUSB0") + "' }")).isEqualTo(3);
        assertThat(out.toString()).contains("FAILED", "9600 baud, 8N1", "does not exist", "Plug the adapter in", "0 of 1");
    }

    @Test
    void aBadFileGivesTwo() throws IOException {
        assertThat(doctor("{ driver: rigol }")).isEqualTo(2);
        assertThat(out.toString()).isEmpty();
    }
}
