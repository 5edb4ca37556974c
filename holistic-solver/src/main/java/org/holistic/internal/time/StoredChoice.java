package org.holistic.internal.time;

import java.util.Arrays;
import org.holistic.internal.kernel.line.OdeSystem;
import org.holistic.internal.kernel.line.PlaneSystem;
import org.jspecify.annotations.Nullable;

/**
 * Lets a run that the first release stored go on by that release's rule, and leaves any other run to a newer choice. The
 * rule steps explicitly and now and then tries RODAS, which stays while its steps are longer by more than they are dearer.
 */
final class StoredChoice implements PairChoice {
    private static final int TRIAL_STEPS = 12;

    private final OdeSystem system;
    private final CheapestPair newer;
    private final double costRatio;
    private boolean released;
    private @Nullable EmbeddedPair pair;
    private boolean stiff;
    private double patience;
    private double count;
    private double explicitStep;
    private boolean paid;

    StoredChoice(OdeSystem system, CheapestPair newer) {
        this.system = system;
        this.newer = newer;
        double band = system instanceof PlaneSystem ? 0 : (2.0 * system.radius() + 1) * system.rows();
        costRatio = (90 + 18 * band + 1.5 * band * band) / 6;
    }

    @Override
    public EmbeddedPair current() {
        if (!released) {
            return newer.current();
        }
        if (pair == null || (pair instanceof Rosenbrock) != stiff) {
            pair = stiff ? new Rosenbrock(system) : new DormandPrince(system);
        }
        return pair;
    }

    @Override
    public double accepted(double time, double step, double work, double nextStep, double interval) {
        if (!released) {
            return newer.accepted(time, step, work, nextStep, interval);
        }
        count++;
        if (stiff) {
            if (nextStep > costRatio * explicitStep) {
                paid = true;
                count = 0;
            } else if (count > TRIAL_STEPS) {
                stiff = false;
                patience *= 2;
                count = 0;
            }
        } else if (count >= patience
                && Math.max(interval, time) / nextStep > 4 * TRIAL_STEPS * costRatio
                && BandedJacobian.entries(system) <= EligiblePair.MOST_ENTRIES) {
            stiff = true;
            explicitStep = nextStep;
            count = 0;
        }
        return nextStep;
    }

    @Override
    public double stuck(double nextStep) {
        return released ? nextStep : newer.stuck(nextStep);
    }

    @Override
    public String name() {
        if (!released) {
            return newer.name();
        }
        return paid ? "rosenbrock" : "rk45";
    }

    /** It has the same length by either rule. */
    @Override
    public double[] memory() {
        double[] memory = newer.memory();
        return released
                ? Arrays.copyOf(
                        new double[] {stiff ? 1 : 0, patience, count, explicitStep, paid ? 1 : 0}, memory.length)
                : memory;
    }

    @Override
    public void recall(double[] memory) {
        released = memory[0] != CheapestPair.FORMAT;
        if (released) {
            stiff = memory[0] == 1;
            patience = memory[1];
            count = memory[2];
            explicitStep = memory[3];
            paid = memory[4] == 1;
        } else {
            newer.recall(memory);
        }
    }
}
