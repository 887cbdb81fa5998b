package io.ninepoint.optics;

import io.ninepoint.input.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What can be worked out from a panel's light, in the order that results list it. */
public enum Quantity {
    LUMINANCE("Luminance", "cd/m²", 1, 100_000),
    CONTRAST("Contrast", "", 0, 1e9),
    UNIFORMITY("Uniformity", "", 3, 100),
    GAMMA("Gamma", "", 2, 10),
    WHITE_X("White x", "", 4, 1),
    WHITE_Y("White y", "", 4, 1),
    RED_X("Red x", "", 4, 1),
    RED_Y("Red y", "", 4, 1),
    GREEN_X("Green x", "", 4, 1),
    GREEN_Y("Green y", "", 4, 1),
    BLUE_X("Blue x", "", 4, 1),
    BLUE_Y("Blue y", "", 4, 1),
    NTSC("NTSC area", "%", 1, 200),
    CCT("Colour temperature", "K", 0, 100_000);

    private final String id = Words.kebab(name());
    private final String label;
    private final String unit;
    private final int decimals;
    private final double ceiling;

    Quantity(String label, String unit, int decimals, double ceiling) {
        this.label = label;
        this.unit = unit;
        this.decimals = decimals;
        this.ceiling = ceiling;
    }

    public static List<String> ids() {
        return Arrays.stream(values()).map(Quantity::id).toList();
    }

    public static Optional<Quantity> byId(String id) {
        return Arrays.stream(values())
                .filter(quantity -> quantity.id.equals(id))
                .findFirst();
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    /** The decimal places worth showing. */
    public int decimals() {
        return decimals;
    }

    /** No panel reaches this, so a limit above it is a slip of the pen. */
    public double ceiling() {
        return ceiling;
    }
}
