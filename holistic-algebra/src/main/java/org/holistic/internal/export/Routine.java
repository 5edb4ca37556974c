package org.holistic.internal.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holistic.internal.coupling.SeriesClosure;
import org.holistic.internal.domain.Spacing;
import org.holistic.internal.domain.StateLayout;
import org.holistic.internal.domain.Widths;
import org.holistic.internal.pde.Equation;
import org.holistic.internal.pde.Pde;
import org.holistic.internal.pde.Side;
import org.holistic.internal.polynomial.Evaluator;
import org.holistic.internal.polynomial.Polynomial;
import org.holistic.internal.polynomial.Rational;
import org.holistic.internal.polynomial.Smooth;
import org.holistic.internal.polynomial.Symbol;
import org.holistic.internal.scheme.Wall;

/**
 * A closure's right-hand side as a list of assignments to arrays, in no language yet. Every array has the n elements
 * and a pad on both sides, which starts as the periodic continuation.
 *
 * @param inputs the arrays that are cut from the state, and then those that are arguments
 * @param locals the arrays that start at zero, with whether each is complex
 * @param outputs the array that holds the rate of each quantity of the state
 * @param scalars the arguments that are numbers
 */
record Routine(
        SeriesClosure closure,
        int pad,
        Names names,
        List<Symbol> inputs,
        Map<String, Boolean> locals,
        List<Assignment> assignments,
        List<String> outputs,
        List<Symbol> scalars)
        implements Subject {
    /** The elements j that an assignment runs over. */
    sealed interface Range {}

    /** All but so many at each end of the padded array. */
    record Inner(int margin) implements Range {}

    /** The one at a wall. */
    record AtWall(Side side) implements Range {}

    /** Sets an array at j + offset, or adds to it. */
    record Assignment(String comment, Range range, String array, int offset, boolean adds, Polynomial value) {}

    static Routine of(SeriesClosure closure) {
        Pde pde = closure.pde();
        Names names = new Names(closure);
        List<Polynomial> rates = closure.coupledRates();
        List<Polynomial> formulas = Stream.concat(
                        rates.stream(), closure.walls().stream().flatMap(Wall::formulas))
                .toList();
        List<Assignment> assignments = new ArrayList<>();
        Map<String, Boolean> locals = new LinkedHashMap<>();

        List<Symbol> inputs = new ArrayList<>(pde.state());
        Stream.of(Symbol.Own.WIDTH, Symbol.Own.X)
                .filter(symbol -> symbol == Symbol.Own.WIDTH
                        ? closure.geometry().spacing() == Spacing.UNEQUAL
                        : formulas.stream().anyMatch(f -> f.mentions(symbol::equals)))
                .forEach(inputs::add);
        Map<Symbol, Integer> reaches = new HashMap<>();
        List<Symbol.Abbreviation> coefficients = Widths.namesIn(formulas);
        coefficients.forEach(name -> reaches.put(name, reach(name.definition(), reaches)));
        int pad = formulas.stream()
                .mapToInt(
                        f -> f.leaves().stream().anyMatch(v -> reaches.containsKey(v.symbol())) ? reach(f, reaches) : 0)
                .reduce(closure.coupling().order(), Math::max);

        closure.walls()
                .forEach(wall -> mirror(
                        wall.side(), inputs, pad, new Widths(closure.geometry().spacing()), names, assignments));
        for (Symbol.Abbreviation name : coefficients) {
            locals.put(names.of(name), false);
            assignments.add(new Assignment(
                    "Coefficients that depend on the widths alone.",
                    new Inner(reach(name.definition(), reaches)),
                    names.of(name),
                    0,
                    false,
                    name.definition()));
        }
        AtWalls walls = new AtWalls(names, locals, assignments, new HashMap<>());
        for (Wall wall : closure.walls()) {
            for (int ghost = 0; ghost < wall.ghosts().size(); ghost++) {
                for (int k = 0; k < pde.state().size(); k++) {
                    walls.add(new Assignment(
                            "Ghost elements beyond the " + wall.side().spelling() + " wall.",
                            new AtWall(wall.side()),
                            names.of(pde.state().get(k)),
                            wall.offset(ghost),
                            false,
                            wall.ghosts().get(ghost).get(k)));
                }
            }
        }
        List<String> outputs = new ArrayList<>();
        for (int k = 0; k < rates.size(); k++) {
            Equation equation = pde.equations().get(k);
            String rate = names.rate(equation);
            locals.put(rate, StateLayout.rows(equation.field()) == 2);
            equation.state().stream().skip(1).map(names::of).forEach(outputs::add);
            outputs.add(rate);
            assignments.add(new Assignment(
                    "The closure of " + names.of(equation.field()) + ".",
                    new Inner(pad),
                    rate,
                    0,
                    false,
                    rates.get(k)));
            for (Wall wall : closure.walls()) {
                if (!wall.corrections().isEmpty() && !wall.corrections().get(k).isZero()) {
                    walls.add(new Assignment(
                            "Makes the flux through the wall the given one.",
                            new AtWall(wall.side()),
                            rate,
                            0,
                            true,
                            wall.corrections().get(k)));
                }
            }
        }
        List<Symbol> scalars = new ArrayList<>(inputs.contains(Symbol.Own.WIDTH) ? List.of() : List.of(Symbol.Own.H));
        formulas.stream()
                .flatMap(f -> Pde.parametersOf(f).stream())
                .sorted()
                .distinct()
                .map(Symbol.Parameter::new)
                .forEach(scalars::add);
        if (closure.coupling().thetaValue().isEmpty()) {
            scalars.add(Symbol.Own.THETA);
        }
        return new Routine(closure, pad, names, inputs, locals, assignments, outputs, scalars);
    }

    /** A wall's rules use the same few sums many times, such as the slope at the wall, so each of those gets a name. */
    private record AtWalls(
            Names names, Map<String, Boolean> locals, List<Assignment> assignments, Map<List<Object>, Symbol> sums) {
        void add(Assignment rule) {
            Polynomial value = rule.value.substitute(variable -> {
                if (!Smooth.isGroup(variable.symbol()) || Evaluator.isConstant(variable.symbol())) {
                    return null;
                }
                List<Object> key = List.of(rule.range, variable);
                if (!sums.containsKey(key)) {
                    Polynomial sum =
                            ((Symbol.Call) variable.symbol()).argument().shifted(variable.offset());
                    Symbol name = new Symbol.Abbreviation(-1 - sums.size(), sum);
                    sums.put(key, name);
                    locals.put(names.unique(name, "sum" + sums.size()), !sum.isReal());
                    add(new Assignment(rule.comment, rule.range, names.of(name), 0, false, sum));
                }
                return Polynomial.of(requireNonNull(sums.get(key)));
            });
            assignments.add(new Assignment(rule.comment, rule.range, rule.array, rule.offset, rule.adds, value));
        }
    }

    private static int reach(Polynomial formula, Map<Symbol, Integer> reaches) {
        return formula.leaves().stream()
                .mapToInt(v -> Math.abs(v.offset()) + reaches.getOrDefault(v.symbol(), 0))
                .reduce(0, Math::max);
    }

    private static void mirror(
            Side side, List<Symbol> inputs, int pad, Widths widths, Names names, List<Assignment> assignments) {
        Polynomial twiceTheWall = Polynomial.of(Symbol.Own.X)
                .times(Rational.of(2))
                .minus(widths.power(1).times(Rational.of(side.inward())));
        for (Symbol symbol :
                inputs.stream().filter(Symbol.Own.class::isInstance).toList()) {
            for (int k = 0; k < pad; k++) {
                Polynomial image = Polynomial.of(symbol).shifted(k * side.inward());
                assignments.add(new Assignment(
                        "Mirror images beyond the " + side.spelling() + " wall.",
                        new AtWall(side),
                        names.of(symbol),
                        -(k + 1) * side.inward(),
                        false,
                        symbol == Symbol.Own.X ? twiceTheWall.minus(image) : image));
            }
        }
    }

    List<Symbol.Field> state() {
        return closure.pde().state();
    }

    /** Whether the state vector is complex, as it is if any field is. */
    @Override
    public boolean isComplex() {
        return StateLayout.rows(state()) > state().size();
    }

    @Override
    public boolean isExact() {
        return closure.macroscale().exact();
    }

    @Override
    public boolean isIndexed() {
        return true;
    }

    /** The arguments after the time and the state: arrays first. */
    List<Symbol> arguments() {
        return Stream.concat(inputs.stream().skip(state().size()), scalars.stream())
                .toList();
    }

    /** What the function is and takes, as lines that are safe in any comment. */
    List<String> description() {
        List<String> lines = new ArrayList<>(List.of(Headers.title(closure.coupling())));
        lines.addAll(Headers.statement(closure));
        lines.add("y holds " + (isComplex() ? "complex " : "") + "element "
                + closure.coupling().amplitude().plural()
                + (closure.walls().isEmpty() ? " on a periodic grid" : " between two walls") + ": n of "
                + state().stream().map(names::of).collect(Collectors.joining(", then n of ")) + ".");
        lines.add(Headers.widths(closure) + (inputs.contains(Symbol.Own.X) ? ", and X holds their centres." : "."));
        return lines.stream().map(Names::safeInComment).toList();
    }
}
