package io.ninepoint.simulator.world;

/** How the meter looks at the panel: degrees away from square on, and through which lens. */
public record Pose(double horizontal, double vertical, Lens lens) {
    static final Pose SQUARE = new Pose(0, 0, Lens.NONE);

    double offAxisDegrees() {
        return Math.toDegrees(Math.acos(Math.cos(Math.toRadians(horizontal)) * Math.cos(Math.toRadians(vertical))));
    }
}
