package org.holistic.internal.medium.cell;

/**
 * What long waves see of a composite. The lowest Bloch band of -div(kappa grad u) = lambda C u is capacity * lambda =
 * tensor(q) + dispersion(q) + O(q^6).
 *
 * @param dispersionError an estimate of the largest error of a coefficient of the dispersion
 * @param correctors those of first and second order, on the finest mesh
 */
public record EffectiveMedium(
        UnitCell cell,
        double capacity,
        EffectiveTensor tensor,
        QuarticForm dispersion,
        double dispersionError,
        Correctors correctors) {
    /** The finest mesh has at least four times this many pixels a side. It is a multiple of 2, 3, 4 and 5. */
    private static final int COARSEST = 60;

    /** A picture's pixels are split no further than to this many. */
    private static final int MOST_SPLIT_PIXELS = 600_000;

    public static EffectiveMedium of(UnitCell cell) {
        return of(cell, COARSEST);
    }

    /** Solves the cell on three meshes, of which the coarsest has about so many pixels a side, or more for a picture. */
    public static EffectiveMedium of(UnitCell cell, int coarsest) {
        int columns = multiple(cell.columns(), coarsest);
        int rows = multiple(cell.rows(), coarsest);
        int split = 4;
        while (split > 1 && (long) split * split * columns * rows > MOST_SPLIT_PIXELS) {
            split /= 2;
        }
        Correctors coarse = new Correctors(CellPixels.of(cell, (split * columns + 3) / 4, (split * rows + 3) / 4), 2);
        Correctors middle = new Correctors(CellPixels.of(cell, (split * columns + 1) / 2, (split * rows + 1) / 2), 2);
        Correctors fine = new Correctors(CellPixels.of(cell, split * columns, split * rows), 2);
        EffectiveTensor tensor = EffectiveTensor.of(fine);
        double[] finest = fine.dispersion().coefficients();
        Extrapolation dispersion = new Extrapolation(
                coarse.dispersion().coefficients(), middle.dispersion().coefficients(), finest);
        // A mesh that is coarser than a picture blurs it, and is then good only for an error estimate.
        boolean nested = split == 4;
        return new EffectiveMedium(
                cell,
                fine.pixels().meanCapacity(),
                nested ? tensor.extrapolated(EffectiveTensor.of(middle), EffectiveTensor.of(coarse)) : tensor,
                QuarticForm.of(nested ? dispersion.limit : finest),
                dispersion.change,
                fine);
    }

    /** The smallest multiple of a count that reaches a target. */
    static int multiple(int count, int target) {
        return (target + count - 1) / count * count;
    }

    /** Voigt's upper bound, the arithmetic mean of kappa. */
    public double voigt() {
        return correctors.pixels().arithmeticMean();
    }

    /** Reuss's lower bound, the harmonic mean of kappa. */
    public double reuss() {
        return correctors.pixels().harmonicMean();
    }
}
