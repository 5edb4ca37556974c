package org.holistic.internal.scheme.galerkin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.holistic.InputException;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;

/**
 * The waves of a first-order system q_t = A q_x + ... that enter by a wall, with A frozen on the initial data there. They
 * are found as a subspace, since waves of one speed may lack eigenvectors.
 *
 * @param compliance the inverse of the matrix of an energy that the system keeps, in which all waves count alike
 * @param shapes a basis of the entering waves
 * @param inflows for each of those, the flux with which it enters: a wave's shape times its speed
 * @param measures for each, the row that takes its share out of a state
 */
record Characteristics(
        RealMatrix matrix,
        RealMatrix compliance,
        List<RealVector> shapes,
        List<RealVector> inflows,
        List<RealVector> measures) {

    /** A wave this much slower than the fastest stands still. */
    private static final double STILL = 1e-7;

    /** Round-off moves a speed that k waves share by its k-th root, and may make it complex. */
    private static final double NEARLY_REAL = 2e-4;

    /** Gives an energy to the directions that no eigenvector has. */
    private static final double LEAST_COMPLIANCE = 1e-9;

    private static final int BALANCING_SWEEPS = 4;
    private static final int SIGN_STEPS = 60;

    static Characteristics of(List<Equation> equations, WallSite site) {
        int count = equations.size();
        RealMatrix matrix = MatrixUtils.createRealMatrix(equations.stream()
                .map(row -> slopes(row.rateOverCapacity(), equations, 1, site).toArray())
                .toArray(double[][]::new));
        if (matrix.getFrobeniusNorm() == 0) {
            return new Characteristics(matrix, matrix, List.of(), List.of(), List.of());
        }
        RealMatrix units = balancing(matrix);
        RealMatrix perUnit = MatrixUtils.inverse(units, 0);
        RealMatrix balanced = perUnit.multiply(matrix).multiply(units);
        // Its eigenvalues are the waves' speeds into the domain, in units of its size.
        RealMatrix inward = balanced.scalarMultiply(-site.side().inward() / balanced.getFrobeniusNorm());
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(count);
        try {
            EigenDecompositionNonSymmetric eigen = new EigenDecompositionNonSymmetric(inward);
            double fastest = Arrays.stream(eigen.getEigenvalues())
                    .mapToDouble(Complex::norm)
                    .reduce(0, Math::max);
            RealMatrix compliance = identity.scalarMultiply(LEAST_COMPLIANCE);
            for (int k = 0; k < count; k++) {
                RealVector shape = eigen.getV().getColumnVector(k).unitVector();
                compliance = compliance.add(shape.outerProduct(shape));
                if (Math.abs(eigen.getEigenvalue(k).getImaginary()) > NEARLY_REAL * fastest) {
                    throw notHyperbolic(site);
                }
            }
            RealMatrix sign = sign(inward.subtract(identity.scalarMultiply(STILL * Math.max(fastest, STILL))));
            RealMatrix projector = sign.add(identity).scalarMultiply(0.5);
            RealMatrix range = new SingularValueDecomposition(projector).getU();
            List<RealVector> basis = IntStream.range(0, (int) Math.rint(projector.getTrace()))
                    .mapToObj(range::getColumnVector)
                    .toList();
            List<RealVector> shapes = basis.stream().map(units::operate).toList();
            return new Characteristics(
                    matrix,
                    units.multiply(compliance).multiply(units),
                    shapes,
                    shapes.stream()
                            .map(shape -> matrix.operate(shape)
                                    .mapMultiply(-site.side().inward()))
                            .toList(),
                    basis.stream().map(projector.multiply(perUnit)::preMultiply).toList());
        } catch (MathRuntimeException noEigenvalues) {
            throw notHyperbolic(site);
        }
    }

    /** The matrix with the same invariant subspaces, and the sign of each eigenvalue in its place, by Newton's iteration (Roberts, 1980). */
    private static RealMatrix sign(RealMatrix matrix) {
        RealMatrix sign = matrix;
        for (int step = 0; step < SIGN_STEPS; step++) {
            sign = sign.add(new LUDecomposition(sign, 0).getSolver().getInverse())
                    .scalarMultiply(0.5);
        }
        return sign;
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
        return shapes.size();
    }
}
