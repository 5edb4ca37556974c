package org.holistic.internal.medium.cell;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.holistic.internal.linear.Vectors;

/**
 * A well-posed equation with a composite's effective tensor K and dispersive tensor D. The series K(q) + D(q) turns
 * negative for short waves, so part of D moves into the mass:
 *
 * <pre>capacity (1 + b p^2)(1 + b q^2) lambda = K(p, q) + Q(p, q),   Q = D + b (p^2 + q^2) K.</pre>
 *
 * That agrees with the series to degree four. The smoothing b is the least for which Q is nowhere negative, and Q is
 * then a sum of squares, so every Galerkin scheme for it is stable. A product along the axes,
 * in place of a Laplacian, keeps the mass matrix a tensor product.
 *
 * @param bending the positive semi-definite S with Q = h.S h for h = (p^2, p q, q^2)
 */
public record DispersiveClosure(double capacity, QuadraticForm tensor, double smoothing, List<List<Double>> bending) {
    private static final int DIRECTIONS = 1440;

    /** Entries below this share of the largest are the noise of a symmetric cell's solution, and would only cost work. */
    private static final double NEGLIGIBLE = 1e-5;

    /** The effective tensor with no higher terms. */
    public static DispersiveClosure leading(EffectiveMedium medium) {
        QuadraticForm k = medium.tensor().value();
        double cross = Math.abs(k.xy()) < NEGLIGIBLE * Math.sqrt(k.xx() * k.yy()) ? 0 : k.xy();
        return new DispersiveClosure(
                medium.capacity(),
                new QuadraticForm(k.xx(), cross, k.yy()),
                0,
                Collections.nCopies(3, List.of(0.0, 0.0, 0.0)));
    }

    public static DispersiveClosure of(EffectiveMedium medium) {
        return of(medium.capacity(), leading(medium).tensor, medium.dispersion());
    }

    static DispersiveClosure of(double capacity, QuadraticForm k, QuarticForm d) {
        double b = IntStream.range(0, DIRECTIONS)
                .mapToDouble(step -> Math.PI * step / DIRECTIONS)
                .map(angle -> -d.at(Math.cos(angle), Math.sin(angle)) / k.at(Math.cos(angle), Math.sin(angle)))
                .reduce(0, Math::max);
        double[] q = d.coefficients();
        Vectors.addTo(q, b, new double[] {k.xx(), 2 * k.xy(), k.xx() + k.yy(), 2 * k.xy(), k.yy()});
        double size = Arrays.stream(q).map(Math::abs).max().orElseThrow();
        Arrays.setAll(q, power -> power % 2 == 1 && Math.abs(q[power]) < 10 * NEGLIGIBLE * size ? 0 : q[power]);
        return new DispersiveClosure(capacity, k, b, squares(q, size));
    }

    /**
     * As p^2 q^2 is both h_0 h_2 and h_1^2, one entry of S is free. The least eigenvalue is concave in it, and its maximum
     * is not negative if Q is not (Hilbert, 1888). A shift makes up for the directions that were not tried.
     */
    private static List<List<Double>> squares(double[] q, double size) {
        DoubleFunction<double[][]> matrix = free ->
                new double[][] {{q[0], q[1] / 2, free}, {q[1] / 2, q[2] - 2 * free, q[3] / 2}, {free, q[3] / 2, q[4]}};
        double low = -size;
        double high = size;
        for (int step = 0; step < 60; step++) {
            double third = (high - low) / 3;
            if (leastEigenvalue(matrix.apply(low + third)) < leastEigenvalue(matrix.apply(high - third))) {
                low += third;
            } else {
                high -= third;
            }
        }
        double[][] best = matrix.apply(Math.abs(low) < NEGLIGIBLE * size ? 0 : low);
        double shift = Math.max(0, -leastEigenvalue(best));
        IntStream.range(0, 3).forEach(k -> best[k][k] += shift);
        return Arrays.stream(best)
                .map(row -> Arrays.stream(row).boxed().toList())
                .toList();
    }

    static double leastEigenvalue(double[][] symmetric) {
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(3, false, true);
        if (!eigen.decompose(new DMatrixRMaj(symmetric))) {
            throw new IllegalStateException("no eigenvalues of " + Arrays.deepToString(symmetric));
        }
        return IntStream.range(0, 3)
                .mapToDouble(k -> eigen.getEigenvalue(k).real)
                .min()
                .orElseThrow();
    }

    /** The eigenvalue of a wave in a scheme, given what that makes of each power of the two wavenumbers. */
    public double eigenvalue(IntToDoubleFunction p, IntToDoubleFunction q) {
        double sum = tensor.xx() * p.applyAsDouble(2) * q.applyAsDouble(0)
                + 2 * tensor.xy() * p.applyAsDouble(1) * q.applyAsDouble(1)
                + tensor.yy() * p.applyAsDouble(0) * q.applyAsDouble(2);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                sum += bending.get(i).get(j) * p.applyAsDouble(4 - i - j) * q.applyAsDouble(i + j);
            }
        }
        return sum
                / capacity
                / (p.applyAsDouble(0) + smoothing * p.applyAsDouble(2))
                / (q.applyAsDouble(0) + smoothing * q.applyAsDouble(2));
    }
}
