package io.ninepoint.instrument;

import io.ninepoint.link.EquipmentFault;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What an instrument's latest calls showed. Everything is absent before its first.
 *
 * @param identity what it last said that it is, even if the station file names another
 * @param roundTrip of the latest answered command
 * @param fault what ended the latest call, if that failed
 */
public record LastKnown(
        @Nullable Identity identity,
        @Nullable Duration roundTrip,
        @Nullable EquipmentFault fault) {}
