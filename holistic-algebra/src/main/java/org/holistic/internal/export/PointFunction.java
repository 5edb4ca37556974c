package org.holistic.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.polynomial.Polynomial;

/**
 * A function of an exported smooth closure, which sets some real outputs from formulas in x, t and the fields at one
 * place. Outputs that it does not set stay zero.
 */
record PointFunction(String name, String comment, List<Result> results) {
    /** The place of every point that is not at a wall. */
    static final int INSIDE = 0;

    /**
     * A formula that holds at one kind of place.
     *
     * @param outputs the output that takes each of its parts: 0 is the real part, and 1 the imaginary
     */
    record Result(int place, Polynomial value, SortedMap<Integer, Integer> outputs) {}

    PointFunction(String name, String comment) {
        this(name, comment, new ArrayList<>());
    }

    static int place(Side side) {
        return side == Side.LEFT ? 1 : 2;
    }

    /** Adds a formula's real part, or both its parts. An output is asked for only if its part is not zero. */
    void add(int place, Polynomial value, int parts, IntUnaryOperator outputOfPart) {
        SortedMap<Integer, Integer> outputs = new TreeMap<>();
        for (int part = 0; part < parts; part++) {
            if (!(part == 0 ? value.realPart() : value.imaginaryPart()).isZero()) {
                outputs.put(part, outputOfPart.applyAsInt(part));
            }
        }
        if (!outputs.isEmpty()) {
            results.add(new Result(place, value, outputs));
        }
    }

    Polynomial[] formulas() {
        return results.stream().map(Result::value).toArray(Polynomial[]::new);
    }
}
