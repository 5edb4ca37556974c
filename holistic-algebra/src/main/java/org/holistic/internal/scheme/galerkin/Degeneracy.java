package org.holistic.internal.scheme.galerkin;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.holistic.internal.grid.Start;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Principal;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.UniformState;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Guards a diffusivity that vanishes on the data, as that of a porous medium does ahead of its front. Splines dip
 * below zero there, where the diffusion would run backward or a root be undefined. So such a diffusivity, and the
 * base of such a power, are taken by their size, which changes nothing on the true solution.
 */
public final class Degeneracy {
    private final Start start;
    private final Constants constants;

    /** The initial data at many places. They are sampled once, when first needed. */
    private @Nullable List<UniformState> samples;

    public Degeneracy(Start start, Constants constants) {
        this.start = start;
        this.constants = constants;
    }
    /** Whether a leading coefficient vanishes at a wall whatever the fields are, as that of Black and Scholes does. */
    public boolean reachesWall(Pde pde) {
        return !start.grid().periodic()
                && Principal.of(pde).stream()
                        .filter(lead -> lead.order() > 0)
                        .anyMatch(lead -> Arrays.stream(Side.values())
                                .anyMatch(side ->
                                        WallSite.of(side, start, constants).vanishes(lead.coefficient())));
    }

    /** Whether a PDE needs the guard. */
    public boolean affects(Pde pde) {
        return pde.equations().stream()
                .map(WeakForm::of)
                .anyMatch(form -> !guarded(form).equals(form));
    }

    WeakForm guarded(WeakForm form) {
        Equation equation = form.equation();
        if (equation.field().kind() != Symbol.Kind.REAL
                || equation.timeOrder() != 1
                || form.levels().size() != 2) {
            return form;
        }
        Polynomial flux = form.level(1);
        Polynomial diffusivity = Calculus.derivative(flux, equation.jet(1));
        if (diffusivity.mentions(Jets::isDerivative) || !touchesZero(diffusivity)) {
            return form;
        }
        flux = flux.plus(
                Smooth.Elementary.ABS.of(diffusivity).minus(diffusivity).times(Polynomial.of(equation.jet(1))));
        return new WeakForm(equation, form.weight(), List.of(withRealPowers(form.level(0)), withRealPowers(flux)));
    }

    private Polynomial withRealPowers(Polynomial expression) {
        return Substitution.mapFactors(expression, factor -> {
            if (!(factor.symbol() instanceof Symbol.Call call)) {
                return null;
            }
            Polynomial argument = withRealPowers(call.argument());
            boolean root = call.function() instanceof Smooth.Power && touchesZero(call.argument());
            return call.function()
                    .of(root ? Smooth.Elementary.ABS.of(argument) : argument)
                    .pow(factor.power());
        });
    }

    /** Whether a function of the fields is nowhere negative on the data, and somewhere as good as zero. */
    private boolean touchesZero(Polynomial function) {
        if (!function.mentions(Jets::isJet) || !function.isReal()) {
            return false;
        }
        if (samples == null) {
            samples = start.samples();
        }
        DoubleSummaryStatistics values = samples.stream()
                .mapToDouble(state -> state.evaluator(constants).value(function).getReal())
                .summaryStatistics();
        return values.getMin() >= 0 && values.getMin() <= 1e-6 * values.getMax();
    }
}
