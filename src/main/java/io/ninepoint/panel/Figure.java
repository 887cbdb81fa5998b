package io.ninepoint.panel;

import java.util.Arrays;
import java.util.Optional;

/** A row of a data sheet that takes more than a meter facing a full field. Its limit stands beside the optical ones. */
public enum Figure {
    RESPONSE_TIME("response-time", "Response time", "ms", 1000),
    /** One limit for each of the four sides. */
    VIEWING_ANGLE("viewing-angle", "Viewing angle", "°", 90),
    STEREO_LUMINANCE("3d-luminance", "3D luminance", "cd/m²", 100_000),
    STEREO_CROSSTALK("3d-crosstalk", "3D crosstalk", "%", 100),
    STEREO_ANGLE("3d-viewing-angle", "3D viewing angle", "°", 180);

    private final String id;
    private final String label;
    private final String unit;
    private final double ceiling;

    Figure(String id, String label, String unit, double ceiling) {
        this.id = id;
        this.label = label;
        this.unit = unit;
        this.ceiling = ceiling;
    }

    public static Optional<Figure> byId(String id) {
        return Arrays.stream(values()).filter(figure -> figure.id.equals(id)).findFirst();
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

    double ceiling() {
        return ceiling;
    }
}
