package org.holistic.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.galerkin.GalerkinScheme;
import org.holistic.internal.scheme.galerkin.WallPlan;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * The smooth closure on a line. Its templates hold values at walls by Lagrange multipliers, which gives the same rates
 * as taking test functions away.
 */
final class SmoothRoutine extends TemplateRoutine {
    private final ConstantTable<Double> gauss =
            new ConstantTable<>("GAUSS", "The Gauss rule on (0, 1): node, weight.", 2);
    private final ConstantTable<Integer> samples =
            new ConstantTable<>("SAMPLES", "How the splines are sampled: derivative, shift (0 for none).", 2);
    private final ConstantTable<Integer> jets = new ConstantTable<>("JETS", "Each entry of v: row, sample.", 2);
    private final ConstantTable<Integer> tests =
            new ConstantTable<>("TESTS", "Each output of forces: equation, sample of its test functions.", 2);
    private final ConstantTable<Integer> massTerms = new ConstantTable<>(
            "MASSES", "Each output of masses: equation, sample, equation whose rate it multiplies, sample.", 4);
    private final ConstantTable<Integer> gramTerms =
            new ConstantTable<>("GRAM", "The same for each output of capacities.", 4);
    private final ConstantTable<Integer> heldTerms =
            new ConstantTable<>("HELD", "Each value that is held at a wall: place, equation, sample.", 3);

    private final PointFunction forces = new PointFunction(
            "forces",
            "What multiplies the test functions. The place is 0 inside, 1 at the left wall and 2 at the right.");
    private final PointFunction masses =
            new PointFunction("masses", "The coefficients of the highest time derivatives.");
    private final PointFunction capacities =
            new PointFunction("capacities", "The weights with which data are projected.");
    private final PointFunction held =
            new PointFunction("held", "Each held value, and after it its time derivative where that is needed.");
    private final PointFunction shifts = new PointFunction("shifts", "The distances to a lattice's neighbours.");

    private final List<Polynomial> distances = new ArrayList<>(List.of(Polynomial.ZERO));
    private final SmoothClosure closure;
    private final List<WallPlan> walls;

    SmoothRoutine(SmoothClosure closure) {
        super(closure.pde(), closure.geometry().conditions(), closure.coupling().order(), Names.forSplines());
        this.closure = closure;
        if (closure.geometry().medium().isPresent()) {
            throw ExportLimits.refusal(
                    pde.equations().get(0),
                    "in a medium, whose splines follow its layers. Only a series closure of a periodic medium is exported");
        }
        for (Equation equation : pde.equations()) {
            if (equation.rate().mentions(SmoothRoutine::breaksInX)
                    || equation.capacity().mentions(SmoothRoutine::breaksInX)) {
                throw ExportLimits.refusal(
                        equation,
                        "of a jump or a kink in x, at which the integrals must be cut. Smooth it, as (1 + tanh(x/0.1))/2 smooths step(x)");
            }
        }

        walls = closure.geometry().boundary().sides().stream()
                .map(closure::wall)
                .toList();
        ExportLimits.check(pde, walls);
        Quadrature rule =
                Quadrature.gauss(new Grid(0, 1, 1), new double[0], GalerkinScheme.gaussPoints(closure.forms(), degree));
        IntStream.range(0, rule.points()).forEach(k -> gauss.index(List.of(rule.x(0, k), rule.weight(0, k))));
        sample(0, Polynomial.ZERO);
        closure.forms().forEach(this::addEquation);
        addTerms(PointFunction.INSIDE, WeakForm::tested);
        walls.forEach(wall -> addTerms(PointFunction.place(wall.side()), wall::boundaryTerm));
        walls.forEach(this::hold);
        Jets.plain(forces.formulas()).forEach(this::inputs);
    }

    /** A run holds the value where a Robin condition's slope has a zero coefficient, but an export divides by that. */
    static void checkDivisors(List<WallCondition> conditions, Map<String, Double> parameters) {
        for (WallCondition condition : conditions) {
            Polynomial divisor = Calculus.derivative(
                    condition.balance(), condition.highest(condition.field()).orElseThrow());
            if (divisor.collect(symbol -> !Evaluator.isConstant(symbol)).values().stream()
                    .allMatch(scale -> parameters.keySet().containsAll(Pde.parametersOf(scale))
                            && new Constants(parameters, 1).value(scale).isZero())) {
                throw condition
                        .source()
                        .error(
                                "the highest derivative here has a coefficient of zero, by which an export would divide. Leave that term out");
            }
        }
    }

    private static boolean breaksInX(Symbol symbol) {
        return Smooth.isRough(symbol)
                && Polynomial.mentions(symbol, Symbol.Own.X::equals)
                && !Polynomial.mentions(symbol, Jets::isJet);
    }

    private void addEquation(WeakForm form) {
        Equation own = form.equation();
        if (!form.capacity().isReal() || varies(form.capacity())) {
            throw ExportLimits.refusal(own, "of a time derivative whose coefficient is not a real function of x");
        }
        for (int part = 0; part < StateLayout.rows(own.field()); part++) {
            int number = equation(own.field()) + part;
            int output = gramTerms.index(List.of(number, 0, number, 0));
            capacities.add(PointFunction.INSIDE, form.capacity(), 1, unused -> output);
        }
    }

    private static boolean varies(Polynomial coefficient) {
        return coefficient.mentions(symbol -> Jets.isJet(symbol) || symbol == Symbol.Own.T);
    }

