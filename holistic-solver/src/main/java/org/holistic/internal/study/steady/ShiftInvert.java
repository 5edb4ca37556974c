package org.holistic.internal.study.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.hipparchus.complex.Complex;
import org.holistic.internal.linear.Vectors;

/**
 * Eigenvalues of J v = lambda M v near a real shift s, from those of T = (s M - J)^-1 M, which are 1/(s - lambda). The
 * infinite eigenvalues of constraints become zeros of T, and are dropped. T is projected by Ruhe's band form of
 * Arnoldi's method, whose several start vectors find the repeated eigenvalues of a ring.
 */
final class ShiftInvert {
    private static final int START_VECTORS = 4;

    /** An eigenvalue of T this far below the largest may be a zero spoiled by rounding. */
    private static final double INFINITE = 1e-7;

    private ShiftInvert() {}

    /**
     * The Ritz values in a space of some dimension, the nearest to the shift first. They are all the eigenvalues if
     * that is the whole space, and none if the matrix is singular or not finite.
     */
    static List<Complex> near(Pencil pencil, double shift, int dimension, long seed) {
        if (!pencil.factor(shift)) {
            return List.of();
        }
        int count = Math.min(dimension, pencil.system().size());
        pencil.spent(4.0 * count * count * pencil.system().size());
        DMatrixRMaj projection = projection(pencil, count, new SplittableRandom(seed));
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(count, false, false);
        // The decomposition is surest of entries near 1, whatever the unit of time.
        CommonOps_DDRM.scale(shift, projection);
        if (MatrixFeatures_DDRM.hasUncountable(projection) || !eigen.decompose(projection)) {
            return List.of();
        }
        List<Complex> inverses = IntStream.range(0, count)
                .mapToObj(k -> new Complex(eigen.getEigenvalue(k).real, eigen.getEigenvalue(k).imaginary))
                .sorted(Comparator.comparingDouble(Complex::norm).reversed())
                .toList();
        return inverses.stream()
                .filter(inverse -> inverse.norm() > INFINITE * inverses.get(0).norm())
                .map(inverse -> Complex.ONE.subtract(inverse.reciprocal()).multiply(shift))
                .toList();
    }

    private static DMatrixRMaj projection(Pencil pencil, int count, SplittableRandom random) {

        List<double[]> basis = new ArrayList<>();
        DMatrixRMaj projection = new DMatrixRMaj(count, count);
        for (int column = 0; column < count; column++) {
            while (basis.size() < Math.min(count, column + START_VECTORS)) {
                double[] fresh = random.doubles(pencil.system().size(), -1, 1).toArray();
                extend(basis, fresh, count);
            }
            double[] parts = extend(basis, pencil.inverse(basis.get(column)), count);
            for (int row = 0; row < count; row++) {
                projection.set(row, column, parts[row]);
            }
        }
        return projection;
    }

    /** A vector's parts along the basis, which gains what is left of it if there is any and there is room. */
    private static double[] extend(List<double[]> basis, double[] vector, int most) {
        double[] parts = new double[most];
        double length = Math.sqrt(Vectors.dot(vector, vector));
        for (int pass = 0; pass < 2; pass++) {
            for (int row = 0; row < basis.size(); row++) {
                double[] unit = basis.get(row);
                double part = Vectors.dot(unit, vector);
                parts[row] += part;
                Vectors.addTo(vector, -part, unit);
            }
        }
        double left = Math.sqrt(Vectors.dot(vector, vector));
        if (basis.size() < most && left > 1e-14 * length) {
            parts[basis.size()] = left;
            basis.add(Arrays.stream(vector).map(value -> value / left).toArray());
        }
        return parts;
    }
}
