package org.holistic.internal.time;

import java.util.List;
import java.util.function.Supplier;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Vectors;

/** Makes the stepper that the options ask for. */
public final class Steppers {
    /** The share of the stability limit that a chosen step takes, since the limit moves with the solution. */
    private static final double MARGIN = 0.8;

    private Steppers() {}

    /**
     * A fixed step past the stability limit is shortened to within it. Constraints always take implicit steps.
     *
     * @param interval the time between frames
     * @param stableStep the stability limit of classical Runge-Kutta on the system
     */
    public static Stepper of(OdeSystem system, Stepping stepping, double[] start, double interval, double stableStep) {
        StepTolerance tolerance = new StepTolerance(system, stepping, start);
        if (system.hasConstraints()) {
            EmbeddedPair pair = stepping.method() == Stepping.Integrator.ROSENBROCK
                    ? Rosenbrock.exact(system)
                    : new Radau(system, start, tolerance);
            return new ConstrainedStepper(
                    system, adaptive(system, pair, stepping.step().orElse(1e-4 * interval), tolerance));
        }
        double given = stepping.step().orElse(Double.POSITIVE_INFINITY);
        boolean stable = stepping.step().isPresent() && given <= stableStep;
        double cautious =
                Math.min(MARGIN * stableStep, Math.min(interval / 10, timeScale(system, start, interval / 20) / 50));
        double first = stepping.step().orElse(cautious);

        Supplier<List<EligiblePair>> eligible = () -> EligiblePair.all(system, stepping, tolerance, start, interval);
        return switch (stepping.method()) {
            case AUTO ->
                stable
                        ? new RungeKutta4(system, given, stepping.threads())
                        : new AdaptiveStepper(system, new CheapestPair(eligible.get()), cautious, tolerance);
            case RK4 -> new RungeKutta4(system, stable ? given : cautious, stepping.threads());
            case RK45 -> adaptive(system, ExplicitPair.dormandPrince(system), first, tolerance);
            case ROSENBROCK -> adaptive(system, Rosenbrock.cheapest(system), first, tolerance);
            case RADAU -> adaptive(system, new Radau(system, start, tolerance), first, tolerance);
            case ETDRK4 -> new PeriodicStepper(system, start, stepping);
            case DOP853 -> new HipparchusStepper(system, start, false, first, stepping.tolerance());
            case ADAMS -> new HipparchusStepper(system, start, true, first, stepping.tolerance());
        };
    }

    private static Stepper adaptive(OdeSystem system, EmbeddedPair pair, double firstStep, StepTolerance tolerance) {
        return new AdaptiveStepper(system, () -> pair, firstStep, tolerance);
    }

    /** The time in which the state would change by its own size at its first rate; a guess if that does not say. */
    private static double timeScale(OdeSystem system, double[] start, double guess) {
        double[] rates = new double[start.length];
        system.rates(0, start, rates);
        ErrorScale sizes = new ErrorScale(system, start);
        double scale = sizes.measure(0, start, 1) / Vectors.largest(rates);
        return scale > 0 && !sizes.startsLevel() ? scale : guess;
    }

    /** Moves a state onto a system's constraints at t = 0, and says whether it could. */
    public static boolean makeConsistent(OdeSystem system, double[] state) {
        return ConstrainedStepper.makeConsistent(system.jacobian(), system.rows(), 0, state);
    }
}
