package io.ninepoint.instrument;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The settings of a meter. */
public interface MeterSettings extends DriverSettings {
    MeterOptions options();

    @Override
    default Class<Meter> role() {
        return Meter.class;
    }

    @Override
    default @Nullable LocalDate calibrationDue() {
        return options().calibrationDue();
    }

    @Override
    default boolean blocksWhenOverdue() {
        return options().overdue() == MeterOptions.Overdue.BLOCK;
    }
}
