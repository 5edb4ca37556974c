package org.holistic.internal.time;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.holistic.internal.kernel.OdeSystem;

/** The loop shared by the in-place adaptive methods: try a step, test its error, and choose the next step's length. */
final class AdaptiveStepper implements Stepper {
    private static final double SAFETY = 0.85;
    private static final double MOST_SHRINK = 0.1;
    private static final double MOST_GROWTH = 5;

    /** A pair that prefers equal steps keeps its step until it should change by a factor outside these. */
    private static final double LEAST_KEPT = 0.9;

    private static final double MOST_KEPT = 1.25;

    /** After this many rejections in a row, another pair may be asked. */
    private static final int STUCK = 8;

    private final PairChoice pairs;
    private final StepTolerance tolerance;
    private final double[] next;
    private final double[] error;
    private EmbeddedPair.History history = EmbeddedPair.History.FRESH;
    private double wanted;
    private double lastError = 1;
    /** How far the present call has come; NaN between calls. */
    private double time = Double.NaN;

    AdaptiveStepper(OdeSystem system, PairChoice pairs, double firstStep, StepTolerance tolerance) {

        this.pairs = pairs;
        this.tolerance = tolerance;
        wanted = firstStep;
        next = new double[system.size()];
        error = new double[system.size()];
    }

    @Override
    public void advance(double[] state, double from, double to, StepMonitor monitor) {
        time = Double.isNaN(time) ? from : time;
        history = EmbeddedPair.History.FRESH;
        tolerance.follow(time, state);
        while (time < to) {
            takeStep(state, to - from, to, monitor);
            if (monitor.hasJustChecked()) {
                tolerance.follow(time, state);
            }
            int period = pairs.current().stepsBetweenRestarts();
            if (period > 0 && monitor.steps() % period == 0) {
                history = EmbeddedPair.History.FRESH;
            }
            if (period == 0 || history == EmbeddedPair.History.FRESH) {
                monitor.mayPause();
            }
        }
        time = Double.NaN;
    }

    /** Makes attempts until one is accepted. */
    private void takeStep(double[] state, double interval, double to, StepMonitor monitor) {
        double work = 0;
        for (int attempts = 1; ; attempts++) {
            monitor.checkStep(time, wanted);
            EmbeddedPair pair = pairs.current();
            double fitting = (to - time) / wanted;
            boolean kept = pair.prefersEqualSteps() && fitting > 0.5 && Math.abs(fitting - Math.rint(fitting)) < 1e-7;
            double pieces = kept ? Math.rint(fitting) : Math.ceil(fitting);
            double step = kept ? wanted : (to - time) / pieces;
            pair.attempt(time, step, state, next, error, history);
            monitor.spent(pair.cost());
            work += pair.cost();
            double size = errorSize(time + step, interval);
            if (size <= 1) {
                System.arraycopy(next, 0, state, 0, state.length);
                time = pieces == 1 ? to : time + step;
                monitor.stepped(1, time, state);
                wanted = pairs.accepted(time, step, work, step * growth(size, pair), interval);
                history = pairs.current() == pair ? EmbeddedPair.History.ACCEPTED : EmbeddedPair.History.FRESH;
                return;
            }
            double factor = SAFETY * Math.pow(size, -1.0 / pair.errorOrder());
            wanted = step * (factor > MOST_SHRINK ? factor : MOST_SHRINK);
            wanted = attempts % STUCK == 0 ? pairs.stuck(wanted) : wanted;
            history = pairs.current() == pair ? EmbeddedPair.History.REJECTED : EmbeddedPair.History.FRESH;
        }
    }

    /**
     * Gustafsson's PI controller (1991), which avoids oscillating step sizes at a stability limit. With errors e in
     * tolerances and an estimate of order k, the step is multiplied by {@code SAFETY * e^(-0.8/k) *
     * e_previous^(0.2/k)}.
     */
    private double growth(double size, EmbeddedPair pair) {
        int order = pair.errorOrder();
        double floored = Math.max(size, 1e-8);
        double factor = SAFETY * Math.pow(floored, -0.8 / order) * Math.pow(lastError, 0.2 / order);
        lastError = floored;
        if (pair.prefersEqualSteps() && factor > LEAST_KEPT && factor < MOST_KEPT) {
            return 1;
        }
        return Math.min(factor, history == EmbeddedPair.History.REJECTED ? 1 : MOST_GROWTH);
    }

    /** The largest error of any row, in tolerances of that row's size; NaN if the attempt overflowed. */
    private double errorSize(double reached, double interval) {
        ErrorScale sizes = tolerance.scale();
        double growth = sizes.startsLevel() ? comingGrowth(interval / reached) : 1;
        return Double.isFinite(sizes.measure(reached, next, growth))
                ? sizes.inTolerances(error, tolerance.value())
                : Double.NaN;
    }

    /**
     * A field that starts level has no size yet, so the size that it is heading for stands in. The error must still be small
     * beside the field itself, or an unstable step would pass. The first step is exempt, since under a source such as
     * sqrt(t) its error is the same share of its result however short it is.
     */
    private double comingGrowth(double atPresentPace) {
        double safe = Math.min(Math.min(atPresentPace, 1e3), 1e-3 / tolerance.value());
        return Math.max(Math.max(1, safe), time == 0 ? 1e-3 * atPresentPace : 1);
    }

    @Override
    public String name() {
        return pairs.name();
    }

    @Override
    public double[] memory() {
        return DoubleStream.concat(DoubleStream.of(time, wanted, lastError), Arrays.stream(pairs.memory()))
                .toArray();
    }

    @Override
    public void recall(double[] memory) {
        time = memory[0];
        wanted = memory[1];
        lastError = memory[2];
        pairs.recall(Arrays.copyOfRange(memory, 3, memory.length));
    }

    @Override
    public boolean isPaused() {
        return !Double.isNaN(time);
    }
}
