package org.holistic.internal.scheme.galerkin;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holistic.internal.closure.homogenisation.Medium;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Start;
import org.holistic.internal.kernel.line.PointValues;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Singular;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A PDE in weak form with its walls, on a grid and with its numbers: all that a scheme needs but its basis and its rules. */
public record WeakProblem(
        Pde pde,
        List<WeakForm> forms,
        List<WallPlan> walls,
        Grid grid,
        Constants constants,
        Layering layering,
        Degeneracy degeneracy) {
    public static WeakProblem of(
            Pde pde, Boundary boundary, Optional<Medium> medium, Start start, Constants constants) {
        Grid grid = start.grid();
        Degeneracy degeneracy = new Degeneracy(start, boundary.conditions(), constants);
        WeakProblem bare = new WeakProblem(
                pde, List.of(), List.of(), grid, constants, Layering.of(pde, medium, grid, constants), degeneracy);
        List<WeakForm> forms = pde.equations().stream()
                .map(equation -> WeakForm.of(equation, bare::keepsSign))
                .toList();
        Boundary plain = boundary.map(condition -> condition.withBalance(bare.withoutZeros(condition.balance())));
        List<WallPlan> walls = boundary.sides().stream()
                .map(side -> WallPlan.of(pde, side, plain.at(side), Optional.of(WallSite.of(side, start, constants))))
                .toList();
        return new WeakProblem(pde, forms, walls, grid, constants, bare.layering, degeneracy);
    }

    /** The problem for functions of some degree, with its guards against their dips. */
    public WeakProblem guarded(int degree) {
        List<WeakForm> safe = forms.stream()
                .map(degree < 2 ? degeneracy::guarded : degeneracy::guardedWhole)
                .toList();
        return new WeakProblem(pde, safe, walls, grid, constants, layering, degeneracy);
    }

    /** A Robin condition whose slope has a zero coefficient holds the value. */
    private Polynomial withoutZeros(Polynomial balance) {
        Accumulator sum = new Accumulator();
        balance.collect(symbol -> !Evaluator.isConstant(symbol)).forEach((varying, scale) -> {
            if (!constants.value(scale).isZero()) {
                sum.addProduct(Rational.ONE, varying, scale);
            }
        });
        return sum.toPolynomial();
    }

    /** A row that {@link WallRow#isHeld}, in the place of one equation. Its value has numbers for a medium's coefficients. */
    public WeakScheme.Held held(WallRow row, int equation) {
        WeakScheme.Held held = row.held(equation);
        Evaluator atWall = constants.at(Quadrature.atWall(grid, row.side()).centre(0));
        Polynomial value = held.value()
                .substitute(variable -> variable.symbol() instanceof Symbol.Material
                        ? Polynomial.of(
                                Rational.ofDecimal(atWall.value(variable).getReal()))
                        : null);
        return new WeakScheme.Held(held.side(), held.field(), equation, held.combination(), value);
    }

    /** Gauss rules on the elements, cut wherever a coefficient is not smooth, and at the knots that a lattice's shifts move. */
    public Quadrature pieces(int points) {
        DoubleStream shifted = pde.jets().stream()
                .mapToDouble(jet -> constants.value(jet.shift()).getReal())
                .filter(shift -> shift != 0)
                .distinct()
                .flatMap(shift -> Arrays.stream(grid.edges()).map(edge -> grid.wrapped(edge - shift)));
        DoubleStream breaks = DoubleStream.concat(shifted, Arrays.stream(layering.panels()));
        return Quadrature.gauss(grid, breaks.sorted().toArray(), points);
    }

    /** Whether a function of the place is finite and never passes through zero. */
    public boolean keepsSign(Polynomial function) {
        double[] parts = PointValues.of(
                function, pieces(SplineSpaces.isConstantInLayers(function) && !layering.graded() ? 1 : 3), constants);
        int count = parts.length / 2;
        return IntStream.range(0, count)
                .allMatch(k -> parts[k] * parts[0] + parts[count + k] * parts[count] > 0
                        && Double.isFinite(parts[k] + parts[count + k]));
    }

    /** A function without the power of x that makes it vanish, or grow without bound, on the axis of a cylinder or sphere. */
    static Polynomial withoutAxis(Polynomial function) {
        Polynomial plain = Substitution.mapFactors(
                function,
                factor -> Smooth.isGroup(factor.symbol())
                        ? withoutAxis(((Symbol.Call) factor.symbol()).argument())
                                .pow(factor.power())
                        : null);
        int power = plain.terms().stream()
                .mapToInt(term -> term.monomial().degree(Symbol.Own.X::equals))
                .min()
                .orElse(0);
        return plain.times(Polynomial.of(Symbol.Own.X, -power));
    }

    /**
     * The slope of a flux in one jet where the fields are at rest, as a function of the place. Rest is zero, or 1 where the
     * slope vanishes there; nothing if it does at both.
     */
    public Optional<Polynomial> slopeAtRest(Polynomial flux, Symbol.Jet jet) {
        for (Polynomial rest : List.of(Polynomial.ZERO, Polynomial.ONE)) {
            try {
                Polynomial slope = Jets.onUniformFields(Calculus.derivative(flux, jet))
                        .substitute(variable ->
                                Jets.isJet(variable.symbol()) || variable.symbol() == Symbol.Own.T ? rest : null);
                if (!slope.isZero() && (!slope.mentions(Jets::mayJump) || keepsSign(withoutAxis(slope)))) {
                    return Optional.of(slope);
                }
            } catch (Singular infiniteThere) {
                // The next state of rest may do.
            }
        }
        return Optional.empty();
    }

    /** The same problem with other formulas under its integrals, in other coefficients, which need no cuts. */
    public WeakProblem smoothed(List<WeakForm> others, Constants otherConstants) {
        return new WeakProblem(
                pde, others, walls, grid, otherConstants, new Layering(new double[0], new double[0], true), degeneracy);
    }
}
