package org.holistic.internal.symbolic.polynomial;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A truncated power series whose coefficients are computed when first asked for, and then remembered. */
public final class Series {
    private final SeriesRing ring;
    private final IntFunction<Polynomial> rule;
    private final @Nullable Polynomial[] known;

    Series(SeriesRing ring, IntFunction<Polynomial> rule) {
        this.ring = ring;
        this.rule = rule;
        this.known = new Polynomial[ring.grading().size()];
    }

    /** The coefficient of a grade. */
    public Polynomial at(int grade) {
        Polynomial value = known[grade];
        if (value == null) {
            value = rule.apply(grade);
            known[grade] = value;
            ring.hold(value.size());
        }
        return value;
    }

    /** The series with a linear map applied to each coefficient. */
    public Series map(UnaryOperator<Polynomial> map) {
        return ring.series(grade -> map.apply(at(grade)));
    }

    /** All grades summed into one polynomial. */
    public Polynomial sum() {
        Accumulator sum = new Accumulator();
        for (int grade = 0; grade < known.length; grade++) {
            sum.addProduct(ring.grading().monomial(grade), at(grade));
        }
        return sum.toPolynomial();
    }

    void forget(int grade) {
        Polynomial value = known[grade];
        if (value != null) {
            known[grade] = null;
            ring.hold(-value.size());
        }
    }
}
