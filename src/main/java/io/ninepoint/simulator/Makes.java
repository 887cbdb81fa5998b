package io.ninepoint.simulator;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.panel.PanelModel;
import java.util.List;
import java.util.Map;

/** Every simulated instrument, by its driver's name. A new one needs a device class and a line here. */
final class Makes {
    private Makes() {}

    /** Builds a device on its cable, joined to the part of the station that its role works on. */
    interface Builder<T> {
        Device build(Cable cable, T part, String serial);
    }

    /**
     * One make.
     *
     * @param keys what its entry in a station file needs besides driver and port
     * @param networked it has a network port of its own, and no serial one
     */
    record Make<T>(String driver, int baud, List<String> keys, boolean networked, Builder<T> builder) {
        Make(String driver, int baud, List<String> keys, Builder<T> builder) {
            this(driver, baud, keys, false, builder);
        }
    }

    static Make<Sight> meter(String driver) {
        return find("meter", driver, List.of(
                new Make<Sight>("topcon-sr3", 38_400, List.of("floor: 0.005"), Sr3Device::new)));
    }

    static Make<VideoOutput> generator(String driver, List<PanelModel> models) {
        TimingTable astro = new TimingTable(models, Map.of("3840x2160@60", "2286"), Integer::toString);
        return find("generator", driver, List.of(
                new Make<VideoOutput>("astro-vg", 38_400, List.of("timings: " + astro.yaml()), (cable, output, serial) -> new AstroDevice(cable, output, astro))));
    }

    static Make<Carriage> stage() {
        return new Make<>("grbl", 115_200, List.of(), (cable, carriage, serial) -> new GrblDevice(cable, carriage));
    }

    static Make<List<SupplyChannel>> supply(String driver) {
        return find("supply", driver, List.of(scpi("rigol-dp800", ScpiDevice.Dialect.RIGOL), scpi("scpi-supply", ScpiDevice.Dialect.KEYSIGHT)));
    }

    private static Make<List<SupplyChannel>> scpi(String driver, ScpiDevice.Dialect dialect) {
        return new Make<>(driver, 9600, List.of(), (cable, channels, serial) -> new ScpiDevice(cable, dialect, channels, serial));
    }

    static Make<SimulatedChamber> chamber(String driver) {
        return find("chamber", driver, List.<Make<SimulatedChamber>>of());
    }

    private static <T> Make<T> find(String role, String driver, List<Make<T>> makes) {
        return makes.stream()
                .filter(make -> make.driver().equals(driver))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "there is no simulated " + role + " " + Words.quote(driver),
                        Words.suggest(driver, makes.stream().map(Make::driver).toList())));
    }
}
