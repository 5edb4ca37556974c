package org.holistic.internal.time;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Vectors;
import org.jspecify.annotations.Nullable;

/** A {@link DoubledStep} from values to values, so that other pairs can take turns with it. */
final class ExponentialPair implements EmbeddedPair {
    /** Values this far below the largest of their row would be spoilt by the rounding in a transform. */
    private static final double FAINT = 1e-9;

    /** The other pairs' results are far better than their estimates, and this one's must be as good to compete. */
    private static final double CAUTION = 2;

    /** A mode that turns through more radians than this in a step counts as fast. */
    private static final double SLOW_TURN = 0.3;

    private record Parts(PeriodicModes modes, DoubledStep steps) {}

    private final OdeSystem system;
    private final double[] start;
    private final int threads;
    private final WorkEstimate work;
    private @Nullable Parts parts;
    private double[] spectra = {};
    private double[] frequencies = {};
    private double lastStep;
    private boolean newStep;

    ExponentialPair(OdeSystem system, double[] start, int threads) {
        this.system = system;
        this.start = start.clone();
        this.threads = threads;
        work = new WorkEstimate(system);
    }

    /**
     * Whether a field is all but zero over a region in which it would grow, as ahead of a front. Transforms spread
     * rounding errors everywhere, and there those would outrun the front.
     */
    static boolean wouldSeedGrowth(OdeSystem system, double[] state, double interval) {
        int points = system.points();
        double[] rates = new double[state.length];
        double[] raisedRates = new double[state.length];
        system.rates(0, state, rates);
        for (int first = 0; first < state.length; first += points) {
            double size = Vectors.largest(state, first, first + points);
            double change = 1e-6 * (size > 0 ? size : 1);
            double[] raised = state.clone();
            for (int k = first; k < first + points; k++) {
                raised[k] += change;
            }
            system.rates(0, raised, raisedRates);
            long growing = IntStream.range(first + 1, first + points)
                    .filter(k -> Math.max(Math.abs(state[k - 1]), Math.abs(state[k])) < FAINT * size)
                    .filter(k -> !((raisedRates[k] - rates[k]) * interval < 1e-6 * change))
                    .count();
            if (growing > points / 20) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void attempt(double time, double step, double[] state, double[] next, double[] error, History history) {
        if (parts == null) {
            PeriodicModes modes = new PeriodicModes(system, start, threads);
            parts = new Parts(modes, new DoubledStep(modes));
            spectra = new double[2 * modes.rows() * modes.modes()];
            frequencies = IntStream.range(0, modes.modes())
                    .mapToDouble(mode -> frequency(modes.linearMatrix(mode)))
                    .toArray();
        }
        newStep = history != History.FRESH && step != lastStep;
        lastStep = step;
        parts.modes.forward(state, spectra);
        parts.steps.attempt(time, step, spectra);
        parts.modes.inverse(parts.steps.next(), next);
        discountFastModes(parts.steps.difference(), step);
        parts.modes.inverse(parts.steps.difference(), error);
        Vectors.scale(CAUTION, error);
    }

    /** The root of minus the mean square of the eigenvalues: the frequency of undamped waves, and zero for those that mostly decay. */
    private static double frequency(DMatrixRMaj matrix) {
        return Math.sqrt(
                Math.max(0, -CommonOps_DDRM.trace(CommonOps_DDRM.mult(matrix, matrix, null)) / matrix.numRows));
    }

    /** The errors of successive steps add up in a slow mode, and mostly cancel in a fast one. */
    private void discountFastModes(double[] errors, double step) {
        for (int k = 0; k < errors.length; k += 2) {
            double share = SLOW_TURN / Math.max(SLOW_TURN, step * frequencies[k / 2 % frequencies.length]);
            errors[k] *= share;
            errors[k + 1] *= share;
        }
    }

    @Override
    public int errorOrder() {
        return 5;
    }

    @Override
    public double cost() {
        return leastCost() + (newStep ? 2 * work.modeFunctions() : 0);
    }

    @Override
    public double leastCost() {
        return PairStepper.EVALUATIONS + 25 * work.transform() + 38 * work.modeProduct();
    }

    @Override
    public boolean prefersEqualSteps() {
        return true;
    }

    @Override
    public int stepsBetweenRestarts() {
        return 16;
    }

    @Override
    public String name() {
        return "etdrk4";
    }
}
