package org.holistic.internal.symbolic.polynomial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Makes the series of one computation, and counts the terms that they hold. */
public final class SeriesRing {
    private final Grading grading;
    private final TermLimit limit;
    private final List<Series> members = new ArrayList<>();

    /** The number of terms that all series hold. */
    private long held;

    public SeriesRing(Grading grading, TermLimit limit) {
        this.grading = grading;
        this.limit = limit;
    }

    public Grading grading() {
        return grading;
    }

    void hold(int terms) {
        held += terms;
        limit.check(held);
    }

    public Series series(IntFunction<Polynomial> rule) {
        Series series = new Series(this, rule);
        members.add(series);
        return series;
    }

    /** A polynomial as a series; its counted symbols must stand outside any call. */
    public Series of(Polynomial polynomial) {
        Map<Integer, Polynomial> parts = new HashMap<>();
        polynomial.collect(grading::counts).forEach((powers, part) -> parts.put(grading.gradeOf(powers), part));
        return series(grade -> parts.getOrDefault(grade, Polynomial.ZERO));
    }

    /** Has every series compute a grade afresh, after the unknowns at that grade have changed. */
    public void forget(int grade) {
        members.forEach(series -> series.forget(grade));
    }

    /** Asks for a coefficient of b only where the matching one of a is not zero. */
    public Series product(Series a, Series b) {
        return series(grade -> {
            Accumulator sum = new Accumulator();
            addProduct(sum, a, b, grade);
            return sum.toPolynomial();
        });
    }

    void addProduct(Accumulator sum, Series a, Series b, int grade) {
        for (int part = 0; part <= grade; part++) {
            if (grading.contains(grade, part) && !a.at(part).isZero()) {
                addProduct(sum, a.at(part), b.at(grade - part));
            }
        }
    }

    /** Adds a product to a sum, and stops as soon as the sum takes the computation past its limit. */
    public void addProduct(Accumulator sum, Polynomial a, Polynomial b) {
        Polynomial shorter = a.size() <= b.size() ? a : b;
        Polynomial longer = a.size() <= b.size() ? b : a;
        for (int k = 0; k < shorter.size(); k++) {
            sum.addProduct(shorter.coefficient(k), shorter.monomial(k), longer);
            limit.check(held + sum.size());
        }
    }
}
