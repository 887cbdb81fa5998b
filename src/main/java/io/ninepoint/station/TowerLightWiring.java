package io.ninepoint.station;

import io.ninepoint.input.Doc;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Doc("The outputs of a tower light. Each one is optional.")
public record TowerLightWiring(
        @Nullable Terminal running,
        @Nullable Terminal pass,
        @Nullable Terminal fail,

        @Doc("A run waits for an operator, was interrupted or gave no verdict, or a slot is blocked.") @Nullable
        Terminal attention) {
    Map<Lamp, Terminal> lamps() {
        Map<Lamp, Terminal> lamps = new EnumMap<>(Lamp.class);
        for (Lamp lamp : Lamp.values()) {
            Terminal terminal =
                    switch (lamp) {
                        case RUNNING -> running;
                        case PASS -> pass;
                        case FAIL -> fail;
                        case ATTENTION -> attention;
                    };
            if (terminal != null) {
                lamps.put(lamp, terminal);
            }
        }
        return lamps;
    }
}
