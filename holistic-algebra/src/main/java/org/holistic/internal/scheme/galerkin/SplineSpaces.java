package org.holistic.internal.scheme.galerkin;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.holistic.internal.kernel.line.PointValues;
import org.holistic.internal.scheme.Basis;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.spline.DividedBasis;
import org.holistic.internal.scheme.spline.MediumPowers;
import org.holistic.internal.scheme.spline.Splines;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;

/**
 * Chooses each field's splines. Where its leading coefficients may jump, they follow the field's own operator, so that an
 * element holds the kinks of every layer in it. Elsewhere they are ordinary.
 */
final class SplineSpaces {
    /** A graded medium's weights are fitted by polynomials through so many points of each panel. */
    private static final int GRADED_POINTS = 10;

    private final WeakProblem problem;
    private final int degree;
    private final Splines plain;
    private final Map<List<Polynomial>, Splines> known = new HashMap<>();

    SplineSpaces(WeakProblem problem, int degree) {
        this.problem = problem;
        this.degree = degree;
        plain = Splines.of(problem.grid(), degree);
    }

    /** The functions with which a field's equation is tested. They are continuous, and sum to one. */
    Basis tests(WeakForm form) {
        Symbol.Field field = form.equation().field();
        int order = problem.pde().orderOf(field.name());
        if (order == 2) {
            return following(compliance(form, 1), form.capacity());
        } else if (order == 4) {
            // In a beam the slope is continuous, and so are the moment EI u_xx and the shear.
            return following(Polynomial.ONE, compliance(form, 2), Polynomial.ONE, form.capacity());
        }
        // In C_f f_t = (b g)_x the slope of b g is a multiple of f's capacity, as that of u is of 1/kappa.
        return order == 1 ? following(capacityOfFlux(partner(form)), capacityOfFlux(form)) : plain;
    }

    /** The reciprocal of the coefficient that joins the k-th derivatives of the field and of its test functions. */
    private Polynomial compliance(WeakForm form, int k) {
        return problem.slopeAtRest(form.level(k), form.equation().jet(k))
                .map(stiffness -> stiffness.pow(-1))
                .orElse(Polynomial.ONE);
    }

    /** The functions of which the field is a sum. In a first-order system it is its flux that is continuous. */
    Basis trials(WeakForm form) {
        Polynomial factor = fluxFactor(form);
        if (!factor.mentions(Jets::mayJump)) {
            return tests(form);
        }
        return new DividedBasis(
                tests(form),
                problem.grid(),
                x -> problem.constants().at(x).value(factor).norm());
    }

    /** The equation whose flux holds a first-order field, and whose own field stands in that field's flux; else its own. */
    private WeakForm partner(WeakForm form) {
        return problem.forms().stream()
                .filter(other -> !other.equals(form)
                        && other.level(1).mentions(form.equation().jet(0)::equals)
                        && form.level(1).mentions(other.equation().jet(0)::equals))
                .findFirst()
                .orElse(form);
    }

    private Polynomial fluxFactor(WeakForm form) {
        return problem.pde().orderOf(form.equation().name()) != 1
                ? Polynomial.ONE
                : problem.slopeAtRest(partner(form).level(1), form.equation().jet(0))
                        .orElse(Polynomial.ONE);
    }

    private Polynomial capacityOfFlux(WeakForm form) {
        return form.capacity().times(fluxFactor(form).pow(-1));
    }

    private Splines following(Polynomial... lastFirst) {
        if (Arrays.stream(lastFirst).noneMatch(weight -> weight.mentions(Jets::mayJump))) {
            return plain;
        }
        return known.computeIfAbsent(List.of(lastFirst), key -> {
            List<Polynomial> weights = key.stream()
                    .map(weight -> WeakProblem.withoutAxis(Substitution.expandGroups(weight)))
                    .map(weight -> problem.keepsSign(weight) ? weight : Polynomial.ONE)
                    .toList();
            boolean constant =
                    !problem.layering().graded() && weights.stream().allMatch(SplineSpaces::isConstantInLayers);
            Quadrature pieces = problem.pieces(constant ? 1 : GRADED_POINTS);
            List<double[]> sizes =
                    weights.stream().map(weight -> sizes(weight, pieces)).toList();
            return Splines.of(problem.grid(), degree, new MediumPowers(pieces, sizes, degree));
        });
    }

    /** Whether x stands only inside functions that are constant between their jumps. */
    static boolean isConstantInLayers(Polynomial formula) {
        return formula.variables().stream()
                .map(Variable::symbol)
                .allMatch(symbol -> symbol instanceof Symbol.Call call
                        ? (Smooth.isRough(call) && call.function() != Smooth.Elementary.ABS)
                                || isConstantInLayers(call.argument())
                        : symbol != Symbol.Own.X);
    }

    private double[] sizes(Polynomial weight, Quadrature pieces) {
        double[] parts = PointValues.of(weight, pieces, problem.constants());
        int count = parts.length / 2;
        return IntStream.range(0, count)
                .mapToDouble(k -> parts[count + k] == 0 ? Math.abs(parts[k]) : Math.hypot(parts[k], parts[count + k]))
                .toArray();
    }
}
