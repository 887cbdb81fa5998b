package io.ninepoint.optics;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A meter's correction: three rows of three numbers, which turn its XYZ into a reference meter's. */
public record ColourMatrix(List<List<Double>> rows) {
    /** Twice the area of the primaries' triangle in x and y. No colour display comes near it. */
    private static final double LEAST_DETERMINANT = 0.01;

    public ColourMatrix {
        if (!isWellFormed(rows)) {
            throw new IllegalArgumentException("not a 3 by 3 matrix: " + rows);
        }
    }

    public static boolean isWellFormed(List<List<Double>> rows) {
        return rows.size() == 3
                && rows.stream().allMatch(row -> row.size() == 3 && row.stream().allMatch(Double::isFinite));
    }

    /** What one meter reads of a display's full fields. Only white's luminance matters. */
    public record FourColours(
            double whiteLv, Chromaticity white, Chromaticity red, Chromaticity green, Chromaticity blue) {

        /** The primaries as columns, scaled to add up to white. Absent unless white lies inside their triangle. */
        private Optional<double[][]> primaries() {
            double[][] columns = transposed(new double[][] {xyz(red), xyz(green), xyz(blue)});
            if (!(whiteLv > 0) || Math.abs(determinant(columns)) < LEAST_DETERMINANT) {
                return Optional.empty();
            }
            double[] shares = times(inverse(columns), xyz(white));
            for (double[] row : columns) {
                Arrays.setAll(row, i -> row[i] * shares[i] * whiteLv / white.y());
            }
            return Arrays.stream(shares).allMatch(share -> share > 0) ? Optional.of(columns) : Optional.empty();
        }
    }

    /**
     * By the four-colour method of Ohno and Hardis, scaled so that white has the reference's luminance. Absent if either
     * meter's colours cannot be those of a display.
     */
    public static Optional<ColourMatrix> fourColour(FourColours reference, FourColours meter) {
        return reference
                .primaries()
                .flatMap(wanted -> meter.primaries().map(seen -> {
                    double[][] byColumns = transposed(inverse(seen));
                    return new ColourMatrix(Arrays.stream(wanted)
                            .map(row ->
                                    Arrays.stream(times(byColumns, row)).boxed().toList())
                            .toList());
                }));
    }

    /** The largest difference of any element from that of no correction. */
    public double size() {
        return IntStream.range(0, 9)
                .mapToDouble(i -> Math.abs(rows.get(i / 3).get(i % 3) - (i / 3 == i % 3 ? 1 : 0)))
                .max()
                .orElseThrow();
    }

    /** The result keeps the raw reading. Light that is too dim to have a colour is taken to be neutral. */
    public Light correct(Light raw) {
        Chromaticity colour = requireNonNullElse(raw.colour(), new Chromaticity(1.0 / 3, 1.0 / 3));
        double[][] matrix = rows.stream()
                .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new);
        // A deep red has almost no Z, which a correction may take below zero.
        double[] xyz = Arrays.stream(times(matrix, xyz(colour)))
                .map(part -> Math.max(0, part))
                .toArray();
        double sum = xyz[0] + xyz[1] + xyz[2];
        boolean hasColour = raw.colour() != null && Chromaticity.isPossible(xyz[0] / sum, xyz[1] / sum);
        return new Light(
                raw.lv() * xyz[1] / colour.y(),
                hasColour ? new Chromaticity(xyz[0] / sum, xyz[1] / sum) : null,
                raw.flicker(),
                raw);
    }

    private static double[] xyz(Chromaticity colour) {
        return new double[] {colour.x(), colour.y(), 1 - colour.x() - colour.y()};
    }

    private static double[] times(double[][] matrix, double[] vector) {
        return Arrays.stream(matrix)
                .mapToDouble(row -> row[0] * vector[0] + row[1] * vector[1] + row[2] * vector[2])
                .toArray();
    }

    private static double[][] transposed(double[][] matrix) {
        return IntStream.range(0, 3)
                .mapToObj(i -> new double[] {matrix[0][i], matrix[1][i], matrix[2][i]})
                .toArray(double[][]::new);
    }

    private static double determinant(double[][] matrix) {
        return times(matrix, cross(matrix[1], matrix[2]))[0];
    }

    private static double[][] inverse(double[][] matrix) {
        double determinant = determinant(matrix);
        return transposed(IntStream.range(0, 3)
                .mapToObj(i -> Arrays.stream(cross(matrix[(i + 1) % 3], matrix[(i + 2) % 3]))
                        .map(part -> part / determinant)
                        .toArray())
                .toArray(double[][]::new));
    }

    private static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }
}
