package io.ninepoint.demo;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Shipped;
import io.ninepoint.input.Source;
import io.ninepoint.input.YamlFormat;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Panels;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.ModelSource;
import io.ninepoint.simulator.SimulatedLine;
import io.ninepoint.simulator.SimulatedStation;
import io.ninepoint.simulator.device.Makes;
import io.ninepoint.store.Home;
import io.ninepoint.time.SystemClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The demo's simulated instruments, with their station files written into a home for the server to find. */
public final class DemoLine implements AutoCloseable {
    static final List<String> OPTICAL = List.of("optical-1", "optical-2");
    static final String RACK = "rack-1";
    static final String CHAMBER = "chamber-1";
    static final int SLOTS_TO_A_GENERATOR = 6;

    private static final Logger LOG = Logger.getLogger(DemoLine.class);
    private static final String LIMITS = "example-plant.yaml";
    private static final Duration WATCHDOG = Duration.ofSeconds(20);

    /** A 110-inch panel, which the optical stations have room for. */
    private static final PanelModel.Area LARGEST = new PanelModel.Area(2440, 1380);

    private static volatile @Nullable DemoLine running;

    private final SimulatedLine simulated;
    private final Map<Path, SimulatedStation> byFile = new LinkedHashMap<>();

    /** @param speed how many times faster the line's time runs */
    public DemoLine(Home home, double speed) throws IOException {
        refuseRealStations(home);
        Path limits = home.recipes().resolve("limits");
        if (!Files.exists(home.database()) && Shipped.yamlFiles(limits).isEmpty()) {
            Files.copy(Shipped.limits().resolve(LIMITS), limits.resolve(LIMITS));
        }
        simulated = new SimulatedLine(
                new SystemClock(speed),
                Panels.shipped().stream().map(Document::value).toList(),
                home.root().resolve("ports"));
        for (Layout layout : layouts()) {
            SimulatedStation station = layout.isRack() ? simulated.add(layout) : simulated.add(layout, LARGEST);
            Path file = home.stations().resolve(layout.id() + ".yaml");
            Files.writeString(file, withCalibration(station.stationYaml()) + titleOf(layout.id()));
            byFile.put(file, station);
        }
        running = this;
    }

    /** It is made before the server starts, and only by the demo. */
    static Optional<DemoLine> running() {
        return Optional.ofNullable(running);
    }

    void findModelsWith(ModelSource source) {
        simulated.findModelsWith(source);
    }

    /** Programs the generators, and adds the timings to the station files. Whatever else a user has changed in those stays. */
    synchronized void addTimingsOf(List<PanelModel> models) {
        byFile.forEach((file, station) -> {
            String before = station.addTimingsOf(List.of());
            String after = station.addTimingsOf(models);
            try {
                if (!after.equals(before) && Files.exists(file)) {
                    // The server must never read half of the file.
                    Path next = file.resolveSibling("." + file.getFileName());
                    Files.writeString(next, Files.readString(file).replace(before, after));
                    Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
                }
            } catch (IOException e) {
                LOG.warnf("The new timings could not be added to %s: %s", file, e);
            }
        });
    }

    /** From an id such as rack-1: the kind of station, and its number. */
    private static String titleOf(String id) {
        String[] parts = id.split("-", -1);
        String title =
                switch (parts[0]) {
                    case "optical" -> "{ en: Optical station #, zh-Hans: 光学工站 #, zh-Hant: 光學工作站 #, ko: 광학 스테이션 # }";
                    case "rack" -> "{ en: Burn-in rack #, zh-Hans: 老化架 #, zh-Hant: 老化架 #, ko: 에이징 랙 # }";
                    case "chamber" -> "{ en: Chamber #, zh-Hans: 温湿度箱 #, zh-Hant: 恆溫恆濕箱 #, ko: 항온항습 챔버 # }";
                    default -> "{ en: Shock chamber #, zh-Hans: 冷热冲击箱 #, zh-Hant: 冷熱衝擊箱 #, ko: 열충격 챔버 # }";
                };
        return "title: " + title.replace("#", parts[1]) + "\n";
    }

    private static String withCalibration(String stationYaml) {
        return stationYaml.replace(
                "  meter:\n",
                "  meter:\n    calibration-due: "
                        + LocalDate.now(ZoneId.systemDefault()).plusMonths(6) + "\n");
    }

    private static List<Layout> layouts() {
        Stream<Layout> powered = Stream.concat(
                        OPTICAL.stream().map(Layout::optical),
                        Stream.of(
                                Layout.nineProbes("optical-4").withReferenceMeter(),
                                Layout.rack(RACK, 24)
                                        .withSlotsPerGenerator(SLOTS_TO_A_GENERATOR)
                                        .withMeter("minolta-ca410")
                                        .withStage(true)
                                        .withFixture(WATCHDOG),
                                Layout.rack(CHAMBER, 8).withChamber("espec").withFixture(WATCHDOG),
                                Layout.rack("shock-1", 4).withShockChamber("watlow-f4t")))
                .map(layout -> layout.withSupply(Makes.GENESYS));
        // The others refuse a model that checks flicker, or whose file gives no power.
        Layout forAnyModel =
                Layout.optical("optical-3").withMeter("minolta-ca410").withSupply(null);
        return Stream.concat(powered, Stream.of(forAnyModel)).toList();
    }

    /** The demo lets anyone at this machine in without a password, and overwrites station files. */
    private static void refuseRealStations(Home home) {
        for (Path file : Shipped.yamlFiles(home.stations())) {
            String text = Source.read(file, YamlFormat.MAX_BYTES).text();
            if (!text.isEmpty() && text.lines().noneMatch(line -> line.startsWith("simulator:"))) {
                throw new BadInput(
                        file.toString(),
                        0,
                        "this data directory has a station with real instruments",
                        "Use a separate data directory for the demo");
            }
        }
    }

    @Override
    public void close() {
        running = null;
        simulated.close();
    }
}
