package org.holistic.internal.time;

import java.util.Arrays;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * The error allowed in a step. It is fixed, or follows the error of the grid. A scheme of degree p misplaces a long wave of n elements by
 * about 2 n^(-2p), which is the state's difference of order 2p, relative to its size, times 2 (2 pi)^(-2p). Waves of two or three
 * elements it gets quite wrong, and a difference of order 6p, halved at each order, keeps only those.
 */
final class StepTolerance {
    /** The share of the shortest waves that a step may add as error. Steps' errors add up to some tens of times that. */
    private static final double SHORT_WAVE_SHARE = 0.03;

    private final OdeSystem system;
    private final Stepping stepping;
    private final ErrorScale scale;
    private double value;

    StepTolerance(OdeSystem system, Stepping stepping, double[] start) {
        scale = new ErrorScale(system, start);
        this.system = system;
        this.stepping = stepping;
        value = stepping.tolerance();
    }

    /** The sizes to which it is relative. */
    ErrorScale scale() {
        return scale;
    }

    double value() {
        return value;
    }

    /** It depends on this moment alone, so a checkpoint need not hold it. */
    void follow(double time, double[] stepped) {
        if (stepping.gridOrder().isEmpty()) {
            return;
        }
        // What a state leaves out at a wall alternates in sign, and would pass for a short wave.
        double[] state = system.withWallValues(time, stepped);
        int order = 2 * stepping.gridOrder().getAsInt();
        StateLayout layout = new StateLayout(system.quantities(), system.points());
        double error = 0;
        for (Symbol quantity : layout.quantities()) {
            if (quantity instanceof Symbol.Field field && field.timeOrder() == 0) {
                for (int axis = 0; axis < system.shape().dimensions(); axis++) {
                    error = Math.max(error, error(state, layout.start(field), layout.end(field), axis, order));
                }
            }
        }
        value = error > stepping.tolerance() ? Math.min(error, Stepping.LOOSEST_TOLERANCE) : stepping.tolerance();
    }

    /** The error along one axis. The values next to a wall are left out, since their functions differ. */
    private double error(double[] state, int from, int to, int axis, int order) {
        Shape shape = system.shape();
        int length = shape.count(axis);
        int margin = system.wraps() ? 0 : system.radius();
        double[] line = new double[length];
        double longWaves = 0;
        double shortWaves = 0;
        double size = 0;
        // A real field counts from its mean, so that an offset changes nothing.
        double mean = to - from == shape.size()
                ? Arrays.stream(state, from, to).average().orElse(0)
                : 0;
        for (int start : shape.lines(axis, from, to)) {
            shape.copyLine(state, axis, start, line);
            Arrays.setAll(line, k -> line[k] - mean);
            size += squares(line, 0, length);
            longWaves += differenced(line, margin, length - margin, order);
            shortWaves += differenced(line, margin, length - margin - order, 2 * order);
        }
        return size > 1e-22 * mean * mean * (to - from)
                ? (2 * Math.pow(Math.PI, -order) * Math.sqrt(longWaves) + SHORT_WAVE_SHARE * Math.sqrt(shortWaves))
                        / Math.sqrt(size)
                : 0;
    }

    /** Takes halved differences of a range in place, each of which shortens it by one, and gives the sum of the last ones' squares. */
    private static double differenced(double[] line, int from, int to, int order) {
        for (int pass = 1; pass <= order; pass++) {
            for (int k = from; k < to - pass; k++) {
                line[k] = (line[k] - line[k + 1]) / 2;
            }
        }
        return squares(line, from, to - order);
    }

    private static double squares(double[] line, int from, int to) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += line[k] * line[k];
        }
        return sum;
    }
}
