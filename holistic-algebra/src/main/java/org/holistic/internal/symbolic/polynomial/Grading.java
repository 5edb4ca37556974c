package org.holistic.internal.symbolic.polynomial;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The powers that a truncated series keeps: each of some symbols up to its own limit. A combination of powers is a
 * grade, numbered in mixed radix, so that grades add as their numbers do and every part of a grade comes before it.
 */
public final class Grading {
    private final List<Symbol> symbols;
    private final int[] limits;
    private final int[] strides;
    private final int size;

    /** The first symbol of the map varies fastest. */
    public Grading(Map<? extends Symbol, Integer> highestPowers) {
        symbols = List.copyOf(highestPowers.keySet());
        limits = highestPowers.values().stream().mapToInt(Integer::intValue).toArray();
        strides = new int[limits.length];
        int count = 1;
        for (int k = 0; k < limits.length; k++) {
            strides[k] = count;
            count = Math.multiplyExact(count, limits[k] + 1);
        }
        size = count;
    }

    /** The number of grades. */
    public int size() {
        return size;
    }

    public boolean counts(Symbol symbol) {
        return symbols.contains(symbol);
    }

    public int power(int grade, Symbol symbol) {
        return power(grade, symbols.indexOf(symbol));
    }

    private int power(int grade, int index) {
        return grade / strides[index] % (limits[index] + 1);
    }

    /** The grade of a monomial, or -1 if the truncation drops it. */
    public int gradeOf(Monomial monomial) {
        int grade = 0;
        for (int k = 0; k < limits.length; k++) {
            int power = monomial.degree(symbols.get(k)::equals);
            if (power < 0) {
                throw new Singular("division by a small quantity");
            } else if (power > limits[k]) {
                return -1;
            }
            grade += power * strides[k];
        }
        return grade;
    }

    /** The grade of a counted symbol's first power. */
    public int gradeOf(Symbol symbol) {
        return strides[symbols.indexOf(symbol)];
    }

    /** Whether no power in the part exceeds that in the whole, so that {@code whole - part} is a grade. */
    public boolean contains(int whole, int part) {
        for (int k = 0; k < limits.length; k++) {
            if (power(part, k) > power(whole, k)) {
                return false;
            }
        }
        return true;
    }

    /** The sum of the grade's powers. */
    public int total(int grade) {
        return IntStream.range(0, limits.length).map(k -> power(grade, k)).sum();
    }

    /** The product of the powers that the grade stands for. */
    public Polynomial monomial(int grade) {
        Polynomial product = Polynomial.ONE;
        for (int k = 0; k < limits.length; k++) {
            product = product.times(Polynomial.of(symbols.get(k), power(grade, k)));
        }
        return product;
    }
}
