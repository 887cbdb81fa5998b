package io.ninepoint.cli;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Source;
import io.ninepoint.input.Words;
import io.ninepoint.input.YamlFormat;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Panels;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.SimulatedLine;
import io.ninepoint.simulator.SimulatedStation;
import io.ninepoint.simulator.device.Makes;
import io.ninepoint.simulator.port.LinkFault;
import io.ninepoint.time.SystemClock;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "simulate", description = "Run simulated instruments until stopped, and write their station file.")
final class SimulateCommand implements Callable<Integer> {

    @Spec
    CommandSpec command;

    @Mixin
    PanelOption model;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for station.yaml and the ports.")
    Path out;

    @Mixin
    SpeedOption speedOption;

    @Option(names = "--serial", paramLabel = "SN", description = "The panel in slot 1, until a run loads another.")
    String serial = "SIM-0001";

    @Option(
            names = "--meter",
            paramLabel = "DRIVER",
            description =
                    "topcon-sr3 (the default, except in a rack), topcon-bm7 or minolta-ca410 (the default for a model with flicker).")
    @Nullable
    String meter;

    @Option(
            names = "--generator",
            paramLabel = "DRIVER",
            description = "astro-vg (the default), quantum-data or murideo-seven-g.")
    String generator = "astro-vg";

    @Option(
            names = "--supply",
            paramLabel = "DRIVER",
            description = "tdk-genesys (the default), rigol-dp800 or scpi-supply, with their real ratings;"
                    + " or ideal-genesys, ideal-rigol or ideal-scpi.")
    String supply = Makes.GENESYS;

    @Option(
            names = "--fixture",
            description =
                    "Add fixture I/O: enable and status pins, thermocouples, a door, a tower light and a watchdog of 5 s.")
    boolean fixture;

    @Option(
            names = "--probes",
            description = "Use a fixed meter at each point of the model, instead of the stage."
                    + " In a rack, use one at each slot's centre. The default meter is minolta-ca410.")
    boolean probes;

    @Option(names = "--reference-meter", description = "Add a hand-held SR-3 as the reference for match-meters.")
    boolean referenceMeter;

    @Option(names = "--no-stage", description = "Simulate no stage, so the operator aims the meter.")
    boolean noStage;

    @Option(
            names = "--no-supply",
            description = "Simulate no supply, so the panel is always powered."
                    + " A model with no power section never has a supply.")
    boolean noSupply;

    @Option(names = "--slots", paramLabel = "N", description = "Simulate a rack of N slots.")
    @Nullable
    Integer slots;

    @Option(names = "--chamber", paramLabel = "DRIVER", description = "Add a chamber: espec, watlow-f4 or watlow-f4t.")
    @Nullable
    String chamber;

    @Option(names = "--tcp", description = "Listen on loopback TCP instead of pseudo-terminals.")
    boolean tcp;

    @Option(
            names = "--fault",
            paramLabel = "INSTRUMENT:KIND[:TIMES]",
            description = "Start with a link fault, such as meter:garbled. May be repeated.")
    List<String> faults = new ArrayList<>();

    @Option(
            names = "--bench-fault",
            paramLabel = "KIND[:SIZE[:SLOT]]",
            description = "Start with a bench fault, such as room-light:0.03, stall-x or capped-meter:1:probe-3."
                    + " May be repeated.")
    List<String> benchFaults = new ArrayList<>();

    @Override
    public Integer call() {
        double speed = speedOption.value();
        PanelModel panel = model.read().value();
        List<PanelModel> models = Stream.concat(
                        Stream.of(panel), Panels.shipped().stream().map(Document::value))
                .toList();
        Layout layout = layout(panel);
        try (FileChannel lock = FileChannel.open(
                        Files.createDirectories(out).resolve(".simulate.lock"),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.WRITE);
                SimulatedLine line = new SimulatedLine(new SystemClock(speed), models, out.resolve("ports"))) {
            if (lock.tryLock() == null) {
                throw new BadInput("another simulator is using " + out, "Stop it, or give another folder as --out");
            }
            Path file = out.resolve("station.yaml");
            removeStale(file);
            SimulatedStation station = line.add(layout);
            station.load("1", panel, serial);
            faults.forEach(fault -> inject(station, fault));
            benchFaults.forEach(fault -> station.inject(List.of(fault.split(":", 3))));
            Files.move(
                    Files.writeString(out.resolve(".station.yaml.new"), station.stationYaml()),
                    file,
                    StandardCopyOption.ATOMIC_MOVE);
            command.commandLine().getOut().println(file);
            command.commandLine()
                    .getErr()
                    .println("Simulating " + panel.model() + " at speed " + Words.plain(speed) + ". Ctrl-C stops it.");
            runUntilStopped(line);
            return Exit.OK;
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(
                    "the simulator cannot start in " + out + " (" + e.getMessage() + ")",
                    "Give a folder that you can write to as --out, or try --tcp");
        }
    }

    private Layout layout(PanelModel panel) {
        Layout layout = slots == null ? Layout.optical("simulated") : Layout.rack("simulated", slots);
        layout = layout.withSupply(noSupply ? null : supply).fittedFor(panel);
        layout = layout.withMeter(meter == null ? layout.meter() : meter).withGenerator(generator);
        layout = layout.withStage(!noStage && layout.meter() != null);
        if (probes) {
            layout = layout.withProbes(
                    requireNonNullElse(meter, "minolta-ca410"),
                    slots == null
                            ? List.copyOf(panel.layout().points().keySet())
                            : List.of(panel.layout().centre()));
        }
        layout = referenceMeter ? layout.withReferenceMeter() : layout;
        // The fast kind of chamber can run every test of a data sheet, thermal shock too.
        layout = chamber == null ? layout : layout.withShockChamber(chamber);
        layout = fixture ? layout.withFixture(Duration.ofSeconds(5)) : layout;
        return tcp ? layout.overTcp() : layout;
    }

    /** Whoever waits for the file must not find an earlier simulator's. A real station's is never touched. */
    private static void removeStale(Path file) throws IOException {
        if (Files.exists(file)
                && Source.read(file, YamlFormat.MAX_BYTES)
                        .text()
                        .lines()
                        .noneMatch(line -> line.startsWith("simulator:"))) {
            throw new BadInput(
                    file + " is not a simulator's station file", "Give another folder as --out, or remove the file");
        }
        Files.deleteIfExists(file);
    }

    private static void inject(SimulatedStation station, String fault) {
        if (!fault.matches("[^:]+:[^:]+(:[0-9]{1,9})?")) {
            throw new BadInput(
                    "--fault " + Words.quote(fault) + " does not specify an instrument and a fault type",
                    "Write it as meter:garbled, or meter:garbled:3");
        }
        String[] parts = fault.split(":", -1);
        station.inject(parts[0], LinkFault.named(parts[1]), parts.length == 3 ? Integer.parseInt(parts[2]) : 1);
    }

    /** The ports' links must go with the process, or they would come to name somebody else's terminal. */
    private static void runUntilStopped(SimulatedLine line) {
        Thread cleanUp = new Thread(line::close);
        Runtime.getRuntime().addShutdownHook(cleanUp);
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        }
    }
}
