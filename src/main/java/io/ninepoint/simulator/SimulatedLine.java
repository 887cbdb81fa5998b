package io.ninepoint.simulator;

import io.ninepoint.input.BadInput;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.simulator.world.PanelInventory;
import io.ninepoint.simulator.world.World;
import io.ninepoint.time.Clock;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Simulated stations that share one clock and one inventory of panels. */
public final class SimulatedLine implements AutoCloseable {
    private final World world;
    private final PanelInventory inventory;
    private final Path portFolder;
    private final List<SimulatedStation> stations = new ArrayList<>();
    private volatile ModelSource source = (model, serial) -> Optional.empty();

    /** Its pseudo-terminals get their names, which stay the same from one start to the next, in {@code portFolder}. */
    public SimulatedLine(Clock clock, List<PanelModel> models, Path portFolder) {
        world = new World(clock);
        inventory = new PanelInventory(world, models);
        this.portFolder = portFolder.toAbsolutePath().normalize();
    }

    /** Returns once all of its instruments listen. */
    public SimulatedStation add(Layout layout) {
        return add(layout, new PanelModel.Area(1, 1));
    }

    /** As {@link #add(Layout)}, with room in each slot for a model of this size that the line does not know yet. */
    public synchronized SimulatedStation add(Layout layout, PanelModel.Area largest) {
        if (stations.stream().anyMatch(station -> station.id().equals(layout.id()))) {
            throw new BadInput("the line already has a station " + layout.id(), "Give each station its own id");
        }
        try {
            SimulatedStation station = new SimulatedStation(
                    layout, world, inventory, (model, serial) -> source.find(model, serial), largest, portFolder);
            try {
                station.start();
            } catch (IOException | RuntimeException e) {
                station.close();
                throw e;
            }
            stations.add(station);
            return station;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void findModelsWith(ModelSource later) {
        source = later;
    }

    @Override
    public synchronized void close() {
        stations.forEach(SimulatedStation::close);
        stations.clear();
    }
}
