package io.ninepoint.optics;

import io.ninepoint.input.Words;
import io.ninepoint.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The built-in checks, in the order that results list them. */
public enum Quantity {
    LUMINANCE("cd/m²", 1, 100_000),
    CONTRAST("", 0, 1e9),
    UNIFORMITY("", 3, 100),
    GAMMA("", 2, 10),
    WHITE_X("", 4, 1),
    WHITE_Y("", 4, 1),
    RED_X("", 4, 1),
    RED_Y("", 4, 1),
    GREEN_X("", 4, 1),
    GREEN_Y("", 4, 1),
    BLUE_X("", 4, 1),
    BLUE_Y("", 4, 1),
    NTSC("%", 1, 200),
    CCT("K", 0, 100_000);

    private final String id = Words.kebab(name());
    private final Text label = Text.of("label_" + name().toLowerCase(Locale.ROOT));
    private final String unit;
    private final int decimals;
    private final double ceiling;

    Quantity(String unit, int decimals, double ceiling) {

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

    public Text label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    /** The decimal places worth showing. */
    public int decimals() {
        return decimals;
    }

    /** No panel reaches this, so a limit above it is a typing error. */
    public double ceiling() {
        return ceiling;
    }
}