    /** Shares out what multiplies each derivative of the test functions between the forces and the mass. */
    private void addTerms(int place, BiFunction<WeakForm, Integer, Polynomial> tested) {
        for (WeakForm form : closure.forms()) {
            Equation own = form.equation();
            for (int k = 0; k < form.levels().size(); k++) {
                int order = k;
                Polynomial value = tested.apply(form, k);

                Polynomial inertia = Jets.termsWith(value, pde::isUnknownRate);
                forces.add(
                        place,
                        value.minus(inertia),
                        StateLayout.rows(own.field()),
                        part -> tests.index(List.of(equation(own.field()) + part, sample(order, Polynomial.ZERO))));
                addMass(place, own, order, inertia.negate());
            }
        }
    }

    /** The columns for a rate's real and imaginary parts are the terms at a rate of 1 and of i. */
    private void addMass(int place, Equation own, int order, Polynomial inertia) {
        inertia.collect(pde::isUnknownRate).forEach((rate, coefficient) -> {
            if (rate.size() != 1 || rate.power(0) != 1 || varies(coefficient) || Jets.isShifted(rate.symbol(0))) {
                throw ExportLimits.refusal(
                        own, "of a time derivative that is shifted, or whose coefficient depends on t or on a field");
            }
        });
        for (Symbol.Jet rate : Jets.plain(inertia)) {
            if (rate.field().timeOrder() != own.timeOrder()
                    && walls.stream()
                            .anyMatch(wall -> wall.held().values().stream().anyMatch(value -> !value.isZero()))) {
                throw ExportLimits.refusal(
                        own,
                        "with values held at walls where one equation has the rates of both a wave and a first-order field");
            }
            for (int column = 0; column < StateLayout.rows(rate); column++) {
                int trial = equation(rate.field()) + column;
                Polynomial unit = column == 0 ? Polynomial.ONE : Polynomial.I;
                masses.add(
                        place,
                        Jets.substitute(inertia, jet -> jet.equals(rate) ? unit : Polynomial.ZERO),
                        StateLayout.rows(own.field()),
                        part -> massTerms.index(List.of(
                                equation(own.field()) + part,
                                sample(order, Polynomial.ZERO),
                                trial,
                                sample(rate.order(), Polynomial.ZERO))));
            }
        }
    }

    private void hold(WallPlan wall) {
        int place = PointFunction.place(wall.side());
        wall.held().forEach((jet, value) -> {
            Equation own = pde.equation(jet.field());
            ExportLimits.checkHeld(own, value);
            int parts = StateLayout.rows(jet);
            int first = heldTerms.rows().size();
            for (int part = 0; part < parts; part++) {
                heldTerms.index(List.of(place, equation(jet.field()) + part, sample(jet.order(), Polynomial.ZERO)));
            }
            held.add(place, value, parts, part -> 2 * (first + part));
            if (own.timeOrder() == 2 && needsHeldVelocities()) {
                held.add(place, Calculus.alongT(value), parts, part -> 2 * (first + part) + 1);
            }
        });
    }

    /** They may not exist, and they cancel unless the forces have u_t or the mass is not that of the projection. */
    private boolean needsHeldVelocities() {
        return !gramTerms.rows().containsAll(massTerms.rows())
                || closure.geometry().conditions().stream()
                        .anyMatch(condition -> condition.balance().mentions(pde::isUnknownRate))
                || Jets.in(forces.formulas()).stream()
                        .anyMatch(jet -> jet.field().timeOrder() > 0);
    }

    private int sample(int derivative, Polynomial shift) {
        if (!distances.contains(shift)) {
            distances.add(shift);
            shifts.add(PointFunction.INSIDE, shift, 1, unused -> distances.indexOf(shift));
        }
        return samples.index(List.of(derivative, distances.indexOf(shift)));
    }

    @Override
    int input(int row, Symbol.Jet jet) {
        return jets.index(List.of(row, sample(jet.order(), jet.shift())));
    }

    @Override
    List<ConstantTable<?>> tables() {
        return List.of(gauss, equations(), samples, jets, tests, massTerms, gramTerms, heldTerms);
    }

    @Override
    List<PointFunction> functions() {
        return List.of(forces, masses, capacities, held, shifts);
    }

    @Override
    Map<String, Object> fillings(String lastArguments) {
        boolean unequal = closure.geometry().spacing() == Spacing.UNEQUAL;
        // The centres are needed if the rates depend on where the grid lies.
        boolean centres = pde.mentions(Symbol.Own.X::equals)
                || closure.geometry().conditions().stream()
                        .anyMatch(condition -> condition.balance().mentions(Symbol.Own.X::equals));
        return Map.of(
                "extra",
                walls.isEmpty() ? 0 : degree,
                "periodic",
                walls.isEmpty(),
                "unequal",
                unequal,
                "centres",
                centres,
                // As in the exports of series, arrays come before numbers.
                "centresFirst",
                centres && !unequal,
                "centresLast",
                centres && unequal,
                "arguments",
                (!centres ? "H" : unequal ? "H, X" : "X, H") + lastArguments,
                "shiftCount",
                distances.size());
    }

    @Override
    List<String> description() {
        List<String> lines =
                new ArrayList<>(List.of("Smooth closure (a Galerkin method on B-splines of degree " + degree + ") of"));
        lines.addAll(Headers.statement(closure));
        String size = walls.isEmpty() ? "n" : "n + " + degree;
        lines.add("y holds real spline coefficients for n elements "
                + (walls.isEmpty() ? "on a periodic grid" : "between two walls") + ": " + size + " of "
                + String.join(", then " + size + " of ", stateRows()) + ".");
        if (!held.results().isEmpty()) {
            lines.add("They leave out what is held at the walls, so the ways in and out take the time.");
        }
        lines.add(Headers.widths(closure) + ", and X holds their centres.");
        return lines;
    }
}
