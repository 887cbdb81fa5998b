package io.ninepoint.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.ninepoint.input.Source;
import io.ninepoint.instrument.Identity;
import io.ninepoint.instrument.Lab;
import io.ninepoint.instrument.Supply;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.link.Peer;
import io.ninepoint.panel.Panels;
import io.ninepoint.station.DoctorReport.Finding;
import io.ninepoint.station.DoctorReport.Status;
import io.ninepoint.time.VirtualClock;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class DoctorTest {
    @RegisterExtension
    final Lab lab = new Lab();

    private Peer supply(String serial) {
        return lab.keep(Peer.lines(
                "\n", line -> line.startsWith("*IDN?") ? "RIGOL TECHNOLOGIES,DP832A," + serial + ",00.01.19\n" : null));
    }

    private Peer chamber() {
        return lab.keep(Peer.lines("\n", line -> line.startsWith("TYPE?") ? "T,T,S2,160.0\r\n" : "NA:CMD ERR\r\n"));
    }

    private static StationFile file(String instruments) {
        return StationFile.FORMAT
                .read(new Source("station.yaml", "id: bench-1\n" + instruments))
                .value();
    }

    private static StationFile file(String supplyPort, String chamberPort) {
        return file("""
                instruments:
                  supply: { driver: rigol-dp800, port: '%s', timeout: 250 ms }
                  chamber: { driver: espec, port: '%s', timeout: 250 ms }
                """.formatted(supplyPort, chamberPort));
    }

    @Test
    void itOnlyAsksWhoIsThere() {
        Peer supply = supply("A1");
        DoctorReport report = Doctor.examine(file(supply.port(), chamber().port()), List.of());

        assertThat(report.ok()).isTrue();
        assertThat(report.instruments())
                .allMatch(finding -> finding.roundTripMs() != null)
                .extracting(Finding::name, Finding::driver, Finding::status, Finding::identity)
                .containsExactly(
                        tuple("supply", "rigol-dp800", Status.ANSWERS, new Identity("DP832A", "A1", "00.01.19")),
                        tuple("chamber", "espec", Status.ANSWERS, new Identity("S2", null, null)));
        assertThat(supply.commands()).containsOnly("*IDN?");
    }

    @Test
    void swappedCablesAreFoundBetweenProtocols() {
        Peer supply = supply("A1");
        Peer chamber = chamber();
        DoctorReport report = Doctor.examine(file(chamber.port(), supply.port()), List.of());

        assertThat(report.ok()).isFalse();
        assertThat(report.instruments().get(0).trouble().cause()).contains("swapped", supply.port());
        assertThat(report.instruments().get(1).trouble().cause()).contains("swapped", chamber.port());
    }

    @Test
    void swappedCablesAreFoundBetweenTwinsByTheirSerialNumbers() {
        DoctorReport report = Doctor.examine(
                file("""
                instruments:
                  a: { driver: rigol-dp800, port: '%s', identity: { serial: A1 } }
                  b: { driver: rigol-dp800, port: '%s', identity: { serial: B2 } }
                slots: [ { id: 1, logic: { supply: a, channel: 1 }, backlight: { supply: b, channel: 1 } } ]
                """.formatted(supply("B2").port(), supply("A1").port())), List.of());

        assertThat(report.instruments())
                .allMatch(finding -> finding.trouble().cause().contains("swapped"));
        assertThat(report.instruments().get(0).identity().serial()).isEqualTo("B2");
    }

    @Test
    void aPortThatIsMissingOrBusySaysSo(@TempDir Path folder) {
        Peer supply = supply("A1");
        lab.<Supply>connect("rigol-dp800", supply.port()).identify();

        assertThat(Doctor.examine(file(supply.port(), folder.resolve("ttyUSB0").toString()), List.of())
                        .instruments())
                .map(finding -> finding.trouble().cause())
                .satisfiesExactly(
                        cause -> assertThat(cause).contains("is busy"),
                        cause -> assertThat(cause).contains("does not exist"));
    }

    @Test
    void aStationInUseIsNotSpokenTo() {
        Peer supply = supply("A1");
        Station station = lab.keep(Station.open(
                file("instruments: { supply: { driver: rigol-dp800, port: '" + supply.port() + "' } }"),
                new VirtualClock(),
                LinkObserver.NONE));
        assertThat(Doctor.examine(station, List.of()).instruments())
                .extracting(Finding::status)
                .containsExactly(Status.ANSWERS);
        station.claim(
                null,
                new StationRequirements(
                        Panels.find("P650QVN05.0").value(),
                        Set.of(),
                        Set.of(),
                        List.of(),
                        Set.of(),
                        Set.of(),
                        Set.of(),
                        Set.of(),
                        false));
        supply.heard.clear();

        assertThat(Doctor.examine(station, List.of()).instruments())
                .extracting(Finding::status, finding -> finding.identity().serial())
                .containsExactly(tuple(Status.IN_USE, "A1"));
        assertThat(supply.heard).isEmpty();
    }
}
