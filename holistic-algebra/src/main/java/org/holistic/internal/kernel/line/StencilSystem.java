package org.holistic.internal.kernel.line;

import java.util.List;
import java.util.Optional;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Equations whose rates are a stencil. */
public record StencilSystem(StencilOperator operator) implements OdeSystem {
    @Override
    public List<? extends Symbol> quantities() {
        return operator.code().stencil().inputs();
    }

    @Override
    public Shape shape() {
        return Shape.line(operator.points());
    }

    @Override
    public int radius() {
        return operator.reach();
    }

    @Override
    public boolean wraps() {
        return operator.isPeriodic();
    }

    @Override
    public void rates(double time, double[] state, double[] rates) {
        operator.apply(time, state, rates);
    }

    @Override
    public double operations() {
        return (double) operator.points() * (double) operator.code().operations();
    }

    @Override
    public Optional<RungeKuttaSteps> fusedSteps(int threads) {
        return FusedSteps.suits(operator) ? Optional.of(new FusedSteps(operator, threads)::advance) : Optional.empty();
    }
}
