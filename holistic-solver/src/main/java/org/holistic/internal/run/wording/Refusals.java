package org.holistic.internal.run.wording;

import org.holistic.InputException;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.time.StepMonitor;

/** Turns a finding that ends a run into an error, at its place in the input. */
final class Refusals {

    private Refusals() {}

    static InputException of(Finding.Fatal finding) {
        if (finding instanceof Finding.EmptyClosure) {
            return new InputException(
                    "closure.order: the closure is empty, so there is nothing to run. Raise the order");
        } else if (finding instanceof Finding.SingularAtStart) {
            return new InputException(Wording.infiniteAt(0) + Wording.SINGULAR
                    + ". Make those smooth at the start, as sqrt(t + 0.001) is");
        } else if (finding instanceof Finding.EmptyCondition empty) {
            return empty.condition()
                    .source()
                    .error("with these parameters this says nothing about "
                            + empty.condition().field().name() + ". Check the parameters that multiply it");
        } else if (finding instanceof Finding.InfiniteRate rate) {
            return rate.equation()
                    .error("the equation has no finite value on the initial data near x = " + Numbers.brief(rate.x())
                            + ". Check it for a division by zero, or a root or logarithm of a negative number");
        } else if (finding instanceof Finding.LeadingVanishes leading) {
            return leading.equation()
                    .error("the closure divides by the leading coefficient, " + leading.coefficient()
                            + ", which vanishes "
                            + (leading.x().isEmpty()
                                    ? "with these parameters. Remove that term"
                                    : "near x = " + Numbers.brief(leading.x().getAsDouble()) + " at the start")
                            + (leading.x().isEmpty() ? "" : ". " + Wording.USE_AUTO + ", which divides by nothing")
                            + (leading.onRing()
                                    ? ", or set closure.leading = 0 to interpolate the subgrid field instead"
                                    : ""));
        } else if (finding instanceof Finding.ConstraintsNeedImplicitSteps) {
            return new InputException(
                    "time.integrator: a constraint, or a condition that is imposed as one, needs implicit steps. Take radau, rosenbrock or auto");
        } else if (finding instanceof Finding.ExponentialNeedsRing) {
            return new InputException(
                    "time.integrator: etdrk4 needs a periodic domain. Take rosenbrock or auto between walls");
        } else if (finding instanceof Finding.StepUnstable unstable) {
            return new InputException(Wording.pastLimit(unstable.step(), unstable.limit())
                    + ". Take a shorter step, or leave integrator and step to the program");
        }
        return new InputException("time.step: a step of " + Numbers.brief(((Finding.TooManySteps) finding).step())
                + " needs more than the limit of " + Numbers.brief(StepMonitor.MOST_STEPS)
                + " steps. Leave integrator and step to the program");
    }
}
