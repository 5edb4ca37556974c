package org.holistic.internal.scheme.galerkin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.scheme.spline.Splines;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;

/**
 * The B-splines of equal elements, as exact polynomials in xi, which runs from -1/2 to 1/2 across an element. They are
 * numbered as {@link Splines} numbers them on a ring.
 */
public final class ExactSplines {
    private final int degree;
    private final List<Polynomial> pieces;

    public ExactSplines(int degree) {
        this.degree = degree;
        pieces =
                IntStream.rangeClosed(0, degree).mapToObj(this::truncatedPowers).toList();
    }

    /** Schoenberg's formula: the sum of (-1)^i binomial(p + 1, i) (y - i)^p / p! over the knots i to the left of y. */
    private Polynomial truncatedPowers(int function) {
        Accumulator sum = new Accumulator();
        Rational weight = Rational.ONE;
        for (int knot = 0; knot <= degree - function; knot++) {
            Polynomial distance = Polynomial.of(Symbol.Own.XI)
                    .plus(Polynomial.of(Rational.of(2L * (degree - function - knot) + 1, 2)));
            sum.add(Jets.taylorFactor(distance, degree).times(weight));
            weight = weight.times(Rational.of(knot - degree - 1L, knot + 1L));
        }
        return sum.toPolynomial();
    }

    public int degree() {
        return degree;
    }

    /** The number of the k-th function in element j, less j. */
    public int offset(int function) {
        return function - degree / 2;
    }

    /** A derivative by xi of one of the degree + 1 functions in an element. */
    public Polynomial piece(int function, int derivative) {
        Polynomial piece = pieces.get(function);
        for (int n = 0; n < derivative; n++) {
            piece = Calculus.derivative(piece, Symbol.Own.XI);
        }
        return piece;
    }

    /** An x-derivative of a field inside element j, in terms of its coefficients. */
    public Polynomial inside(Symbol.Field field, int derivative) {
        Accumulator sum = new Accumulator();
        for (int function = 0; function <= degree; function++) {
            sum.addProduct(new Variable(field, offset(function)).polynomial(), piece(function, derivative));
        }
        return sum.toPolynomial().times(Polynomial.of(Symbol.Own.H, -derivative));
    }

    /**
     * The integral of the k-th x-derivative of B_j times an expression, over H.
     *
     * @param expression a polynomial in x and in jets with no shift; in the result x is the centre of element j
     */
    public Polynomial tested(Polynomial expression, int k) {
        Polynomial width = Polynomial.of(Symbol.Own.H);
        Polynomial x = Polynomial.of(Symbol.Own.X);
        Polynomial local = expression.substitute(variable -> variable.symbol() instanceof Symbol.Jet jet
                ? inside(jet.field(), jet.order())
                : variable.symbol() == Symbol.Own.X ? x.plus(width.times(Polynomial.of(Symbol.Own.XI))) : null);
        Accumulator sum = new Accumulator();
        for (int function = 0; function <= degree; function++) {
            Polynomial test = piece(function, k);
            Map<Integer, Polynomial> moments = new HashMap<>();
            Polynomial share = Calculus.mapPowers(
                    local,
                    Symbol.Own.XI,
                    n -> moments.computeIfAbsent(
                            n, power -> Amplitude.AVERAGE.of(test.times(Polynomial.of(Symbol.Own.XI, power)))));
            sum.add(share.shifted(-offset(function)));
        }
        return aboutOneCentre(sum.toPolynomial()).times(Polynomial.of(Symbol.Own.H, -k));
    }

    /** Writes each neighbour's centre as X_j plus so many widths. */
    public static Polynomial aboutOneCentre(Polynomial expression) {
        return expression.substitute(variable -> variable.symbol() == Symbol.Own.X && variable.offset() != 0
                ? Polynomial.of(Symbol.Own.X).plus(Polynomial.of(Symbol.Own.H).times(Rational.of(variable.offset())))
                : null);
    }
}
