package io.ninepoint.panel;

/** A video timing, written "3840x2160@60". */
public record Timing(int width, int height, int hertz) {
    public static final String SYNTAX = "^[1-9][0-9]{1,4}x[1-9][0-9]{1,4}@[1-9][0-9]{0,2}$";
    public static final String REMEDY = "Write width x height @ rate without spaces, such as 3840x2160@60";

    public static Timing parse(String text) {
        String[] parts = text.split("[x@]");
        return new Timing(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), Integer.parseInt(parts[2]));
    }

    @Override
    public String toString() {
        return width + "x" + height + "@" + hertz;
    }
}
