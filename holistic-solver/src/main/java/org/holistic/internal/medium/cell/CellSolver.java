package org.holistic.internal.medium.cell;

import org.holistic.InputException;
import org.holistic.internal.linear.Vectors;
import org.holistic.internal.symbolic.syntax.Numbers;

/**
 * Solves cell problems by conjugate gradients, preconditioned with a uniform cell. The iterations grow at most as the
 * square root of the contrast, whatever the number of pixels.
 */
final class CellSolver {
    private static final double MOST_CONTRAST = 1.000001e8;
    private static final int MOST_ITERATIONS = 20_000;

    /** The iterations times the pixels that one problem may take, which is a few minutes' work. */
    private static final double MOST_WORK = 4e9;

    private final BilinearElements elements;
    private final UniformSolver preconditioner;
    private final double contrast;

    CellSolver(BilinearElements elements) {
        this.elements = elements;
        preconditioner = new UniformSolver(elements);
        contrast = elements.pixels.contrast();
        if (!(contrast > 0 && contrast <= MOST_CONTRAST)) {
            throw new InputException("medium: the largest conductivity is " + Numbers.brief(contrast)
                    + " times the smallest, and the limit is " + Numbers.brief(MOST_CONTRAST));
        }
    }

    /** A solution of A u = load, where the load sums to zero. It overwrites the load. */
    double[] solve(double[] load) {
        // The relative error of an energy is at most the square of the contrast times the residual's reduction.
        double reduction = Math.pow(Math.max(1e-10, Math.min(1e-6, 1e-3 / contrast)), 2);
        double[] u = new double[load.length];
        double[] direction = new double[load.length];
        double[] work = new double[load.length];
        double first = 0;
        double previous = 1;
        for (int iteration = 0; iteration < Math.min(MOST_ITERATIONS, MOST_WORK / load.length); iteration++) {
            removeMean(load);
            preconditioner.solve(load, work);
            double residual = Vectors.dot(load, work);
            first = iteration == 0 ? residual : first;
            if (residual <= reduction * first) {
                return u;
            }
            double memory = residual / previous;
            for (int k = 0; k < u.length; k++) {
                direction[k] = work[k] + memory * direction[k];
            }
            elements.stiffness(direction, work);
            double step = residual / Vectors.dot(direction, work);
            Vectors.addTo(u, step, direction);
            Vectors.addTo(load, -step, work);
            previous = residual;
        }
        throw new InputException("medium: the cell problem does not converge at a contrast of "
                + Numbers.brief(contrast) + " on " + load.length + " pixels; lower the contrast, or take fewer pixels");
    }

    /** Rounding leaves a mean in the residual, which no step could remove. */
    private static void removeMean(double[] field) {
        double sum = 0;
        for (double value : field) {
            sum += value - field[0];
        }
        double first = field[0];
        double mean = sum / field.length;
        for (int k = 0; k < field.length; k++) {
            field[k] = (field[k] - first) - mean;
        }
    }
}
