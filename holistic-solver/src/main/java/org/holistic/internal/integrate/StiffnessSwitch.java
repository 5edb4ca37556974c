package org.holistic.internal.integrate;

import org.jspecify.annotations.Nullable;

/**
 * Steps explicitly, and now and then tries the implicit pair. That pair stays while its steps are longer by more than
 * they are dearer. Costs are estimated from the stencil, never timed, so a run always takes the same steps.
 */
final class StiffnessSwitch implements PairChoice {
    private static final int FIRST_TRIAL = 200;
    private static final int TRIAL_STEPS = 12;

    /** The factors of a Jacobian with this many entries take some hundreds of megabytes. */
    private static final long MOST_ENTRIES = 10_000_000;

    private final OdeSystem system;
    private final EmbeddedPair explicit;
    private final double costRatio;
    private @Nullable EmbeddedPair implicit;
    private EmbeddedPair current;
    private long patience = FIRST_TRIAL;
    private long count;
    private double explicitStep;
    private boolean paid;

    StiffnessSwitch(OdeSystem system) {
        this.system = system;
        explicit = new DormandPrince(system);
        current = explicit;
        double band = (2.0 * system.radius() + 1) * system.rows();
        costRatio = 15 + 3 * band + band * band / 4;
    }

    @Override
    public EmbeddedPair current() {
        return current;
    }

    @Override
    public void accepted(double nextStep, double remaining) {
        count++;
        if (current != explicit) {
            if (nextStep > costRatio * explicitStep) {
                paid = true;
                count = 0;
            } else if (count > TRIAL_STEPS) {
                current = explicit;
                patience *= 2;
                count = 0;
            }
        } else if (count >= patience
                && remaining / nextStep > 10 * TRIAL_STEPS * costRatio
                && BandedJacobian.entries(system) <= MOST_ENTRIES) {
            implicit = implicit != null ? implicit : new Rosenbrock(system);
            current = implicit;
            explicitStep = nextStep;
            count = 0;
        }
    }

    @Override
    public String name() {
        return paid ? "rosenbrock" : explicit.name();
    }
}
