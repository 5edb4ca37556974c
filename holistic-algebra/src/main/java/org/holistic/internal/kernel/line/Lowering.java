package org.holistic.internal.kernel.line;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.holistic.InputException;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;

/** Binds a stencil's constants, gives its inputs and functions their workspace rows, and emits its programs. */
final class Lowering {
    private static final Smooth RECIPROCAL = new Smooth.Power(Polynomial.of(-1));

    /** Where a symbol's values stand, and how far from a point their inputs lie. */
    private record Place(int row, boolean complex, int reach) {}

    private final Evaluator constants;
    private final Map<Symbol, Place> places = new HashMap<>();
    private final List<Stage> stages = new ArrayList<>();
    private final Map<Symbol, Integer> given = new LinkedHashMap<>();
    private int rows;
    private int reach;
    private long plainOperations;

    /**
     * The result. Rows are the inputs, then t, the outputs, and the stages and given rows as they are met.
     *
     * @param given the row of each symbol whose values the mesh gives
     */
    record Lowered(
            int inputRows,
            int outputRows,
            int rows,
            int radius,
            Map<Symbol, Integer> given,
            boolean usesT,
            List<Stage> stages,
            Program outputs,
            long plainOperations) {
        int timeRow() {
            return inputRows;
        }
    }

    private Lowering(Constants constants) {
        this.constants = new Evaluator(constants::value);
    }

    static Lowered lower(Stencil stencil) {
        Lowering lowering = new Lowering(stencil.constants());
        Stream.concat(stencil.inputs().stream(), Stream.of(Symbol.Own.T))
                .forEach(symbol -> lowering.reserve(symbol, StateLayout.rows(symbol) == 2, 0));
        int firstOutput = lowering.rows;
        lowering.rows += stencil.outputRows();
        Program outputs = lowering.program(stencil.outputs(), firstOutput);
        int radius = lowering.reach;
        return new Lowered(
                StateLayout.rows(stencil.inputs()),
                stencil.outputRows(),
                lowering.rows,
                radius,
                lowering.given,
                stencil.outputs().stream().anyMatch(output -> output.value().mentions(Symbol.Own.T::equals)),
                List.copyOf(lowering.stages),
                outputs,
                lowering.plainOperations);
    }

    private Place reserve(Symbol symbol, boolean complex, int inputReach) {
        Place place = new Place(rows, complex, inputReach);
        places.put(symbol, place);
        rows += complex ? 2 : 1;
        return place;
    }

    /** Leaves the program's reach in the field of that name. */
    private Program program(List<Stencil.Output> outputs, int firstRow) {
        reach = 0;
        Program.Builder builder = new Program.Builder();
        Map<Variable, Horner.Value> values = new HashMap<>();
        int row = firstRow;
        for (Stencil.Output output : outputs) {
            Horner.Value value = emit(output.value(), builder, values);
            builder.store(row++, value.re());
            if (output.complex()) {
                builder.store(row++, value.im());
            }
        }
        return builder.build();
    }

    private Horner.Value emit(Polynomial polynomial, Program.Builder builder, Map<Variable, Horner.Value> values) {
        List<Variable> variables = new ArrayList<>();
        Map<Variable, Integer> indices = new HashMap<>();
        List<Horner.Term> terms = new ArrayList<>();
        polynomial.collect(symbol -> !Evaluator.isConstant(symbol)).forEach((monomial, scale) -> {
            Complex coefficient = bound(scale);
            if (!coefficient.isZero()) {
                List<Integer> factors = new ArrayList<>();
                for (Monomial.Factor factor : monomial.factors()) {
                    Variable variable = factor.power() > 0 ? factor.variable() : reciprocal(factor.variable());
                    if (indices.putIfAbsent(variable, variables.size()) == null) {
                        variables.add(variable);
                    }
                    factors.addAll(Collections.nCopies(Math.abs(factor.power()), indices.get(variable)));
                }
                terms.add(new Horner.Term(coefficient, factors));
                count(monomial, coefficient);
            }
        });
        return new Horner(builder, index -> value(variables.get(index), builder, values)).emit(terms);
    }

