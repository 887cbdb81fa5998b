package io.ninepoint.simulator;

import io.ninepoint.simulator.device.Makes;
import io.ninepoint.simulator.world.SimulatedSlot;
import io.ninepoint.simulator.world.SupplyChannel;
import io.ninepoint.simulator.world.World;
import java.io.IOException;
import java.util.List;

/** Fits a station's slots with supplies, and says how they are wired. */
final class Supplies {
    /** Two units a slot, of the 31 that one line takes. */
    private static final int SLOTS_PER_BUS = 15;

    private static final String BACKLIGHT = "-backlight";

    private final Layout layout;

    Supplies(Layout layout) {
        this.layout = layout;
    }

    void addTo(InstrumentPorts ports, World world, List<SimulatedSlot> slots) throws IOException {
        String driver = layout.supply();
        if (driver == null) {
            return;
        }
        Makes.Make<List<SupplyChannel>> make = Makes.supply(driver);
        for (int slot = 0; slot < slots.size(); slot++) {
            int place = slot % SLOTS_PER_BUS;
            List<SupplyChannel> own = SupplyChannel.wiredTo(world, slots.get(slot));
            if (!areOnePerRail()) {
                ports.add(nameOf(slot), make, own);
                continue;
            }
            if (!layout.isRack()) {
                // On ports of their own, no time goes on changing the address.
                ports.add(nameOf(slot), make, own.subList(0, 1), "address: 1");
                ports.add(nameOf(slot) + BACKLIGHT, make, own.subList(1, 2), "address: 1");
                continue;
            }
            if (place == 0) {
                List<SupplyChannel> units = slots.stream()
                        .skip(slot)
                        .limit(SLOTS_PER_BUS)
                        .flatMap(each ->
                                SupplyChannel.wiredTo(world, each).stream().limit(2))
                        .toList();
                ports.add(nameOf(slot), make, units, "address: 1");
            } else {
                ports.addBeside(nameOf(slot - place), nameOf(slot), make, "address: " + (2 * place + 1));
            }
            ports.addBeside(nameOf(slot), nameOf(slot) + BACKLIGHT, make, "address: " + (2 * place + 2));
        }
    }

    /** Then the station file must give the wiring, even for a single slot. */
    boolean areOnePerRail() {
        return Makes.GENESYS.equals(layout.supply()) || Makes.IDEAL_GENESYS.equals(layout.supply());
    }

    /** A slot's keys in the station file, each after a comma. */
    String wiringOf(int slot) {
        if (layout.supply() == null) {
            return "";
        }
        String backlight = areOnePerRail() ? BACKLIGHT + ", channel: 1" : ", channel: 2";
        return ", logic: { supply: " + nameOf(slot) + ", channel: 1 }, backlight: { supply: " + nameOf(slot) + backlight
                + " }";
    }

    private String nameOf(int slot) {
        return layout.isRack() ? "supply-" + (slot + 1) : "supply";
    }
}
