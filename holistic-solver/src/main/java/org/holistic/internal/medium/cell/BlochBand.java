package org.holistic.internal.medium.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;
import org.holistic.internal.linear.Vectors;

/**
 * The lowest band of -div(kappa grad u) = lambda C u, for u = exp(i q.x) f(x) with f periodic. The Rayleigh-Ritz method
 * seeks f among the correctors up to degree five. That is exact to degree ten in q, and leaves one small matrix for each q.
 */
public final class BlochBand {
    private static final int DEGREE = 5;
    private static final int PIXELS_A_SIDE = 120;

    /**
     * A wave of the band.
     *
     * @param share the average over the cell of the part of exp(i q.x) that lies in this band
     */
    public record Wave(double eigenvalue, Complex share) {}

    private final CellPixels pixels;
    private final List<double[]> basis = new ArrayList<>();
    private final double[][] stiffness;
    private final double[][][] drift;
    private final double[][][] conducted;
    private final QuadraticForm tensor;
    private final QuadraticForm meshTensor;

    public BlochBand(EffectiveMedium medium) {
        this(medium, PIXELS_A_SIDE);
    }

    /** Works on a mesh of about so many pixels a side. The medium's better tensor corrects the speed of its waves. */
    public BlochBand(EffectiveMedium medium, int side) {
        UnitCell cell = medium.cell();
        pixels = CellPixels.of(
                cell,
                Math.min(2 * side + 16, EffectiveMedium.multiple(cell.columns(), side)),
                Math.min(2 * side + 16, EffectiveMedium.multiple(cell.rows(), side)));
        Correctors correctors = new Correctors(pixels, DEGREE);
        BilinearElements elements = correctors.elements;
        orthonormalise(correctors.all(), elements);
        stiffness = project(elements::stiffness);
        drift = IntStream.range(0, 2)
                .mapToObj(axis -> project(u -> elements.drift(axis, u)))
                .toArray(double[][][]::new);
        conducted = IntStream.range(0, 3)
                .mapToObj(power -> project(u -> correctors.conducted(power, u)))
                .toArray(double[][][]::new);
        tensor = medium.tensor().value().times(1 / medium.capacity());
        meshTensor = correctors.energy().times(1 / pixels.meanCapacity());
    }

    /** Gram-Schmidt, done twice, with the capacity as weight. It drops a field that the earlier ones span. */
    private void orthonormalise(List<double[]> fields, BilinearElements elements) {
        List<double[]> weighted = new ArrayList<>();
        for (double[] field : fields) {
            double[] rest = field.clone();
            double before = Vectors.dot(rest, elements.mass(rest));
            for (int k = 0; k < 2 * basis.size(); k++) {
                int other = k % basis.size();
                Vectors.addTo(rest, -Vectors.dot(rest, weighted.get(other)), basis.get(other));
            }
            double after = Vectors.dot(rest, elements.mass(rest));
            if (after > 1e-16 * before) {
                double[] unit = Arrays.stream(rest)
                        .map(value -> value / Math.sqrt(after))
                        .toArray();
                basis.add(unit);
                weighted.add(elements.mass(unit));
            }
        }
    }

    private double[][] project(UnaryOperator<double[]> operator) {
        double[][] matrix = new double[basis.size()][basis.size()];
        for (int j = 0; j < basis.size(); j++) {
            double[] image = operator.apply(basis.get(j));
            for (int i = 0; i < basis.size(); i++) {
                matrix[i][j] = Vectors.dot(basis.get(i), image);
            }
        }
        return matrix;
    }

    /** The wave with the wavenumbers p along x and q along y, each at most pi over its period. */
    public Wave at(double p, double q) {
        int size = basis.size();
        // The Hermitian matrix R + iS acts on real and imaginary parts as the symmetric (R, -S; S, R).
        DMatrixRMaj matrix = new DMatrixRMaj(2 * size, 2 * size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double real = stiffness[i][j]
                        + p * p * conducted[0][i][j]
                        + p * q * conducted[1][i][j]
                        + q * q * conducted[2][i][j];
                double imaginary = p * drift[0][i][j] + q * drift[1][i][j];
                matrix.set(i, j, real);
                matrix.set(size + i, size + j, real);
                matrix.set(size + i, j, imaginary);
                matrix.set(j, size + i, imaginary);
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(2 * size, true, true);
        if (!eigen.decompose(matrix)) {
            throw new IllegalStateException("no Bloch wave at " + p + ", " + q);
        }
        int lowest = IntStream.range(0, 2 * size)
                .boxed()
                .min(Comparator.comparingDouble(k -> eigen.getEigenvalue(k).real))
                .orElseThrow();
        double[] vector = eigen.getEigenVector(lowest).data;
        // Only the first of the basis has a weighted mean.
        Complex amplitude = new Complex(vector[0], -vector[size]).divide(basis.get(0)[0]);
        return new Wave(
                p == 0 && q == 0 ? 0 : eigen.getEigenvalue(lowest).real * tensor.at(p, q) / meshTensor.at(p, q),
                amplitude.multiply(average(vector, p, q)));
    }

    /** The average of exp(i q.x) f(x) over the cell, where f has these real and then imaginary parts in the basis. */
    private Complex average(double[] vector, double p, double q) {
        double[] real = new double[pixels.size()];
        double[] imaginary = new double[pixels.size()];
        for (int k = 0; k < basis.size(); k++) {
            Vectors.addTo(real, vector[k], basis.get(k));
            Vectors.addTo(imaginary, vector[basis.size() + k], basis.get(k));
        }
        Complex[] alongX = hatAverages(p * pixels.cell.width(), pixels.columns);
        Complex[] alongY = hatAverages(q * pixels.cell.height(), pixels.rows);
        Complex sum = Complex.ZERO;
        for (int j = 0; j < pixels.rows; j++) {
            double re = 0;
            double im = 0;
            for (int i = 0; i < pixels.columns; i++) {
                int node = j * pixels.columns + i;
                re += real[node] * alongX[i].getReal() - imaginary[node] * alongX[i].getImaginary();
                im += real[node] * alongX[i].getImaginary() + imaginary[node] * alongX[i].getReal();
            }
            sum = sum.add(alongY[j].multiply(new Complex(re, im)));
        }
        return sum;
    }

    /** The averages of exp(i phase s) times each periodic hat function over s from 0 to 1, by Simpson's rule. */
    private static Complex[] hatAverages(double phase, int count) {
        Complex[] averages = new Complex[count];
        Arrays.fill(averages, Complex.ZERO);
        DoubleFunction<Complex> wave = node -> ComplexUtils.polar2Complex(1.0 / (6 * count), phase * node / count);
        for (int k = 0; k < count; k++) {
            Complex middle = wave.apply(k + 0.5).multiply(2);
            averages[k] = averages[k].add(wave.apply(k)).add(middle);
            averages[(k + 1) % count] =
                    averages[(k + 1) % count].add(wave.apply(k + 1)).add(middle);
        }
        return averages;
    }
}
