package org.holistic.internal.scheme.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.holistic.InputException;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;

/**
 * The waves of a first-order system q_t = A q_x + ... that enter by a wall, with A frozen on the initial data there.
 *
 * @param compliance the inverse of the matrix of an energy that the system keeps, in which all waves count alike
 * @param speeds how fast each enters
 * @param shapes the right eigenvector of each
 * @param measures the left eigenvector of each, which takes its share out of a state
 */
record Characteristics(
        RealMatrix matrix,
        RealMatrix compliance,
        List<Double> speeds,
        List<RealVector> shapes,
        List<RealVector> measures) {
    /** A wave this much slower than the fastest stands still. */
    private static final double STILL = 1e-7;

    private static final int BALANCING_SWEEPS = 4;

    static Characteristics of(List<Equation> equations, WallSite site) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(equations.stream()
                .map(row -> slopes(row.rateOverCapacity(), equations, 1, site).toArray())
                .toArray(double[][]::new));
        Characteristics waves = new Characteristics(
                matrix,
                matrix.createMatrix(equations.size(), equations.size()),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
        if (matrix.getFrobeniusNorm() == 0) {
            return waves;
        }
        RealMatrix units = balancing(matrix);
        RealMatrix perUnit = MatrixUtils.inverse(units, 0);
        RealMatrix balanced = perUnit.multiply(matrix).multiply(units);
        double size = balanced.getFrobeniusNorm();
        try {
            EigenDecompositionNonSymmetric eigen =
                    new EigenDecompositionNonSymmetric(balanced.scalarMultiply(1 / size));
            RealMatrix right = units.multiply(eigen.getV());
            RealMatrix left = new SingularValueDecomposition(eigen.getV())
                    .getSolver()
                    .getInverse()
                    .multiply(perUnit);
            double fastest = Arrays.stream(eigen.getEigenvalues())
                    .mapToDouble(Complex::norm)
                    .max()
                    .orElseThrow();
            for (int k = 0; k < equations.size(); k++) {
                RealVector shape = units.operate(eigen.getV().getColumnVector(k).unitVector());
                waves.compliance.setSubMatrix(
                        waves.compliance.add(shape.outerProduct(shape)).getData(), 0, 0);
                Complex value = eigen.getEigenvalue(k);
                if (Math.abs(value.getImaginary()) > 1e-6 * fastest) {
                    throw notHyperbolic(site);
                } else if (-value.getReal() * site.side().inward() > STILL * fastest) {
                    waves.speeds.add(Math.abs(value.getReal()) * size);
                    waves.shapes.add(right.getColumnVector(k));
                    waves.measures.add(left.getRowVector(k));
                }
            }
        } catch (MathRuntimeException noEigenvalues) {
            throw notHyperbolic(site);
        }
        return waves;
    }

    /** A unit for each field in which the rows and columns are alike in size (Osborne, 1960), so that round-off can be told from coupling. */
    private static RealMatrix balancing(RealMatrix matrix) {
        double[] units = new double[matrix.getRowDimension()];
        Arrays.fill(units, 1);
        for (int step = 0; step < BALANCING_SWEEPS * units.length; step++) {
            int own = step % units.length;
            double row = 0;
            double column = 0;
            for (int other = 0; other < units.length; other++) {
                if (other != own) {
                    row += Math.abs(matrix.getEntry(own, other)) * units[other];
                    column += Math.abs(matrix.getEntry(other, own)) / units[other];
                }
            }
            if (row > 0 && column > 0) {
                units[own] = Math.sqrt(row / column);
            }
        }
        return MatrixUtils.createRealDiagonalMatrix(units);
    }

    private static InputException notHyperbolic(WallSite site) {
        return new InputException(
                "domain." + site.side().spelling()
                        + ": on the initial data here, the first-order equations have no real wave speeds, so it is not known what enters");
    }

    /** The slope of an expression in one x-derivative of each field, on the initial data. */
    static RealVector slopes(Polynomial expression, List<Equation> equations, int order, WallSite site) {
        return new ArrayRealVector(equations.stream()
                .map(equation -> site.value(Calculus.derivative(expression, equation.jet(order))))
                .mapToDouble(slope -> {
                    if (!Double.isFinite(slope.norm()) || Math.abs(slope.getImaginary()) > 1e-12 * slope.norm()) {
                        throw notHyperbolic(site);
                    }
                    return slope.getReal();
                })
                .toArray());
    }

    int entering() {
        return speeds.size();
    }
}
