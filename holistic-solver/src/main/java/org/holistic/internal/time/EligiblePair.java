package org.holistic.internal.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.holistic.internal.analysis.stability.StepLimit;
import org.holistic.internal.kernel.OdeSystem;

/**
 * A pair that {@link CheapestPair} may take.
 *
 * @param stableStep its stability limit about the initial data; infinite unless it is explicit
 * @param longestStep a limit that its steps are held to
 */
record EligiblePair(EmbeddedPair pair, boolean explicit, double stableStep, double longestStep) {
    /** Passes of the power method that find the fastest rate to within about a tenth. */
    private static final int PASSES = 8;

    /** The factors of a Jacobian with this many entries take some hundreds of megabytes, and Radau's four times that. */
    private static final long MOST_ENTRIES = 4_000_000;

    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** Those that suit a system: Dormand-Prince, and then the others in the order of their first trials. */
    static List<EligiblePair> all(
            OdeSystem system, Stepping stepping, StepTolerance tolerance, double[] start, double interval) {
        List<EligiblePair> explicit = explicitOnes(system, start, interval);
        List<EligiblePair> all = new ArrayList<>(explicit.subList(0, 1));
        if (system.wraps() && !ExponentialPair.wouldSeedGrowth(system, start, interval)) {
            all.add(stiff(new ExponentialPair(system, start, stepping.threads())));
        }
        implicitOne(system, tolerance, start).map(EligiblePair::stiff).ifPresent(all::add);
        all.addAll(explicit.subList(1, explicit.size()));
        return all;
    }

    /** The one whose solves cost least, among those that memory has room for. */
    private static Optional<EmbeddedPair> implicitOne(OdeSystem system, StepTolerance tolerance, double[] start) {
        double entries = system.jacobian().entries();
        if (system.split().isEmpty() && 4 * entries <= MOST_ENTRIES) {
            return Optional.of(new Radau(system, start, tolerance));
        }
        return system.split().isEmpty() && entries > MOST_ENTRIES
                ? Optional.empty()
                : Optional.of(Rosenbrock.cheapest(system));
    }

    /** Just past its limit, Dormand-Prince lets undamped waves grow so slowly that its estimate misses them until they are
     * hundreds of tolerances high. So it is held near that limit, and Merson's method takes the longer steps.
     */
    private static List<EligiblePair> explicitOnes(OdeSystem system, double[] start, double interval) {
        Complex fastest = StepLimit.fastestRate(system, start, PASSES).orElse(Complex.ZERO);
        double timeScale = 1 / fastest.norm();
        if (-fastest.getReal() < 0.1 * fastest.getImaginary() && interval > timeScale) {
            return List.of(
                    new EligiblePair(ExplicitPair.dormandPrince(system), true, timeScale, timeScale),
                    new EligiblePair(ExplicitPair.merson(system), true, 3.46 * timeScale, UNLIMITED));
        }
        return List.of(new EligiblePair(ExplicitPair.dormandPrince(system), true, 3.3 * timeScale, UNLIMITED));
    }

    private static EligiblePair stiff(EmbeddedPair pair) {
        return new EligiblePair(pair, false, UNLIMITED, UNLIMITED);
    }
}
