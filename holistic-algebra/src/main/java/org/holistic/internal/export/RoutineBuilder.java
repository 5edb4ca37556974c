package org.holistic.internal.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.grid.Widths;
import org.holistic.internal.scheme.Wall;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;

/** Lays out a series closure as the assignments of a {@link Routine}. */
final class RoutineBuilder {
    private final SeriesClosure closure;
    private final Pde pde;
    private final Names names;
    private final List<Polynomial> rates;

    /** The rates and the walls' rules. */
    private final List<Polynomial> formulas;

    private final List<Symbol> inputs;

    /** For each named coefficient in the widths, each after those that it uses: how many elements away it reads. */
    private final Map<Symbol.Abbreviation, Integer> reaches = new LinkedHashMap<>();

    private final int pad;
    private final Map<String, Boolean> locals = new LinkedHashMap<>();
    private final List<Routine.Assignment> assignments = new ArrayList<>();
    private final List<String> outputs = new ArrayList<>();

    /** The names of the sums in the walls' rules. */
    private final Map<WallSum, Symbol> sums = new HashMap<>();

    private record WallSum(Routine.Range wall, Variable group) {}

    RoutineBuilder(SeriesClosure closure) {
        this.closure = closure;
        pde = closure.pde();
        names = new Names(closure);
        rates = closure.coupledRates();
        formulas = Stream.concat(rates.stream(), closure.walls().stream().flatMap(Wall::formulas))
                .toList();
        inputs = new ArrayList<>(pde.state());
        if (closure.geometry().spacing() == Spacing.UNEQUAL) {
            inputs.add(Symbol.Own.WIDTH);
        }
        if (formulas.stream().anyMatch(formula -> formula.mentions(Symbol.Own.X::equals))) {
            inputs.add(Symbol.Own.X);
        }
        Widths.namesIn(formulas).forEach(name -> reaches.put(name, reach(name.definition())));
        pad = formulas.stream()
                .filter(formula -> formula.mentions(Symbol.Abbreviation.class::isInstance))
                .mapToInt(this::reach)
                .reduce(closure.coupling().order(), Math::max);
    }

    Routine build() {
        closure.walls().forEach(wall -> addMirrorImages(wall.side()));
        reaches.forEach(this::addWidthCoefficient);
        closure.walls().forEach(this::addGhosts);
        IntStream.range(0, rates.size()).forEach(this::addRate);
        return new Routine(closure, pad, names, inputs, locals, assignments, outputs, scalars());
    }

    private int reach(Polynomial formula) {
        return formula.leaves().stream()
                .mapToInt(variable -> Math.abs(variable.offset())
                        + (variable.symbol() instanceof Symbol.Abbreviation name ? reaches.getOrDefault(name, 0) : 0))
                .reduce(0, Math::max);
    }

    /** Continues the widths and the centres into the pad beyond a wall. */
    private void addMirrorImages(Side side) {
        Polynomial twiceTheWall = Polynomial.of(Symbol.Own.X)
                .times(Rational.of(2))
                .minus(closure.geometry().spacing().power(1).times(Rational.of(side.inward())));
        for (Symbol symbol : inputs.subList(pde.state().size(), inputs.size())) {
            for (int k = 0; k < pad; k++) {
                Polynomial image = Polynomial.of(symbol).shifted(k * side.inward());
                assignments.add(new Routine.Assignment(
                        "Mirror images beyond the " + side.spelling() + " wall.",
                        new Routine.AtWall(side),
                        names.of(symbol),
                        -(k + 1) * side.inward(),
                        false,
                        symbol == Symbol.Own.X ? twiceTheWall.minus(image) : image));
            }
        }
    }

    private void addWidthCoefficient(Symbol.Abbreviation name, int reach) {
        locals.put(names.of(name), false);
        assignments.add(new Routine.Assignment(
                "Coefficients that depend on the widths alone.",
                new Routine.Inner(reach),
                names.of(name),
                0,
                false,
                name.definition()));
    }

    private void addGhosts(Wall wall) {
        for (int ghost = 0; ghost < wall.ghosts().size(); ghost++) {
            for (int k = 0; k < pde.state().size(); k++) {
                addAtWall(new Routine.Assignment(
                        "Ghost elements beyond the " + wall.side().spelling() + " wall.",
                        new Routine.AtWall(wall.side()),
                        names.of(pde.state().get(k)),
                        wall.offset(ghost),
                        false,
                        wall.ghosts().get(ghost).get(k)));
            }
        }
    }

    /** The rate of the k-th field, and its corrections at the walls. */
    private void addRate(int k) {
        Equation equation = pde.equations().get(k);
        String rate = names.rate(equation);
        locals.put(rate, StateLayout.rows(equation.field()) == 2);
        equation.state().stream().skip(1).map(names::of).forEach(outputs::add);
        outputs.add(rate);
        assignments.add(new Routine.Assignment(
                "The closure of " + names.of(equation.field()) + ".",
                new Routine.Inner(pad),
                rate,
                0,
                false,
                rates.get(k)));
        for (Wall wall : closure.walls()) {
            if (!wall.corrections().isEmpty() && !wall.corrections().get(k).isZero()) {
                addAtWall(new Routine.Assignment(
                        "Makes the flux through the wall the given one.",
                        new Routine.AtWall(wall.side()),
                        rate,
                        0,
                        true,
                        wall.corrections().get(k)));
            }
        }
    }

    /** A wall's rules use the same few sums many times, such as the slope at the wall, so each of those gets a name. */
    private void addAtWall(Routine.Assignment rule) {
        Polynomial value = rule.value()
                .substitute(variable -> Smooth.isGroup(variable.symbol()) && !Evaluator.isConstant(variable.symbol())
                        ? Polynomial.of(named(new WallSum(rule.range(), variable), rule.comment()))
                        : null);
        assignments.add(
                new Routine.Assignment(rule.comment(), rule.range(), rule.array(), rule.offset(), rule.adds(), value));
    }

    /** The name of a sum, which is assigned where it is first used. */
    private Symbol named(WallSum key, String comment) {
        Symbol name = sums.get(key);
        if (name == null) {
            Polynomial sum = ((Symbol.Call) key.group.symbol()).argument().shifted(key.group.offset());
            name = new Symbol.Abbreviation(-1 - sums.size(), sum);
            sums.put(key, name);
            locals.put(names.unique(name, "sum" + sums.size()), !sum.isReal());
            addAtWall(new Routine.Assignment(comment, key.wall, names.of(name), 0, false, sum));
        }
        return name;
    }

    private List<Symbol> scalars() {
        List<Symbol> scalars = new ArrayList<>(inputs.contains(Symbol.Own.WIDTH) ? List.of() : List.of(Symbol.Own.H));
        formulas.stream()
                .flatMap(formula -> Pde.parametersOf(formula).stream())
                .sorted()
                .distinct()
                .map(Symbol.Parameter::new)
                .forEach(scalars::add);
        if (closure.coupling().thetaValue().isEmpty()) {
            scalars.add(Symbol.Own.THETA);
        }
        return scalars;
    }
}
