package org.holistic.internal.study.steady;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Vectors;

/**
 * Solves F(y) = 0 for a system M dy/dt = F(y).
 *
 * <p>Each step solves F(y) = s M (y - previous) by Newton's method, damped by Deuflhard's natural monotonicity test.
 * With s far below the slowest rate, that is Newton's method for F itself, and finds unstable states too. Yet the
 * matrix stays regular where J is singular, and every conserved sum keeps its value, as in any step of the implicit
 * Euler method. Where that fails, s starts large and falls: pseudo-transient continuation (Kelley and Keyes, 1998).
 */
final class Newton {
    private static final double TOLERANCE = 1e-11;

    /** A force this far below its terms is rounding error. */
    private static final double ROUNDING = 1e-13;

    /** The largest change that rounding in an ill-conditioned system may be blamed for. */
    private static final double MOST_NOISE = 1e-5;

    /** A state that drifts this much more slowly than the slow rates is at rest, but for rounding. */
    private static final double NEGLIGIBLE_DRIFT = 1e-10;

    private static final double SHIFT_SHARE = 3e-3;
    private static final double LEAST_DAMPING = 1e-4;
    private static final int MOST_STEPS = 25;
    private static final int MOST_ITERATIONS = 40;
    private static final int MOST_TRANSIENT_STEPS = 300;
    private static final int MOST_TRANSIENT_ITERATIONS = 8;
    private static final int MOST_TRANSIENT_FAILURES = 30;

    private final Pencil pencil;
    private final double[] initial;
    private final StateScale scale;
    private final SlowRates initialRates;
    private double residual;
    private int iterations;
    private boolean continued;

    Newton(OdeSystem system, double[] initial, DoubleConsumer work) {
        this.initial = initial;
        pencil = new Pencil(system, work);
        scale = new StateScale(system, initial);
        pencil.linearise(initial, sizes(initial));
        initialRates = SlowRates.of(pencil, pencil.fastestRate());
        residual = pencil.residual(pencil.forces(initial));
    }

    /**
     * The steady state, if one is found.
     *
     * @param conserves whether the system may have conserved sums, which plain Newton iteration would lose
     */
    Optional<double[]> solve(boolean conserves) {
        Optional<double[]> plain = conserves ? Optional.empty() : plain();
        Optional<double[]> found = direct(plain.orElse(initial)).or(() -> plain).or(this::byContinuation);
        found.ifPresent(state -> residual = pencil.residual(pencil.forces(state)));
        return found;
    }

