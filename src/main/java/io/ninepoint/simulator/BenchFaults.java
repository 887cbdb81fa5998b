package io.ninepoint.simulator;

import static java.util.Objects.requireNonNull;

import io.ninepoint.input.BadInput;
import io.ninepoint.panel.Position;
import io.ninepoint.simulator.world.BenchFault;
import io.ninepoint.simulator.world.Carriage;
import io.ninepoint.simulator.world.SimulatedSlot;
import io.ninepoint.simulator.world.VideoOutput;
import io.ninepoint.simulator.world.World;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives a station's stage, meter and slots their faults, and takes them away. */
final class BenchFaults {
    private final World world;
    private final Meters meters;
    private final @Nullable Carriage carriage;
    private final Map<SimulatedSlot, VideoOutput> outputs = new HashMap<>();

    BenchFaults(World world, Meters meters, @Nullable Carriage carriage) {
        this.world = world;
        this.meters = meters;
        this.carriage = carriage;
    }

    VideoOutput outputTo(List<SimulatedSlot> slots) {
        VideoOutput output = new VideoOutput(world, slots);
        slots.forEach(slot -> outputs.put(slot, output));
        return output;
    }

    /** @param meter for a fault of a meter: its name, or any other word for all of them */
    void inject(SimulatedSlot slot, String meter, BenchFault fault, double size) {
        fault.requireSize(size);
        if (fault.scope() == BenchFault.Scope.STAGE && carriage == null) {
            throw new BadInput("this station has no stage", "Simulate it with one, or use meter-not-moved");
        }
        world.change(() -> {
            switch (fault) {
                case STALL_X, STALL_Y -> requireNonNull(carriage).stall(fault == BenchFault.STALL_X, true);
                case LOST_STEPS_X -> requireNonNull(carriage).slip(new Position(size, 0));
                case LOST_STEPS_Y -> requireNonNull(carriage).slip(new Position(0, size));
                case HUNG_GENERATOR -> requireNonNull(outputs.get(slot)).hang();
                default -> {
                    if (fault.scope() == BenchFault.Scope.METER) {
                        meters.namedOrAll(meter).forEach(sight -> sight.inject(fault, size));
                    } else {
                        slot.faults().add(fault, size);
                    }
                }
            }
        });
    }

    /** Lost steps last until the stage is homed, and a hang until a timing is loaded. */
    void repair(SimulatedSlot slot, String meter, BenchFault fault) {
        world.change(() -> {
            if (carriage != null && (fault == BenchFault.STALL_X || fault == BenchFault.STALL_Y)) {
                carriage.stall(fault == BenchFault.STALL_X, false);
            }
            meters.namedOrAll(meter).forEach(sight -> sight.repair(fault));
            slot.faults().remove(fault);
        });
    }
}
