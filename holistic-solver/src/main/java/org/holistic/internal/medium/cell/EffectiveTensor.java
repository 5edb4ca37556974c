package org.holistic.internal.medium.cell;

/**
 * The effective conductivity of a cell. Bilinear elements bound that of the pixels from above, and the same for the
 * flux's stream function bound it from below. The two err by nearly the same factor, so their geometric mean is far
 * closer than either.
 *
 * @param error an estimate of the largest error of an entry
 */
public record EffectiveTensor(QuadraticForm value, double error, QuadraticForm lower, QuadraticForm upper) {
    /** What the iterations may leave, as a share of the trace. */
    private static final double SOLVER_ERROR = 1e-8;

    /** The tensor of some pixels, with the error that the bounds guarantee. */
    public static EffectiveTensor of(CellPixels pixels) {
        return of(new Correctors(pixels, 1));
    }

    static EffectiveTensor of(Correctors correctors) {
        QuadraticForm upper = correctors.energy();
        QuadraticForm lower =
                new Correctors(correctors.pixels().dual(), 1).energy().dual();
        QuadraticForm mean = upper.geometricMean(lower);
        double error = Math.max(upper.xx() - mean.xx(), upper.yy() - mean.yy());
        return new EffectiveTensor(mean, Math.max(error, SOLVER_ERROR * (mean.xx() + mean.yy())), lower, upper);
    }

    /** Improves on this tensor with those of meshes that are two and four times as coarse. */
    EffectiveTensor extrapolated(EffectiveTensor middle, EffectiveTensor coarse) {
        Extrapolation series = new Extrapolation(coarse.value.entries(), middle.value.entries(), value.entries());
        // Erratic changes say less than the bounds, unless they are far smaller.
        double erratic = Math.min(Math.max(series.change, error), 10 * (series.change + series.earlierChange));
        return new EffectiveTensor(
                new QuadraticForm(series.limit[0], series.limit[1], series.limit[2]),
                Math.max(series.steady ? series.change : erratic, SOLVER_ERROR * (value.xx() + value.yy())),
                lower,
                upper);
    }
}
