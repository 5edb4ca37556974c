package org.holistic.internal.time;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.holistic.internal.linear.Vectors;

/**
 * The coefficients of a {@link Rosenbrock} method, in the form of Hairer and Wanner (Solving Ordinary Differential Equations II,
 * section IV.7) that needs no product with J.
 *
 * @param weights those of the stages in the result
 * @param error those of the stages in the estimate of the error
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record RosenbrockTableau(
        double gamma,
        double[][] a,
        double[][] c,
        double[] times,
        double[] timeWeights,
        double[] weights,
        double[] error,
        int errorOrder) {
    /** RODAS of Hairer and Wanner: of order 4(3), and L-stable, so stiffness does not limit its step. */
    static RosenbrockTableau rodas() {
        double[][] a = {
            {},
            {1.544},
            {0.9466785280815826, 0.2557011698983284},
            {3.314825187068521, 2.896124015972201, 0.9986419139977817},
            {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.687886036105895},
            {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.687886036105895, 1}
        };
        double[][] c = {
            {},
            {-5.6688},
            {-2.430093356833875, -0.2063599157091915},
            {-0.1073529058151375, -9.594562251023355, -20.47028614809616},
            {7.496443313967647, -10.24680431464352, -33.99990352819905, 11.7089089320616},
            {8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054}
        };

        double[] times = {0, 0.386, 0.21, 0.63, 1, 1};
        double[] timeWeights = {0.25, -0.1043, 0.1035, -0.0362, 0, 0};
        double[] weights = Vectors.joined(List.of(a[5], new double[] {1}));
        return new RosenbrockTableau(0.25, a, c, times, timeWeights, weights, new double[] {0, 0, 0, 0, 0, 1}, 4);
    }

    /** ROS34PW2 of Rang and Angermann (2005), a W-method: it has order 3(2) whatever matrix stands in for J. */
    static RosenbrockTableau ros34pw2() {
        double gamma = 0.435866521508459;
        double[][] alphas = {
            {0, 0, 0, 0}, {0.871733043016918, 0, 0, 0}, {0.8445706001536942, -0.11299064236484185, 0, 0}, {0, 0, 1, 0}
        };
        double[][] gammas = {
            {gamma, 0, 0, 0},
            {-0.871733043016918, gamma, 0, 0},
            {-0.9033805701304408, 0.054180672388095326, gamma, 0},
            {0.24212380706095346, -1.2232505839045147, 0.5452602553351021, gamma}
        };
        double[] b = {0.24212380706095346, -1.2232505839045147, 1.545260255335102, gamma};
        double[] embedded = {0.3781090314536937, -0.09604229221242318, 0.5, gamma / 2};
        // They give it for stages k, and the stages here are gammas times k.
        RealMatrix inverse = MatrixUtils.inverse(MatrixUtils.createRealMatrix(gammas));
        double[][] a = belowDiagonal(MatrixUtils.createRealMatrix(alphas).multiply(inverse));
        double[] error = inverse.preMultiply(Vectors.plus(b, -1, embedded));
        return new RosenbrockTableau(
                gamma,
                a,
                belowDiagonal(inverse.scalarMultiply(-1)),
                rowSums(alphas),
                rowSums(gammas),
                inverse.preMultiply(b),
                error,
                3);
    }

    private static double[][] belowDiagonal(RealMatrix matrix) {
        return IntStream.range(0, matrix.getRowDimension())
                .mapToObj(row -> Arrays.copyOf(matrix.getRow(row), row))
                .toArray(double[][]::new);
    }

    private static double[] rowSums(double[][] matrix) {
        return Arrays.stream(matrix)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
    }
}
