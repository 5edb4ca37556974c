package org.holistic.internal.time;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Supplier;
import org.holistic.internal.linear.Vectors;

/**
 * Fourth-order exponential time differencing (Cox and Matthews, 2002) for {@code u' = L u + N(u, t)}. It integrates the
 * linear part exactly. With the {@link ModeFunctions} of h L, and N at the stages u, a, b and c,
 *
 * <pre>
 * next = phi_0 u + h (phi_1 - 3 phi_2 + 4 phi_3) N_u
 *      + h (2 phi_2 - 4 phi_3) (N_a + N_b) + h (4 phi_3 - phi_2) N_c
 * </pre>
 *
 * <p>The matrices are costly, so they are cached for a few step lengths, and callers seldom change their steps.
 */
public final class Etdrk4 {
    private static final int STEPS_REMEMBERED = 6;

    /** The functions of this many modes are worked out together, within the processor's cache. */
    private static final int BATCH = 128;

    private record Weights(
            double step,
            ModeOperator halfDecay,
            ModeOperator half,
            ModeOperator decay,
            ModeOperator first,
            ModeOperator middle,
            ModeOperator last) {}

    private final Semilinear system;
    private final ModeOperator linear;
    private final Deque<Weights> remembered = new ArrayDeque<>();
    private final double[][] remainders;
    private final double[] work;
    private final double[] firstStage;

    public Etdrk4(Semilinear system) {
        this.system = system;
        linear = ModeOperator.linearPart(system);
        int size = 2 * system.rows() * system.modes();
        remainders = new double[3][size];
        work = new double[size];
        firstStage = new double[size];
    }

    /** Overwrites the next spectra, which must not be the present ones, given the remainder of those. */
    public void step(double time, double length, double[] state, double[] remainder, double[] next) {
        Weights weights = weights(length);
        Arrays.fill(work, 0);
        weights.halfDecay.addTo(work, state);
        System.arraycopy(work, 0, firstStage, 0, state.length);
        weights.half.addTo(firstStage, remainder);
        system.remainder(time + weights.step / 2, firstStage, remainders[0]);

        weights.half.addTo(work, remainders[0]);
        system.remainder(time + weights.step / 2, work, remainders[1]);

        Arrays.fill(next, 0);
        weights.halfDecay.addTo(next, firstStage);
        weights.half.addTo(next, combined(2, remainders[1], -1, remainder));
        system.remainder(time + weights.step, next, remainders[2]);

        Arrays.fill(next, 0);
        weights.decay.addTo(next, state);
        weights.first.addTo(next, remainder);
        weights.middle.addTo(next, combined(1, remainders[0], 1, remainders[1]));
        weights.last.addTo(next, remainders[2]);
    }

    /** How far the last step's result would move if the remainder at that result took the place of its last stage. */
    public double lastStageChange(double length, double[] remainder) {
        Arrays.fill(firstStage, 0);
        weights(length).last.addTo(firstStage, combined(1, remainder, -1, remainders[2]));
        return norm(firstStage);
    }

    private double[] combined(double a, double[] first, double b, double[] second) {
        for (int k = 0; k < work.length; k++) {
            work[k] = a * first[k] + b * second[k];
        }
        return work;
    }

    public static double norm(double[] values) {
        return Math.sqrt(Vectors.dot(values, values));
    }

    /** Rounds a step, so that intervals which differ only in their last bits share their matrices. */
    public static double rounded(double step) {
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
        for (int mode = 0; mode < system.modes(); mode += BATCH) {
            ModeFunctions half = ModeFunctions.of(
                    linear.slice(mode, Math.min(BATCH, system.modes() - mode)).times(step / 2));
            ModeFunctions whole = half.doubled();
            weights.halfDecay.setSlice(mode, half.exp());
            weights.half.setSlice(mode, half.phi1().times(step / 2));
            weights.decay.setSlice(mode, whole.exp());
            weights.first.setSlice(
                    mode, whole.phi1().times(step).add(-3 * step, whole.phi2()).add(4 * step, whole.phi3()));
            weights.middle.setSlice(mode, whole.phi2().times(2 * step).add(-4 * step, whole.phi3()));
            weights.last.setSlice(mode, whole.phi2().times(-step).add(4 * step, whole.phi3()));
        }
        remembered.addFirst(weights);
        if (remembered.size() > STEPS_REMEMBERED) {
            remembered.removeLast();
        }
        return weights;
    }
}