    /**
     * Damped Newton iteration with no shift, which unlike an implicit step does not turn a soliton's phase. It stops short
     * of dividing rounding errors by the zero eigenvalue of a symmetry.
     */
    private Optional<double[]> plain() {
        double[] state = initial;
        double lastChange = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] sizes = sizes(state);
            pencil.linearise(state, sizes);
            double[] forces = pencil.forces(state);
            if (isRounding(forces, sizes)) {
                // After a long step, the forces may only be fading as the state runs off.
                return lastChange < 1e-3 ? Optional.of(state) : Optional.empty();
            }
            iterations++;
            Optional<double[]> next = pencil.factor(0)
                    ? damped(state, pencil.solve(forces), trial -> pencil.solve(pencil.forces(trial)))
                    : Optional.empty();
            if (next.isEmpty()) {
                break;
            }
            lastChange = scale.norm(Vectors.plus(next.get(), -1, state), sizes);
            state = next.get();
        }
        return Optional.empty();
    }

    /** The residual of the solution, or with none the least that was reached. */
    double residual() {
        return residual;
    }

    int iterations() {
        return iterations;
    }

    /** Whether it took pseudo-transient continuation. */
    boolean continued() {
        return continued;
    }

    /** Whether J is singular at the start, as it is everywhere if something is conserved. */
    boolean startsSingular() {
        return initialRates.singular();
    }

    /** Steps with a shift far below the slowest rate, until the state no longer changes. */
    private Optional<double[]> direct(double[] from) {
        double[] state = from;
        SlowRates rates = initialRates;
        double share = SHIFT_SHARE;
        double lastChange = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            pencil.linearise(state, sizes(state));
            rates = SlowRates.of(pencil, rates.typical());
            double shift = share * rates.slowest();
            Optional<double[]> next = step(state, shift, MOST_ITERATIONS);
            if (next.isEmpty()) {
                break;
            }
            double change = scale.change(state, next.get());
            state = next.get();
            boolean stalled = change > lastChange / 4;
            boolean balanced = shift * change <= NEGLIGIBLE_DRIFT * rates.typical()
                    || isRounding(pencil.forces(state), sizes(state));
            if (change <= TOLERANCE || (stalled && balanced && change <= MOST_NOISE)) {
                return next;
            } else if (stalled && !balanced) {
                share = Math.max(share / 30, 1e-8);
            }
            lastChange = change;
        }
        return Optional.empty();
    }

    /** Follows the evolution in implicit steps of growing length 1 / shift, and hands over to {@link #direct}. */
    private Optional<double[]> byContinuation() {
        continued = true;
        double[] state = initial;
        double shift = 10 * initialRates.typical();
        double handOver = 1e-2 * initialRates.slowest();
        for (int step = 0, failures = 0; step < MOST_TRANSIENT_STEPS && failures < MOST_TRANSIENT_FAILURES; step++) {
            Optional<double[]> next = step(state, shift, MOST_TRANSIENT_ITERATIONS);
            if (next.isEmpty()) {
                shift *= 8;
                failures++;
                continue;
            }
            double change = scale.change(state, next.get());
            state = next.get();
            shift /= change < 0.2 ? 2 : 1.1;
            if (shift < handOver) {
                Optional<double[]> found = direct(state);
                if (found.isPresent() || handOver < 1e-5 * initialRates.slowest()) {
                    return found;
                }
                handOver /= 100;
            }
        }
        return Optional.empty();
    }

    /** Solves F(y) = shift M (y - from). */
    private Optional<double[]> step(double[] from, double shift, int mostIterations) {
        double[] state = from;
        for (int iteration = 0; iteration < mostIterations; iteration++) {
            iterations++;
            double[] sizes = sizes(state);
            pencil.linearise(state, sizes);
            if (!pencil.factor(shift)) {
                break;
            }
            double[] imbalance = imbalance(state, from, shift);
            boolean balanced = isRounding(imbalance, sizes);
            double[] correction = pencil.solve(imbalance);
            double length = scale.norm(correction, sizes);
            if (length <= TOLERANCE || (balanced && Double.isFinite(length))) {
                return Optional.of(Vectors.plus(state, 1, correction));
            }
            Optional<double[]> next = damped(state, correction, trial -> pencil.solve(imbalance(trial, from, shift)));
            if (next.isEmpty()) {
                break;
            }
            state = next.get();
            double reached = pencil.residual(pencil.forces(state));
            residual = reached < residual ? reached : residual;
        }
        return Optional.empty();
    }

    /** The longest part of a correction after which the next one, with the same matrix, would be shorter. */
    private Optional<double[]> damped(double[] state, double[] correction, UnaryOperator<double[]> nextCorrection) {
        // Both ends count, since a row may be about to grow from nothing.
        double[] sizes = sizes(state);
        double[] after = sizes(Vectors.plus(state, 1, correction));
        Arrays.setAll(sizes, row -> Math.max(sizes[row], after[row]));
        double length = scale.norm(correction, sizes);
        for (double part = 1; part > LEAST_DAMPING; part /= 2) {
            double[] trial = Vectors.plus(state, part, correction);
            if (scale.norm(nextCorrection.apply(trial), sizes) <= (1 - part / 4) * length) {
                return Optional.of(trial);
            }
        }
        return Optional.empty();
    }

    private double[] imbalance(double[] state, double[] from, double shift) {
        return Vectors.plus(pencil.forces(state), -shift, pencil.timesMass(Vectors.plus(state, -1, from)));
    }

    private boolean isRounding(double[] forces, double[] sizes) {
        double[] terms = pencil.termSizes(sizes);
        return IntStream.range(0, forces.length).allMatch(k -> Math.abs(forces[k]) <= ROUNDING * terms[k]);
    }

    /** The size of each row of a state. */
    double[] sizes(double[] state) {
        return scale.sizes(state);
    }
}
