package org.holistic.internal.scheme.difference;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.kernel.line.PointValues;
import org.holistic.internal.scheme.Basis;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.scheme.galerkin.Discretisation;
import org.holistic.internal.scheme.galerkin.WallPlan;
import org.holistic.internal.scheme.galerkin.WeakProblem;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Staggered finite differences with the coefficients averaged over a moving window, as Backus (1962) averaged layers: a
 * conductivity or stiffness by its harmonic mean, and a capacity or rate by its arithmetic one. The values lie at the edges
 * of the elements, and the fluxes at their centres.
 */
public final class Backus {
    private final WeakProblem problem;
    private final double window;
    private final Quadrature pieces;
    private final Map<String, DoubleUnaryOperator> materials;
    private final Map<List<Object>, Polynomial> averages = new HashMap<>();

    private Backus(WeakProblem problem, double window) {
        this.problem = problem;
        this.window = window;
        pieces = problem.pieces(problem.layering().graded() || problem.pde().mentions(Symbol.Own.X::equals) ? 6 : 1);
        materials = new TreeMap<>(problem.constants().materials());
    }

    /** Whether a problem is of the second order or less, as staggered differences need. */
    public static boolean suits(WeakProblem problem) {
        return !problem.pde().mentions(Jets::isShifted)
                && problem.forms().stream().allMatch(form -> form.leastDegree() == 1);
    }

    /**
     * The scheme with about as wide a stencil as a closure's.
     *
     * @param window the width of the window, in elements
     */
    public static WeakScheme scheme(WeakProblem problem, int radius, double window) {
        Backus backus = new Backus(problem, window);
        List<WeakForm> forms = problem.forms().stream().map(backus::averaged).toList();
        Grid grid = problem.grid();
        WeakProblem smoothed = problem.smoothed(
                forms,
                new Constants(
                        problem.constants().parameters(), problem.constants().spacing(), backus.materials));
        // On unequal elements only the narrowest stencil is both conservative and consistent.
        int reach = grid.unequal() ? 1 : Math.max(1, Math.min(radius / 2 + 1, grid.elements() / 2));
        Function<WeakForm, Basis> values = form -> new EdgeValues(
                grid,
                reach,
                problem.walls().stream()
                        .filter(wall -> wall.held().containsKey(form.equation().jet(0))
                                || problem.pde().orderOf(form.equation().name()) == 1)
                        .map(WallPlan::side)
                        .collect(Collectors.toSet()));
        Quadrature centres = smoothed.pieces(1);
        Quadrature edges = centres.withRule(new double[] {0, 1}, new double[] {0.5, 0.5});
        Quadrature exact = centres.withPoints(2 * reach);
        return new Discretisation(values, values, order -> order == 0 ? edges : centres, edges, exact).scheme(smoothed);
    }

    private WeakForm averaged(WeakForm form) {
        List<Polynomial> levels = IntStream.range(0, form.levels().size())
                .mapToObj(k -> averaged(form.level(k), k == 1))
                .toList();
        return new WeakForm(form.equation(), form.weight(), levels);
    }

    /** Each term's function of the place is averaged whole. One inside a function of the fields is averaged by itself. */
    private Polynomial averaged(Polynomial level, boolean isFlux) {
        Accumulator sum = new Accumulator();
        level.collect(symbol -> !Jets.isOfPlace(symbol) && !Evaluator.isConstant(symbol))
                .forEach((rest, coefficient) -> {
                    Polynomial others = Polynomial.of(rest);
                    boolean harmonic = isFlux
                            && others.mentions(symbol -> symbol instanceof Symbol.Jet jet
                                    && jet.order() + 1
                                            == problem.pde().orderOf(jet.field().name()));
                    Polynomial inside = others.substitute(
                            variable -> Jets.mayJump(variable.symbol()) ? mean(variable.polynomial(), harmonic) : null);
                    Polynomial real = mean(coefficient.realPart(), harmonic);
                    Polynomial imaginary = mean(coefficient.imaginaryPart(), harmonic);
                    sum.addProduct(inside, real.plus(imaginary.times(Polynomial.I)));
                });
        return sum.toPolynomial();
    }

    private Polynomial mean(Polynomial function, boolean harmonic) {
        if (!function.mentions(Jets::mayJump)) {
            return function;
        }
        return averages.computeIfAbsent(List.of(function, harmonic), key -> {
            boolean reciprocal = harmonic && problem.keepsSign(function);
            DoubleUnaryOperator mean = movingMean(reciprocal ? function.pow(-1) : function);
            String name = " mean " + materials.size();
            materials.put(name, reciprocal ? x -> 1 / mean.applyAsDouble(x) : mean);
            return Polynomial.of(new Symbol.Material(name, 0));
        });
    }

    /** From the running integral, which is taken as linear within a piece. The window stops at a wall, and wraps on a ring. */
    private DoubleUnaryOperator movingMean(Polynomial function) {
        Grid grid = problem.grid();
        Quadrature halves = pieces.cutAt(grid.centres());
        double[] values = PointValues.of(function, halves, problem.constants());
        double[] ends = new double[halves.pieces() + 1];
        double[] sums = new double[ends.length];
        ends[0] = grid.from();
        for (int piece = 0; piece < halves.pieces(); piece++) {
            ends[piece + 1] = halves.centre(piece) + halves.length(piece) / 2;
            sums[piece + 1] = sums[piece];
            for (int point = 0; point < halves.points(); point++) {
                sums[piece + 1] += halves.weight(piece, point) * values[piece * halves.points() + point];
            }
        }
        DoubleUnaryOperator running = x -> {
            double inside = grid.wrapped(x);
            int found = Arrays.binarySearch(ends, inside);
            int piece = Math.max(0, Math.min(ends.length - 2, found >= 0 ? found : -found - 2));
            return Math.rint((x - inside) / grid.length()) * sums[sums.length - 1]
                    + sums[piece]
                    + (sums[piece + 1] - sums[piece]) * (inside - ends[piece]) / (ends[piece + 1] - ends[piece]);
        };
        return x -> {
            double half = window * grid.width(grid.locate(x)) / 2;
            double from = grid.periodic() ? x - half : Math.max(grid.from(), x - half);
            double to = grid.periodic() ? x + half : Math.min(grid.to(), x + half);
            return (running.applyAsDouble(to) - running.applyAsDouble(from)) / (to - from);
        };
    }
}
