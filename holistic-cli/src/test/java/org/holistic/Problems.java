package org.holistic;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** Small problems, written in one line. */
final class Problems {
    private Problems() {}

    /**
     * A problem on [0, 2 pi] to t = 0.5 in three frames, with midpoint amplitudes and nothing run beside the closure.
     *
     * @param keys what to change or add, as "key: value; key: value"
     */
    static Problem of(String equations, String keys) {
        Problem problem = Problem.of(equations);
        String usual = "domain.to: 2*pi; time.end: 0.5; time.frames: 3; closure.amplitude: midpoint;"
                + " reference.method: none; reference.classical: none; reference.estimate: none; ";
        for (String setting : (usual + keys).split("; ", -1)) {
            String[] parts = setting.split(": ", 2);
            problem = problem.with(parts[0], parts[1]);
        }
        return problem;
    }

    /** A function's values in the order of a frame, where x varies fastest. With no y, it is 0. */
    static double[] sampled(double[] x, double[] y, DoubleBinaryOperator function) {
        return Arrays.stream(y.length == 0 ? new double[1] : y)
                .flatMap(along -> Arrays.stream(x).map(place -> function.applyAsDouble(place, along)))
                .toArray();
    }
}
