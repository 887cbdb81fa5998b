package io.ninepoint.simulator.world;

/** A pixel's drive, each channel from 0 to 1. */
public record Rgb(double red, double green, double blue) {
    public static final Rgb BLACK = new Rgb(0, 0, 0);
    public static final Rgb WHITE = new Rgb(1, 1, 1);

    public static Rgb of(int red, int green, int blue, int bits) {
        double full = (1 << bits) - 1;
        return new Rgb(red / full, green / full, blue / full);
    }

    /** As a link of this depth carries it. */
    public Rgb atDepth(int bits) {
        int full = (1 << bits) - 1;
        return of((int) Math.round(red * full), (int) Math.round(green * full), (int) Math.round(blue * full), bits);
    }

    /** Squeezed into video's limited range, which a bare panel shows as it comes. */
    public Rgb between(double black, double white) {
        double span = white - black;
        return new Rgb(black + red * span, black + green * span, black + blue * span);
    }

    double level() {
        return (red + green + blue) / 3;
    }
}
