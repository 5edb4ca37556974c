package org.holistic.internal.closure.manifold;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Series;
import org.holistic.internal.symbolic.polynomial.SeriesRing;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;

/**
 * The unknowns of an iteration, as series that grow a grade at a time: each field in terms of some amplitudes, and the
 * rate at which its own amplitude changes. The amplitudes are grid values for a closure, and the derivatives of a
 * smooth mean field when a medium is homogenised.
 */
public final class SlowManifold {
    private record Unknown(int timeOrder, List<Polynomial> field, List<Polynomial> rate) {}

    /** The unknowns alone, without the series that were computed from them. */
    static final class Solution {
        private final Map<String, Unknown> unknowns;

        private Solution(Map<String, Unknown> unknowns) {
            this.unknowns = unknowns;
        }
    }

    private final SeriesRing ring;
    private final Map<String, Unknown> unknowns = new HashMap<>();
    private final Map<Symbol.Field, Series> fields = new HashMap<>();

    /** Starts each field as its own amplitude, at rest. */
    public SlowManifold(SeriesRing ring, List<Equation> equations, Function<Symbol.Field, Symbol> amplitude) {
        this.ring = ring;
        for (Equation equation : equations) {
            List<Polynomial> zeros = Collections.nCopies(ring.grading().size(), Polynomial.ZERO);
            Unknown unknown = new Unknown(equation.timeOrder(), new ArrayList<>(zeros), new ArrayList<>(zeros));
            unknown.field.set(0, Polynomial.of(amplitude.apply(equation.field())));
            unknowns.put(equation.name(), unknown);
        }
    }

    /** Takes up what an earlier iteration found. */
    SlowManifold(SeriesRing ring, Solution solution) {
        this.ring = ring;
        unknowns.putAll(solution.unknowns);
    }

    Solution solution() {
        return new Solution(unknowns);
    }

    /** A field, its conjugate, or a time derivative of either. */
    public Series field(Symbol.Field field) {
        Series series = fields.get(field);
        if (series == null) {
            if (field.kind() == Symbol.Kind.CONJUGATE) {
                series = field(field.plain()).map(Polynomial::conjugate);
            } else if (field.timeOrder() > 0) {
                series = timeDerivative(field(field.withTimeOrder(field.timeOrder() - 1)));
            } else {
                series = ring.series(grade -> unknown(field).field.get(grade));
            }
            fields.put(field, series);
        }
        return series;
    }

    /** The highest time derivative of the field's amplitude. */
    public Series rate(Symbol.Field field) {
        return ring.series(grade -> unknown(field).rate.get(grade));
    }

    /** Adds to one grade of a field and of its rate. */
    public void correct(Symbol.Field field, int grade, Polynomial fieldChange, Polynomial rateChange) {
        Unknown unknown = unknown(field);
        unknown.field.set(grade, unknown.field.get(grade).plus(fieldChange));
        unknown.rate.set(grade, unknown.rate.get(grade).plus(rateChange));
        ring.forget(grade);
    }

    /** The chain rule: each amplitude in the series changes at its own rate. */
    public Series timeDerivative(Series series) {
        return ring.series(grade -> {
            Accumulator sum = new Accumulator();
            for (int part = 0; part <= grade; part++) {
                if (ring.grading().contains(grade, part) && anyRate(grade - part)) {
                    addChange(sum, series.at(part), grade - part);
                }
            }
            return sum.toPolynomial();
        });
    }

    /**
     * The part of a time derivative that stays in the same grade: that through t itself, and for a wave equation that
     * of U, which changes at the rate dU/dt.
     */
    public Polynomial drift(Polynomial expression, int times) {
        if (times == 0) {
            return expression;
        }
        Accumulator sum = new Accumulator();
        addChange(sum, expression, 0);
        return drift(sum.toPolynomial(), times - 1);
    }

    private boolean anyRate(int grade) {
        return grade == 0
                || unknowns.values().stream()
                        .anyMatch(unknown -> !unknown.rate.get(grade).isZero());
    }

    private void addChange(Accumulator sum, Polynomial expression, int grade) {
        Calculus.partials(expression, symbol -> changes(symbol, grade))
                .forEach((variable, partial) -> ring.addProduct(sum, partial, change(variable, grade)));
    }

    private boolean changes(Symbol symbol, int grade) {
        Symbol.Field field = Symbol.fieldOf(symbol);
        if (field == null) {
            return symbol == Symbol.Own.T && grade == 0;
        }
        return isHighest(field) ? !unknown(field).rate.get(grade).isZero() : grade == 0;
    }

    private Polynomial change(Variable variable, int grade) {
        Symbol.Field field = Symbol.fieldOf(variable.symbol());
        if (field == null) {
            return Polynomial.ONE;
        }
        Symbol.Field next = field.withTimeOrder(field.timeOrder() + 1);
        Polynomial rate = unknown(field).rate.get(grade);
        rate = field.kind() == Symbol.Kind.CONJUGATE ? rate.conjugate() : rate;
        if (variable.symbol() instanceof Symbol.Jet jet) {
            return Calculus.alongX(isHighest(field) ? rate : Polynomial.of(new Symbol.Jet(next, 0)), jet.order());
        }
        return (isHighest(field) ? rate : Polynomial.of(next)).shifted(variable.offset());
    }

    private boolean isHighest(Symbol.Field field) {
        return field.timeOrder() + 1 == unknown(field).timeOrder;
    }

    private Unknown unknown(Symbol.Field field) {
        return requireNonNull(unknowns.get(field.name()));
    }
}
