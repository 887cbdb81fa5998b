package io.ninepoint.simulator;

import io.ninepoint.simulator.device.Makes;
import io.ninepoint.simulator.world.Seat;
import io.ninepoint.simulator.world.SupplyChannel;
import io.ninepoint.simulator.world.World;
import java.io.IOException;
import java.util.List;

/** Fits a station's slots with supplies, and says how they are wired. */
final class Supplies {
    /** Two units a slot, of the 31 that one line takes. */
    private static final int SLOTS_ON_A_BUS = 15;

    private static final String BACKLIGHT = "-backlight";

    private final Layout layout;

    Supplies(Layout layout) {
        this.layout = layout;
    }

    void addTo(Harness harness, World world, List<Seat> seats) throws IOException {
        String driver = layout.supply();
        if (driver == null) {
            return;
        }
        Makes.Make<List<SupplyChannel>> make = Makes.supply(driver);
        for (int seat = 0; seat < seats.size(); seat++) {
            int place = seat % SLOTS_ON_A_BUS;
            List<SupplyChannel> own = SupplyChannel.wiredTo(world, seats.get(seat));
            if (!areOneARail()) {
                harness.add(nameOf(seat), make, own);
                continue;
            }
            if (!layout.isRack()) {
                // On ports of their own, no time goes on changing the address.
                harness.add(nameOf(seat), make, own.subList(0, 1), "address: 1");
                harness.add(nameOf(seat) + BACKLIGHT, make, own.subList(1, 2), "address: 1");
                continue;
            }
            if (place == 0) {
                List<SupplyChannel> units = seats.stream()
                        .skip(seat)
                        .limit(SLOTS_ON_A_BUS)
                        .flatMap(each ->
                                SupplyChannel.wiredTo(world, each).stream().limit(2))
                        .toList();
                harness.add(nameOf(seat), make, units, "address: 1");
            } else {
                harness.addBeside(nameOf(seat - place), nameOf(seat), make, "address: " + (2 * place + 1));
            }
            harness.addBeside(nameOf(seat), nameOf(seat) + BACKLIGHT, make, "address: " + (2 * place + 2));
        }
    }

    /** Then the station file must give the wiring, even for a single slot. */
    boolean areOneARail() {
        return Makes.GENESYS.equals(layout.supply()) || Makes.IDEAL_GENESYS.equals(layout.supply());
    }

    /** A slot's keys in the station file, each after a comma. */
    String wiringOf(int seat) {
        if (layout.supply() == null) {
            return "";
        }
        String backlight = areOneARail() ? BACKLIGHT + ", channel: 1" : ", channel: 2";
        return ", logic: { supply: " + nameOf(seat) + ", channel: 1 }, backlight: { supply: " + nameOf(seat) + backlight
                + " }";
    }

    private String nameOf(int seat) {
        return layout.isRack() ? "supply-" + (seat + 1) : "supply";
    }
}