    private Complex bound(Polynomial scale) {
        Complex value = constants.value(scale);
        if (value.isNaN() || value.isInfinite()) {
            throw new InputException("parameters: a coefficient has no finite value with these numbers; look for a"
                    + " division by zero, or the root or logarithm of a negative number");
        }
        return value;
    }

    /** What the term would cost unfactored: a complex product is 6 operations, and a complex scaled sum 4 or 8. */
    private void count(Monomial monomial, Complex coefficient) {
        int degree =
                monomial.factors().stream().mapToInt(f -> Math.abs(f.power())).sum();
        boolean complex = Polynomial.of(monomial).mentions(symbol -> StateLayout.rows(symbol) == 2);
        boolean general = coefficient.getReal() != 0 && coefficient.getImaginary() != 0;
        plainOperations += complex ? 6L * Math.max(0, degree - 1) + (general ? 8 : 4) : degree + 1;
    }

    private static Variable reciprocal(Variable variable) {
        return new Variable(new Symbol.Call(RECIPROCAL, Polynomial.of(variable.symbol())), variable.offset());
    }

    private Horner.Value value(Variable variable, Program.Builder builder, Map<Variable, Horner.Value> values) {
        Horner.Value value = values.get(variable);
        if (value == null) {
            Symbol symbol = variable.symbol();
            value = Smooth.isGroup(symbol)
                    ? emit(((Symbol.Call) symbol).argument().shifted(variable.offset()), builder, values)
                    : load(variable, builder);
            values.put(variable, value);
        }
        return value;
    }

    private Horner.Value load(Variable variable, Program.Builder builder) {
        Symbol symbol = variable.symbol();
        if (isGiven(symbol) && !places.containsKey(symbol)) {
            given.put(symbol, reserve(symbol, false, 0).row);
        }
        Place place = places.get(symbol);
        boolean conjugate = place == null && !(symbol instanceof Symbol.Call);
        if (conjugate) {
            place = requireNonNull(
                    places.get(Polynomial.of(symbol).conjugate().monomial(0).symbol(0)));
        } else if (place == null) {
            place = stage((Symbol.Call) symbol);
        }
        reach = Math.max(reach, place.reach + Math.abs(variable.offset()));
        Program.Operand im = place.complex ? new Program.Load(place.row + 1, variable.offset()) : Program.ZERO;
        return new Horner.Value(new Program.Load(place.row, variable.offset()), conjugate ? builder.negate(im) : im);
    }

    private static boolean isGiven(Symbol symbol) {
        return symbol == Symbol.Own.X || Symbol.isGeometry(symbol);
    }

    private Place stage(Symbol.Call call) {
        Polynomial argument = call.argument();
        Complex exponent = call.function() instanceof Smooth.Power power ? bound(power.exponent()) : Complex.ONE;
        boolean complex = exponent.getImaginary() != 0 || !argument.equals(argument.conjugate());
        int outerReach = reach;
        int row = reserve(call, complex, 0).row;
        Program program = program(List.of(new Stencil.Output(argument, complex)), row);
        Place place = new Place(row, complex, reach);
        places.put(call, place);
        reach = outerReach;

        double real = exponent.getReal();
        DoubleUnaryOperator onReals = real == -1 ? x -> 1 / x : x -> Math.pow(x, real);
        UnaryOperator<Complex> onComplex = z -> Evaluator.power(z, exponent);
        if (call.function() instanceof Smooth.Elementary function) {
            onReals = function::apply;
            onComplex = function::apply;
        } else if (call.function() instanceof Smooth.Tabulated table) {
            onReals = table::apply;
        }
        List<Symbol> varying = argument.leaves().stream()
                .map(Variable::symbol)
                .filter(symbol -> !Evaluator.isConstant(symbol))
                .distinct()
                .toList();
        boolean fixed = varying.stream().allMatch(Lowering::isGiven);
        boolean uniform = varying.equals(List.of(Symbol.Own.T));
        stages.add(new Stage(row, complex, call.function(), program, onReals, onComplex, place.reach, fixed, uniform));
        return place;
    }
}
