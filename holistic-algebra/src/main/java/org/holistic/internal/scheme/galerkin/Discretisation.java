package org.holistic.internal.scheme.galerkin;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holistic.internal.closure.homogenisation.Macroscale;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.scheme.Basis;
import org.holistic.internal.scheme.Integral;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.SingleEquation;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * The choices that make a weak problem a scheme.
 *
 * @param trials the functions of which each equation's field is a sum
 * @param tests those with which its equation is tested, before any are given up at walls
 * @param rules the rule for the terms that meet each derivative of the test functions
 * @param projection the rule by which data are projected
 * @param exact a rule that is exact for products of the basis functions
 */
public record Discretisation(
        Function<WeakForm, Basis> trials,
        Function<WeakForm, Basis> tests,
        IntFunction<Quadrature> rules,
        Quadrature projection,
        Quadrature exact) {
    public WeakScheme scheme(WeakProblem problem) {
        Map<String, Basis> bases = new TreeMap<>();
        Map<Symbol.Field, Basis> tested = new HashMap<>();
        for (WeakForm form : problem.forms()) {
            bases.put(form.equation().name(), trials.apply(form));
            tested.put(form.equation().field(), tests.apply(form));
        }
        Function<BiFunction<WeakForm, Integer, Polynomial>, List<Integral.Term>> terms =
                value -> problem.forms().stream()
                        .flatMap(form -> IntStream.range(0, form.levels().size())
                                .mapToObj(k -> new Integral.Term(
                                        form.equation().field(),
                                        requireNonNull(
                                                tested.get(form.equation().field())),
                                        k,
                                        value.apply(form, k))))
                        .toList();
        Pde pde = problem.pde();
        Grid grid = problem.grid();
        List<WallRow> rows = problem.walls().stream()
                .flatMap(wall -> wall.rows().stream())
                .sorted(Comparator.comparingInt(row -> row.test().order()))
                .toList();
        List<WeakScheme.Held> held = rows.stream()
                .filter(row -> row.isHeld(pde))
                .map(row -> problem.held(row, giveUp(row, grid, tested).equation()))
                .toList();
        // Data are projected with the test functions that the other rows take away.
        Integral projected =
                new Integral(projection, terms.apply((form, k) -> k == 0 ? form.capacity() : Polynomial.ZERO));
        List<Integral> integrals = rows.stream()
                .filter(row -> !row.isHeld(pde))
                .map(row -> row.equation(pde, grid, giveUp(row, grid, tested)))
                .collect(Collectors.toCollection(ArrayList::new));
        terms.apply(WeakForm::tested).stream()
                .collect(Collectors.groupingBy(
                        term -> rules.apply(term.derivative()), LinkedHashMap::new, Collectors.toList()))
                .forEach((rule, some) -> integrals.add(new Integral(rule, some)));
        problem.walls()
                .forEach(wall -> integrals.add(
                        new Integral(Quadrature.atWall(problem.grid(), wall.side()), terms.apply(wall::boundaryTerm))));
        return new WeakScheme(
                problem.pde(),
                problem.grid(),
                problem.constants(),
                bases,
                integrals,
                held,
                projected,
                exact,
                fluxes(problem));
    }

    /** Takes a test function away to make room for a wall's row, and gives the equation that it leaves free. */
    private static SingleEquation giveUp(WallRow row, Grid grid, Map<Symbol.Field, Basis> tested) {
        TestFunctions fewer = new TestFunctions(
                requireNonNull(tested.get(row.test().field())),
                Quadrature.atWall(grid, row.side()),
                row.test().order());
        tested.put(row.test().field(), fewer);
        return new SingleEquation(fewer.size(), fewer.removed());
    }

    /** In a medium the fluxes are rebuilt beside the fields, since it is they that pass smoothly through the layers. */
    private static Map<Symbol.Field, Polynomial> fluxes(WeakProblem problem) {
        Map<Symbol.Field, Polynomial> fluxes = new LinkedHashMap<>();
        if (Layering.isLayered(problem.pde())
                && problem.forms().stream()
                        .allMatch(form ->
                                form.levels().size() <= 2 && !form.level(1).mentions(problem.pde()::isUnknownRate))) {
            problem.forms()
                    .forEach(
                            form -> fluxes.put(Macroscale.fluxOf(form.equation().field()), form.level(1)));
        }
        return fluxes;
    }
}
