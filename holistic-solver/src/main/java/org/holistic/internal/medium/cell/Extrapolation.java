package org.holistic.internal.medium.cell;

import java.util.Arrays;
import org.holistic.internal.linear.Vectors;

/** The limit of some numbers that were computed on three meshes, each twice as fine as the last. */
final class Extrapolation {
    final double[] limit;

    /** The largest change of a number in the last refinement. */
    final double change;

    /** The same in the refinement before. */
    final double earlierChange;

    /** Whether the changes shrink as a power of the spacing from 1 to 3 or so, and keep their direction. */
    final boolean steady;

    /** Aitken's extrapolation where the convergence is steady, and else the finest values. */
    Extrapolation(double[] coarse, double[] middle, double[] fine) {
        double[] first = Vectors.plus(middle, -1, coarse);
        double[] second = Vectors.plus(fine, -1, middle);
        double overlap = Vectors.dot(first, second);
        double ratio = overlap / Vectors.dot(second, second);
        steady = ratio > 1.9 && ratio < 9 && ratio * overlap > 0.98 * Vectors.dot(first, first);
        change = Arrays.stream(second).map(Math::abs).max().orElseThrow();
        earlierChange = Arrays.stream(first).map(Math::abs).max().orElseThrow();
        limit = steady ? Vectors.plus(fine, 1 / (ratio - 1), second) : fine.clone();
    }
}
