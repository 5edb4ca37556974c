package org.holistic.internal.time;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.holistic.internal.analysis.stability.StepLimit;
import org.holistic.internal.kernel.line.OdeSystem;
import org.holistic.internal.kernel.line.PlaneSystem;
import org.holistic.internal.run.problem.Stepping;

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
    static final long MOST_ENTRIES = 4_000_000;

    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** Those that suit a system: Dormand-Prince, and then the others in the order of their first trials. */
    static List<EligiblePair> all(
            OdeSystem system, Stepping stepping, StepTolerance tolerance, double[] start, double interval) {
        List<EligiblePair> explicit = explicitOnes(system, start, interval);
        List<EligiblePair> all = new ArrayList<>(explicit.subList(0, 1));
        if (system.wraps() && !ExponentialPair.wouldSeedGrowth(system, start, interval)) {
            all.add(stiff(new ExponentialPair(system, start, stepping.threads())));
        }
        if (system instanceof PlaneSystem plane) {
            if (plane.isDamped()) {
                all.add(stiff(new SplitImplicit(plane)));
            }
        } else if (BandedJacobian.entries(system) <= MOST_ENTRIES / 4) {
            all.add(stiff(new Radau(system, start, tolerance)));
        } else if (BandedJacobian.entries(system) <= MOST_ENTRIES) {
            all.add(stiff(new Rosenbrock(system)));
        }
        all.addAll(explicit.subList(1, explicit.size()));
        return all;
    }

    /**
     * Just past its limit, Dormand-Prince lets undamped waves grow so slowly that its estimate misses them until they are
     * hundreds of tolerances high. So it is held near that limit, and Merson's method takes the longer steps.
     */
    private static List<EligiblePair> explicitOnes(OdeSystem system, double[] start, double interval) {
        Complex fastest = StepLimit.fastestRate(system, start, PASSES).orElse(Complex.ZERO);
        double timeScale = 1 / fastest.norm();
        if (-fastest.getReal() < 0.1 * fastest.getImaginary() && interval > timeScale) {
            return List.of(
                    new EligiblePair(new DormandPrince(system), true, timeScale, timeScale),
                    new EligiblePair(new Merson(system), true, 3.46 * timeScale, UNLIMITED));
        }
        return List.of(new EligiblePair(new DormandPrince(system), true, 3.3 * timeScale, UNLIMITED));
    }

    private static EligiblePair stiff(EmbeddedPair pair) {
        return new EligiblePair(pair, false, UNLIMITED, UNLIMITED);
    }
}
