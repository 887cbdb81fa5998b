package io.ninepoint.instrument.contract;

import io.ninepoint.input.Source;
import io.ninepoint.instrument.Generator;
import io.ninepoint.instrument.Instrument;
import io.ninepoint.instrument.InstrumentSettings;
import io.ninepoint.instrument.Lab;
import io.ninepoint.instrument.Meter;
import io.ninepoint.instrument.Picture;
import io.ninepoint.optics.Light;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Panels;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.SimulatedLine;
import io.ninepoint.simulator.SimulatedStation;
import io.ninepoint.station.StationFile;
import io.ninepoint.time.VirtualClock;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A simulated station with a warm panel in it, and the real drivers on its ports. */
final class Rig implements AutoCloseable {
    static final PanelModel MODEL = Panels.find("P650QVN05.0").value();

    final Lab lab = new Lab();
    final VirtualClock clock = new VirtualClock();
    final SimulatedStation truth;
    private final Map<String, InstrumentSettings> settings;
    private final Map<String, Instrument> instruments = new HashMap<>();

    Rig(Layout layout, Path folder) {
        truth = lab.keep(new SimulatedLine(clock, List.of(MODEL), folder))
                .add(layout.withTimeout(Duration.ofMillis(500)));
        truth.load("1", MODEL, "GOOD-1");
        settings = StationFile.FORMAT
                .read(new Source("station.yaml", truth.stationYaml()))
                .value()
                .instruments();
    }

    InstrumentSettings settings(String name) {
        return settings.get(name);
    }

    @SuppressWarnings("unchecked")
    <T extends Instrument> T get(String name) {
        return (T) instruments.computeIfAbsent(name, key -> lab.create(settings(key), clock));
    }

    void startSignal() {
        this.<Generator>get("generator").startSignal(MODEL.timing(), () -> {});
        clock.sleep(Duration.ofHours(1));
    }

    void show(Picture picture) {
        Generator generator = get("generator");
        generator.show(picture);
        clock.sleep(generator.settleTime());
    }

    void showGrey(int code) {
        show(new Picture(code, code, code, 10, Picture.Area.FULL));
    }

    Light measure() {
        return this.<Meter>get("meter").measure();
    }

    @Override
    public void close() throws Exception {
        lab.close();
    }
}
