package org.holistic.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.closure.homogenisation.Coefficient;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.syntax.Numbers;

/** Collects one coefficient's layers, and names the row that is wrong. */
final class LayerList {
    static final int MOST_LAYERS = 100_000;
    static final String TOO_MANY = "a period or a list is limited to " + MOST_LAYERS + " layers or samples";
    /** Shares such as 0.3333333 are meant to sum to 1. */
    static final double ROUNDING = 2e-6;

    private final String name;
    private final boolean positive;
    private final List<Rational> ends = new ArrayList<>();
    private final List<Rational> values = new ArrayList<>();
    private final List<Function<String, InputException>> rows = new ArrayList<>();

    LayerList(String name, boolean positive) {
        this.name = name;
        this.positive = positive;
    }

    void add(Rational thickness, Rational value, Function<String, InputException> row) {
        if (thickness.signum() <= 0) {
            throw row.apply("a layer's share must be above 0, not " + Numbers.brief(thickness.doubleValue()));
        } else if (positive && value.signum() <= 0) {
            throw row.apply(name + " must be positive, not " + Numbers.brief(value.doubleValue()));
        } else if (ends.size() == MOST_LAYERS) {
            throw row.apply(TOO_MANY);
        }
        ends.add(total().plus(thickness));
        values.add(value);
        rows.add(row);
    }

    private Rational total() {
        return ends.isEmpty() ? Rational.ZERO : ends.get(ends.size() - 1);
    }

    boolean sumsTo(double whole) {
        return isWhole(total().doubleValue(), whole);
    }

    static boolean isWhole(double sum, double whole) {
        return Math.abs(sum - whole) <= ROUNDING * whole;
    }

    Coefficient summingToOne(Function<String, InputException> whole) {
        if (ends.isEmpty()) {
            throw whole.apply("no layers");
        }
        return summingTo(1, "the shares", "1");
    }

    /** The error names the row at which the sum passes the whole, or else the last. */
    Coefficient summingTo(double whole, String what, String expected) {
        if (!sumsTo(whole)) {
            int row = IntStream.range(0, ends.size())
                    .filter(k -> ends.get(k).doubleValue() > whole * (1 + ROUNDING))
                    .findFirst()
                    .orElse(ends.size() - 1);
            throw rows.get(row)
                    .apply(what + " sum to " + Numbers.rounded(ends.get(row).doubleValue(), 7) + " by this row"
                            + (row == ends.size() - 1 ? ", the last," : "") + " and must sum to " + expected);
        }
        return scaled(true);
    }

    /** The layers as shares of their sum. */
    Coefficient scaled(boolean exact) {
        return new Coefficient.Layers(
                ends.stream().map(end -> end.over(total())).toList(), List.copyOf(values), exact);
    }
}
