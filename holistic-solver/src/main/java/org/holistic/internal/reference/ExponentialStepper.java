package org.holistic.internal.reference;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.holistic.internal.integrate.Stepper;
import org.holistic.internal.integrate.Watch;

/**
 * ETDRK4 of Cox and Matthews, which takes the linear part exactly. Its matrices are costly, so it only ever halves or
 * doubles its step. The error estimate is the change from using the step's own result in place of its last stage.
 */
final class ExponentialStepper implements Stepper {
    private static final int STEPS_REMEMBERED = 6;
    /** An attempt's five evaluations need Fourier transforms, and cost about as much as this many of a stencil. */
    private static final double COST = 20;

    private record Weights(
            double step,
            ModeOperator halfDecay,
            ModeOperator half,
            ModeOperator decay,
            ModeOperator first,
            ModeOperator middle,
            ModeOperator last) {}

    private final SpectralSystem system;
    private final double tolerance;
    private final Deque<Weights> remembered = new ArrayDeque<>();
    private final double[][] remainders;
    private final double[] decayed;
    private final double[] firstStage;
    private final double[] next;
    private double wanted = Double.POSITIVE_INFINITY;

    ExponentialStepper(SpectralSystem system, double tolerance) {
        this.system = system;
        this.tolerance = tolerance;
        int size = 2 * system.rows() * system.modes();
        remainders = new double[5][size];
        decayed = new double[size];
        firstStage = new double[size];
        next = new double[size];
    }

    @Override
    public void advance(double[] state, double from, double to, Watch watch) {
        // The estimate is blind to forcing, which does not depend on the stages. So the step also has a cap, which
        // makes a tighter tolerance always show in the result.
        double longest = Math.min(to - from, watch.end() / 32)
                * Math.pow(tolerance / FineSolver.LOOSEST_TOLERANCE, 0.25)
                * (1 + 1e-9);
        long pieces = 1;
        while ((to - from) / (double) pieces > Math.min(wanted, longest) * (1 + 1e-9)) {
            pieces *= 2;
        }
        system.remainder(from, state, remainders[0]);
        for (long done = 0; done < pieces; ) {
            double step = (to - from) / (double) pieces;
            double time = from + (double) done * step;
            watch.checkStep(Math.max(time, to - from), step);
            double error = attempt(time, weights(step), state);
            watch.spent(COST);
            if (error <= 1) {
                System.arraycopy(next, 0, state, 0, state.length);
                System.arraycopy(remainders[4], 0, remainders[0], 0, state.length);
                watch.stepped(1, time + step, state);
                done++;
                boolean longer = error < 1.0 / 24 && done % 2 == 0 && 2 * step <= longest;
                pieces /= longer ? 2 : 1;
                done /= longer ? 2 : 1;
            } else {
                pieces *= 2;
                done *= 2;
            }
        }
        wanted = (to - from) / (double) pieces;
    }

    /** Leaves the result in {@code next}, and returns its error in tolerances; NaN if it overflowed. */
    private double attempt(double time, Weights weights, double[] state) {
        Arrays.fill(decayed, 0);
        weights.halfDecay.addTo(decayed, state);
        System.arraycopy(decayed, 0, firstStage, 0, state.length);
        weights.half.addTo(firstStage, remainders[0]);
        system.remainder(time + weights.step / 2, firstStage, remainders[1]);
        weights.half.addTo(decayed, remainders[1]);
        system.remainder(time + weights.step / 2, decayed, remainders[2]);

        Arrays.fill(next, 0);
        weights.halfDecay.addTo(next, firstStage);
        weights.half.addTo(next, combined(2, remainders[2], -1, remainders[0]));
        system.remainder(time + weights.step, next, remainders[3]);

        Arrays.fill(next, 0);
        weights.decay.addTo(next, state);
        weights.first.addTo(next, remainders[0]);
        weights.middle.addTo(next, combined(1, remainders[1], 1, remainders[2]));
        weights.last.addTo(next, remainders[3]);
        system.remainder(time + weights.step, next, remainders[4]);

        Arrays.fill(firstStage, 0);
        weights.last.addTo(firstStage, combined(1, remainders[4], -1, remainders[3]));
        double size = norm(next);
        return Double.isFinite(size) ? norm(firstStage) / (tolerance * size + 1e-290) : Double.NaN;
    }

    private double[] combined(double a, double[] first, double b, double[] second) {
        for (int k = 0; k < decayed.length; k++) {
            decayed[k] = a * first[k] + b * second[k];
        }
        return decayed;
    }

    private static double norm(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return Math.sqrt(sum);
    }

    /** Equal intervals between frames differ in their last bits, which is no reason for new matrices. */
    static double rounded(double step) {
        double unit = Math.scalb(1.0, Math.getExponent(step) - 40);
        return unit * Math.rint(step / unit);
    }

    private Weights weights(double unrounded) {
        double step = rounded(unrounded);
        for (Weights known : remembered) {
            if (known.step == step) {
                return known;
            }
        }
        Supplier<ModeOperator> empty = () -> new ModeOperator(system.rows(), system.modes());
        Weights weights =
                new Weights(step, empty.get(), empty.get(), empty.get(), empty.get(), empty.get(), empty.get());
        for (int mode = 0; mode < system.modes(); mode++) {
            DMatrixRMaj matrix = system.linearMatrix(mode);
            CommonOps_DDRM.scale(step / 2, matrix);
            PhiFunctions half = PhiFunctions.of(matrix, 4);
            PhiFunctions whole = half.doubled();
            weights.halfDecay.set(mode, half.combination(1));
            weights.half.set(mode, half.combination(0, step / 2));
            weights.decay.set(mode, whole.combination(1));
            weights.first.set(mode, whole.combination(0, step, -3 * step, 4 * step));
            weights.middle.set(mode, whole.combination(0, 0, 2 * step, -4 * step));
            weights.last.set(mode, whole.combination(0, 0, -step, 4 * step));
        }
        remembered.addFirst(weights);
        if (remembered.size() > STEPS_REMEMBERED) {
            remembered.removeLast();
        }
        return weights;
    }

    @Override
    public String name() {
        return "etdrk4";
    }

    @Override
    public double[] memory() {
        return new double[] {wanted};
    }

    @Override
    public void recall(double[] memory) {
        wanted = memory[0];
    }
}
