package io.ninepoint.station;

import io.ninepoint.link.EquipmentFault;
import io.ninepoint.time.Cancelled;
import java.util.function.Supplier;

/** A run's use of the database. Without the database a run cannot continue, so its failure is an equipment fault. */
public final class Stored {
    private Stored() {}

    public static <T> T read(Supplier<T> work) {
        try {
            return work.get();
        } catch (Cancelled cancelled) {
            throw cancelled;
        } catch (RuntimeException e) {
            throw EquipmentFault.notStored(e);
        }
    }

    public static void write(Runnable work) {
        read(() -> {
            work.run();
            return true;
        });
    }
}
