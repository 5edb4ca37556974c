package org.holistic.internal.scheme.difference;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.scheme.Basis;
import org.holistic.internal.scheme.Integral;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.SingleEquation;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.scheme.galerkin.WallRow;
import org.holistic.internal.scheme.galerkin.WeakProblem;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Finite differences for equations of any order, with mixed derivatives, constraints and any conditions. The equations
 * hold at the centres of the elements and on the walls, and each condition takes the place of the nearest that is left.
 */
public final class Collocation {
    private Collocation() {}

    /** The test functions that each pick out the equation at one point. */
    public record Points(Grid grid, int size, Set<Integer> replaced) implements Basis {
        @Override
        public int width() {
            return 3;
        }

        @Override
        public int first(int element) {
            return grid.periodic() ? element - 1 : element;
        }

        @Override
        public void values(int element, double place, int derivative, double[] values) {
            int own = (int) Math.round(2 * place);
            Arrays.setAll(values, k -> k == own && !replaced.contains(first(element) + k) ? 1 : 0);
        }
    }

    static WeakScheme scheme(WeakProblem problem, int wanted) {
        Pde pde = problem.pde();
        Grid grid = problem.grid();
        Basis basis = basis(pde, grid, wanted);
        Map<Symbol.Field, Set<Integer>> replaced = new HashMap<>();
        pde.fields().forEach(field -> replaced.put(field, new HashSet<>()));
        ToIntFunction<WallRow> place = row -> {
            Set<Integer> taken = requireNonNull(replaced.get(row.test().field()));
            int node = row.side() == Side.LEFT ? 0 : basis.size() - 1;
            while (!taken.add(node)) {
                node += row.side().inward();
            }
            return node;
        };
        Quadrature points = points(grid);
        Function<Function<Equation, Polynomial>, Integral> everywhere = value -> new Integral(
                points,
                pde.equations().stream()
                        .map(equation -> new Integral.Term(
                                equation.field(),
                                new Points(
                                        grid, basis.size(), Set.copyOf(requireNonNull(replaced.get(equation.field())))),
                                0,
                                value.apply(equation)))
                        .toList());
        List<WallRow> rows = problem.walls().stream()
                .flatMap(wall -> wall.exactRows(pde).stream())
                .toList();
        List<WeakScheme.Held> held = rows.stream()
                .filter(row -> row.isHeld(pde))
                .map(row -> problem.held(row, place.applyAsInt(row)))
                .toList();
        Integral projection = everywhere.apply(equation -> Polynomial.ONE);
        List<Integral> integrals = rows.stream()
                .filter(row -> !row.isHeld(pde))
                .map(row -> row.equation(pde, grid, new SingleEquation(basis.size(), place.applyAsInt(row))))
                .collect(Collectors.toCollection(ArrayList::new));
        integrals.add(everywhere.apply(
                equation -> equation.rate().minus(equation.capacity().times(Polynomial.of(equation.unknown())))));
        return new WeakScheme(
                pde,
                grid,
                problem.constants(),
                pde.fields().stream().collect(Collectors.toMap(Symbol.Field::name, field -> basis)),
                integrals,
                held,
                projection,
                Quadrature.gauss(grid, new double[0], basis.width()),
                Map.of());
    }

    /** Wide one-sided stencils make waves grow at a wall, so only equations that damp short waves get them. */
    public static Basis basis(Pde pde, Grid grid, int wanted) {
        int order = pde.jets().stream().mapToInt(Symbol.Jet::order).reduce(1, Math::max);
        int elements = grid.elements();
        int radius = Math.max((order + 1) / 2, Math.min(wanted, (elements - 1) / 2));
        boolean damps = order % 2 == 0
                && pde.equations().stream()
                        .allMatch(equation ->
                                equation.timeOrder() < 2 && equation.field().kind() == Symbol.Kind.REAL);
        int nearWall = damps ? Math.max(2 * radius + 1, order + 1) : order + 2;
        if (Math.max(nearWall, 2 * radius + 1) > elements + 2) {
            throw new InputException("domain.elements: too few for finite differences");
        }
        return new CentreValues(grid, radius, nearWall);
    }

    /** The centres of the elements, and the walls. */
    public static Quadrature points(Grid grid) {
        int walls = grid.periodic() ? 0 : 1;
        int[] elements = IntStream.range(-walls, grid.elements() + walls).toArray();
        IntStream within = Arrays.stream(elements).map(k -> Math.max(0, Math.min(grid.elements() - 1, k)));
        DoubleStream places = Arrays.stream(elements).mapToDouble(k -> k < 0 ? 0 : k == grid.elements() ? 1 : 0.5);
        return Quadrature.at(grid, within.toArray(), places.toArray());
    }
}
