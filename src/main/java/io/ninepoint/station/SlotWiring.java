package io.ninepoint.station;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Matches;
import io.ninepoint.panel.Position;
import org.jspecify.annotations.Nullable;

@Doc("One position for a panel.")
public record SlotWiring(
        @Doc("The id on the slot's label.") @Matches String id,

        @Doc("The generator that is connected to it, if the station has several.") @Nullable
        String generator,

        @Doc("The supply channel for the panel's logic.") @Nullable
        Outlet logic,

        @Doc("The supply channel for its backlight.") @Nullable
        Outlet backlight,

        @Doc("The stage position at which the meter sees this slot's centre."
                + " In a rack, the meter cannot reach a slot that has no centre.")
        @Nullable
        Position centre,

        @Nullable EnableWiring enable,

        @Doc("The input that is active while the backlight's status pin (DET) is low.") @Nullable
        Terminal status,

        @Doc("The thermocouple on the panel's surface.") @Nullable
        Terminal surface) {
    public SlotWiring(
            String id,
            @Nullable String generator,
            @Nullable Outlet logic,
            @Nullable Outlet backlight,
            @Nullable Position centre) {
        this(id, generator, logic, backlight, centre, null, null, null);
    }

    public record Outlet(
            @Doc("The supply's name under instruments.") String supply,
            @Between(min = 1, max = 256) @Default("1") int channel,

            @Doc("The supply's current limit, in amps."
                    + " If omitted, it is 110 % of the panel's maximum current, or its inrush current if the"
                    + " supply is known to deliver that.")
            @Between(min = 0.001, max = 1000)
            @Nullable
            Double currentLimit) {
        public Outlet(String supply, int channel) {
            this(supply, channel, null);
        }
    }
}
