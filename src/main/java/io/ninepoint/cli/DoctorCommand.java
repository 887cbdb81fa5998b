package io.ninepoint.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ninepoint.input.Document;
import io.ninepoint.input.Words;
import io.ninepoint.instrument.Identity;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.link.SerialPorts;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Panels;
import io.ninepoint.station.Doctor;
import io.ninepoint.station.DoctorReport;
import io.ninepoint.station.DoctorReport.Finding;
import io.ninepoint.station.DoctorReport.Trouble;
import io.ninepoint.station.Station;
import io.ninepoint.station.StationFile;
import io.ninepoint.station.WatchdogDrill;
import io.ninepoint.time.SystemClock;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "doctor",
        description = "Check that each instrument of a station responds, and show the cause if it does not.")
final class DoctorCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Option(names = "--station", required = true, paramLabel = "FILE", description = "The station file.")
    Path station;

    @Mixin
    JsonOption json;

    @Option(
            names = "--panel",
            paramLabel = "MODEL",
            description = "A shipped panel model, or a panel file."
                    + " Fail if a supply cannot power it, or one of its points has no probe. May be repeated.")
    List<String> panels = new ArrayList<>();

    @Option(
            names = "--drill",
            description = "Test the watchdog. This powers on a slot's two supplies at 3 V."
                    + " First connect a 10 Ω load to each supply instead of the panel.")
    boolean drill;

    @Option(names = "--slot", paramLabel = "ID", description = "The slot for --drill, if the station has several.")
    @Nullable
    String slot;

    @Override
    public Integer call() throws JsonProcessingException {
        StationFile file = StationFile.FORMAT.read(station).value();
        if (drill) {
            return drill(file);
        }
        List<Document<PanelModel>> models = panels.isEmpty()
                ? Panels.shipped()
                : panels.stream().map(Panels::find).toList();
        command.commandLine().getErr().println("Identifying the instruments of " + file.id() + "...");
        DoctorReport report =
                Doctor.examine(file, models.stream().map(Document::value).toList());
        command.commandLine().getOut().println(json.render(report, () -> text(report)));
        return report.ok()
                        && (panels.isEmpty()
                                || (report.shortfalls().isEmpty()
                                        && report.uncoveredPoints().isEmpty()))
                ? Exit.OK
                : Exit.NO_VERDICT;
    }

    private int drill(StationFile file) throws JsonProcessingException {
        WatchdogDrill.Result result;
        try (Station open = Station.open(file, SystemClock.REAL, LinkObserver.NONE)) {
            WatchdogDrill prepared = new WatchdogDrill(open, slot, SystemClock.REAL);
            command.commandLine().getErr().println("Refreshing the watchdog, then stopping all commands...");
            result = prepared.run();
        } catch (EquipmentFault fault) {
            result = new WatchdogDrill.Result(false, fault.getMessage() + ". " + fault.remedy());
        }
        command.commandLine()
                .getOut()
                .println(
                        json.wanted
                                ? new ObjectMapper().writeValueAsString(result)
                                : "Watchdog drill: " + (result.passed() ? "OK" : "FAILED") + ": " + result.finding()
                                        + ".");
        return result.passed() ? Exit.OK : Exit.NO_VERDICT;
    }

    private static String text(DoctorReport report) {
        List<String> lines = new ArrayList<>();
        report.instruments().forEach(finding -> lines.addAll(lines(finding)));
        for (DoctorReport.Tool tool : report.tools()) {
            Trouble trouble = tool.trouble();
            lines.add(tool.name() + " (tool): " + (trouble == null ? "found, not started" : "FAILED"));
            lines.add(
                    trouble == null
                            ? "  program     " + tool.program() + "\n"
                            : "  cause       " + trouble.cause() + "\n  remedy      " + trouble.remedy() + "\n");
        }
        report.shortfalls()
                .forEach(each ->
                        lines.add("Warning: " + each.supply() + " cannot power " + each.model() + ": " + each.cause()));
        report.uncoveredPoints().forEach(remark -> lines.add("Warning: " + remark));
        lines.add(
                report.watchdogSeconds() == null
                        ? "Watchdog: none. If the host computer fails, powered panels stay powered.\n"
                        : "Watchdog: power goes off " + Words.plain(report.watchdogSeconds())
                                + " s after the host computer's last command. Test it with --drill.\n");
        lines.add("Serial ports on this machine:" + (report.ports().isEmpty() ? " none" : ""));
        for (SerialPorts.Port port : report.ports()) {
            lines.add("  " + port.name()
                    + (port.name().equals(port.device()) ? "" : " (now " + port.device() + ")")
                    + (port.stable() ? "" : " (this name may change at a restart)"));
        }
        long working = report.instruments().stream()
                .filter(finding -> finding.trouble() == null)
                .count();
        lines.add("\n" + report.station() + ": " + working + " of "
                + report.instruments().size() + " instruments OK"
                + (report.tools().stream().allMatch(tool -> tool.trouble() == null) ? "" : "; a tool is missing"));
        return String.join("\n", lines);
    }

    private static List<String> lines(Finding finding) {
        Trouble trouble = finding.trouble();
        Identity identity = finding.identity();
        List<String> lines = new ArrayList<>();
        lines.add(finding.name() + " (" + finding.driver() + "): " + (trouble == null ? "OK" : "FAILED"));
        lines.add("  port        " + finding.port() + (finding.line() == null ? "" : ", " + finding.line()));
        if (finding.slot() != null || finding.point() != null) {
            lines.add("  fixed over  " + (finding.point() == null ? "the centre" : "point " + finding.point())
                    + (finding.slot() == null ? "" : " of slot " + finding.slot()));
        }
        if (finding.reference()) {
            lines.add("  reference   needed only for match-meters");
        }
        if (identity != null) {
            lines.add("  identity    " + identity.model()
                    + (identity.serial() == null ? "" : ", serial " + identity.serial())
                    + (identity.firmware() == null ? "" : ", firmware " + identity.firmware()));
            if (!identity.settings().isEmpty()) {
                lines.add("  settings    " + identity.settingsInLine());
            }
            identity.warnings().forEach(warning -> lines.add("  WARNING     " + warning.text()));
        }
        if (finding.roundTripMs() != null) {
            lines.add("  round trip  " + Words.plain(finding.roundTripMs()) + " ms");
        }
        if (trouble != null) {
            lines.add("  cause       " + trouble.cause());
            lines.add("  remedy      " + trouble.remedy());
        }
        lines.add("");
        return lines;
    }
}
