package org.holistic.internal.kernel.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.Profile;
import org.holistic.internal.grid.Roughness;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.linear.band.BandSolver;
import org.holistic.internal.scheme.Integral;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Projects data onto a weak scheme's basis: the residual is orthogonal to every test function, under the capacity. */
record Projector(WeakScheme scheme, WeakSystem system) {
    /** With more pieces than this in an element, each is so short that the scheme's own rule will do. */
    private static final int MANY_PIECES = 32;

    /** The coefficients of the data, less what is held at the walls. */
    double[] project(Start data) {
        Pde pde = scheme.pde();
        StateLayout layout = scheme.layout();
        List<Integral> integrals = new ArrayList<>(WeakSystem.heldRows(scheme));
        List<Integral.Term> masses = new ArrayList<>();
        for (Integral.Term term : scheme.projection().terms()) {
            Polynomial rate = Polynomial.of(pde.equation(term.field()).unknown());
            masses.add(term.with(term.value().times(rate).negate()));
        }
        integrals.add(new Integral(scheme.projection().rule(), masses));
        BandSolver gram = WeakSystem.solver(new LinearTerms(scheme, integrals, Jets::isJet).mass(), scheme);
        double[] state = new double[layout.size()];
        for (int timeOrder = 0; timeOrder < 2; timeOrder++) {
            double[] loads = new double[layout.size()];
            for (Integral.Term term : scheme.projection().terms()) {
                Profile profile = data.profile(term.field().withTimeOrder(timeOrder));
                if (profile != Profile.ZERO) {
                    addLoads(term, profile, loads);
                }
            }
            gram.solve(loads);
            for (Equation equation : pde.equations()) {
                if (timeOrder < equation.state().size()) {
                    int from = layout.start(equation.driven());
                    System.arraycopy(
                            loads,
                            from,
                            state,
                            layout.start(equation.state().get(timeOrder)),
                            layout.end(equation.driven()) - from);
                }
            }
        }
        if (!isMassThatOfProjection()) {
            double[] change = new double[state.length];
            new HeldValues(scheme, gram, true).addTo(change, 0, 1);
            system.heldWithVelocities().addTo(change, 0, -1);
            // A wave's data may have no time derivative at the start, as sqrt(t) has none.
            Arrays.setAll(state, k -> state[k] + (Double.isFinite(change[k]) ? change[k] : 0));
        }
        return state;
    }

    /** If not, the held values come with other shapes in the projection than in the state. */
    private boolean isMassThatOfProjection() {
        Pde pde = scheme.pde();
        return pde.isExplicit()
                && !system.hasConstraints()
                && scheme.integrals().stream()
                        .anyMatch(integral ->
                                integral.rule().equals(scheme.projection().rule()))
                && scheme.integrals().stream()
                        .filter(integral ->
                                integral.rule().pieces() == 1 && integral.rule().isPointwise())
                        .flatMap(integral -> integral.terms().stream())
                        .noneMatch(term -> term.value().mentions(pde::isUnknownRate));
    }

    private void addLoads(Integral.Term term, Profile profile, double[] loads) {
        Quadrature own = scheme.projection().rule();
        Quadrature rule = own.isGauss() ? own.cutAt(Roughness.cuts(profile, scheme.grid())) : own;
        if (own.isGauss() && own.pieces() <= MANY_PIECES * (long) scheme.grid().elements()) {
            rule = rule.withPoints(Math.max(own.points(), Roughness.POINTS));
        }
        addLoads(term, profile, rule, loads);
    }

    private void addLoads(Integral.Term term, Profile profile, Quadrature rule, double[] loads) {
        StateLayout layout = scheme.layout();
        Symbol.Field quantity = scheme.pde().equation(term.field()).driven();
        int start = layout.start(quantity);
        JetTable tests = JetTable.of(term, rule);
        new PointValues(List.of(new Stencil.Output(term.value(), false)), List.of(), scheme.constants())
                .forEachPiece(rule, (piece, capacity, first, stride) -> {
                    for (int point = 0; point < rule.points(); point++) {
                        Complex value = profile.at(rule.x(piece, point))
                                .multiply(rule.weight(piece, point) * capacity[first + point]);
                        double[] functions = tests.at(piece)[point];
                        for (int k = 0; k < functions.length; k++) {
                            int index = start + Math.floorMod(tests.first(piece) + k, layout.points());
                            loads[index] += functions[k] * value.getReal();
                            if (StateLayout.rows(quantity) == 2) {
                                loads[index + layout.points()] += functions[k] * value.getImaginary();
                            }
                        }
                    }
                });
    }
}
