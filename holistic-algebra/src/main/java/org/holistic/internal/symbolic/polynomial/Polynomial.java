package org.holistic.internal.symbolic.polynomial;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable sum of distinct monomials with rational coefficients. Powers may be negative. */
public final class Polynomial {
    public static final Polynomial ZERO = new Polynomial(new Monomial[0], new Rational[0]);
    public static final Polynomial ONE = of(1);
    public static final Polynomial I = of(Rational.ONE, Monomial.I);

    /** One term of the sum. */
    public record Term(Rational coefficient, Monomial monomial) {
        public Polynomial polynomial() {
            return of(coefficient, monomial);
        }
    }

    private final Monomial[] monomials;
    private final Rational[] coefficients;
    /** The cached hash code, or 0 if it is not yet computed. */
    private int hash;

    /** The cached text. Calls are sorted by their arguments' text, so that of a nested one is asked for many times. */
    private @Nullable String text;

    Polynomial(Monomial[] monomials, Rational[] coefficients) {
        this.monomials = monomials;
        this.coefficients = coefficients;
    }

    public static Polynomial of(Rational coefficient, Monomial monomial) {
        return coefficient.signum() == 0
                ? ZERO
                : new Polynomial(new Monomial[] {monomial}, new Rational[] {coefficient});
    }

    public static Polynomial of(Monomial monomial) {
        return of(Rational.ONE, monomial);
    }

    public static Polynomial of(Rational value) {
        return of(value, Monomial.ONE);
    }

    public static Polynomial of(long value) {
        return of(Rational.of(value));
    }

    public static Polynomial of(Symbol symbol) {
        return of(symbol, 1);
    }

    public static Polynomial of(Symbol symbol, int power) {
        return of(Monomial.of(new Variable(symbol), power));
    }

    /** The number of terms. */
    public int size() {
        return monomials.length;
    }

    public boolean isZero() {
        return monomials.length == 0;
    }

    /** The monomial of a term. The order of indices varies between runs; that of {@link #terms} does not. */
    public Monomial monomial(int index) {
        return monomials[index];
    }

    public Rational coefficient(int index) {
        return coefficients[index];
    }

    /** The terms in printing order. */
    public List<Term> terms() {
        if (size() == 1) {
            return List.of(new Term(coefficients[0], monomials[0]));
        }
        record Keyed(List<Monomial.Factor> key, Term term) {}
        return IntStream.range(0, size())
                .mapToObj(k -> new Keyed(monomials[k].factors(), new Term(coefficients[k], monomials[k])))
                .sorted(Comparator.<Keyed, List<Monomial.Factor>>comparing(Keyed::key, Ordering::compare)
                        .thenComparing(keyed -> keyed.term.monomial.imaginary()))
                .map(Keyed::term)
                .toList();
    }

    /** The value, if this is a real number. */
    public Optional<Rational> asRational() {
        if (isZero()) {
            return Optional.of(Rational.ZERO);
        }
        return size() == 1 && monomials[0].equals(Monomial.ONE) ? Optional.of(coefficients[0]) : Optional.empty();
    }

    /** The divisor that leaves coprime integer coefficients, the first of them positive. */
    public Rational content() {
        BigInteger numerator = BigInteger.ZERO;
        BigInteger denominator = BigInteger.ONE;
        for (Rational coefficient : coefficients) {
            numerator = numerator.gcd(coefficient.numerator());
            denominator = denominator
                    .divide(denominator.gcd(coefficient.denominator()))
                    .multiply(coefficient.denominator());
        }
        Rational content = Rational.of(numerator, denominator);
        return terms().get(0).coefficient().signum() < 0 ? content.negate() : content;
    }

    public Polynomial plus(Polynomial other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        return new Accumulator().add(this).add(other).toPolynomial();
    }

    public Polynomial minus(Polynomial other) {
        return plus(other.negate());
    }

    public Polynomial negate() {
        return new Polynomial(
                monomials, Arrays.stream(coefficients).map(Rational::negate).toArray(Rational[]::new));
    }

    public Polynomial times(Rational scale) {
        return scale.signum() == 0
                ? ZERO
                : new Polynomial(
                        monomials, Arrays.stream(coefficients).map(scale::times).toArray(Rational[]::new));
    }

    public Polynomial times(Polynomial other) {
        return new Accumulator().addProduct(this, other).toPolynomial();
    }

    /** Any integer power. The reciprocal of a sum is a {@link Smooth#GROUP} to the power -1. */
    public Polynomial pow(int exponent) {
        if (exponent < 0) {
            return reciprocal().pow(-exponent);
        }
        Polynomial result = ONE;
        for (int k = 0; k < exponent; k++) {
            result = result.times(this);
        }
        return result;
    }

    private Polynomial reciprocal() {
        if (isZero()) {
            throw new Singular("division by zero");
        } else if (size() == 1) {
            Rational inverse = coefficients[0].inverse();
            return of(monomials[0].imaginary() ? inverse.negate() : inverse, monomials[0].reciprocal());
        } else if (variables().isEmpty()) {
            return conjugate().times(times(conjugate()).reciprocal());
        }
        return grouped().reciprocal();
    }

    /** The same value as a single term: a sum becomes a number times a {@link Smooth#GROUP}. */
    public Polynomial grouped() {
        if (size() <= 1) {
            return this;
        }
        Rational first = terms().get(0).coefficient();
        return of(new Symbol.Call(Smooth.GROUP, times(first.inverse()))).times(first);
    }

    /** The same expression in the element j + elements. */
    public Polynomial shifted(int elements) {
        return elements == 0
                ? this
                : new Polynomial(
                        Arrays.stream(monomials).map(m -> m.shifted(elements)).toArray(Monomial[]::new), coefficients);
    }

    public Polynomial conjugate() {
        return Substitution.conjugate(this);
    }

    /** Whether it equals its conjugate term by term. Denominators are not cleared. */
    public boolean isReal() {
        return equals(conjugate());
    }

    public Polynomial realPart() {
        return plus(conjugate()).times(Rational.HALF);
    }

    public Polynomial imaginaryPart() {
        return conjugate().minus(this).times(I).times(Rational.HALF);
    }

    /** The terms whose monomial passes the test. */
    public Polynomial filter(Predicate<Monomial> test) {
        int[] kept =
                IntStream.range(0, size()).filter(k -> test.test(monomials[k])).toArray();
        return new Polynomial(
                Arrays.stream(kept).mapToObj(k -> monomials[k]).toArray(Monomial[]::new),
                Arrays.stream(kept).mapToObj(k -> coefficients[k]).toArray(Rational[]::new));
    }

    /** For each monomial in the chosen symbols, in printing order, the polynomial that multiplies it. */
    public Map<Monomial, Polynomial> collect(Predicate<Symbol> chosen) {
        Map<Monomial, Accumulator> sums = new HashMap<>();
        Accumulator keys = new Accumulator();
        for (int k = 0; k < size(); k++) {
            Monomial key = monomials[k].only(chosen);
            keys.add(Rational.ONE, key);
            sums.computeIfAbsent(key, unused -> new Accumulator()).add(coefficients[k], monomials[k].without(chosen));
        }
        Map<Monomial, Polynomial> collected = new LinkedHashMap<>();
        for (Term key : keys.toPolynomial().terms()) {
            collected.put(key.monomial, requireNonNull(sums.get(key.monomial)).toPolynomial());
        }
        return collected;
    }

    /** The polynomial that multiplies a power of a symbol. */
    public Polynomial coefficientOf(Symbol symbol, int power) {
        return filter(m -> m.degree(symbol::equals) == power).times(of(symbol, -power));
    }

    /** The highest total power of the chosen symbols in any term, and at least 0. */
    public int degree(Predicate<Symbol> chosen) {
        return Arrays.stream(monomials).mapToInt(m -> m.degree(chosen)).reduce(0, Math::max);
    }

    /** The variables that are factors of a term, not those inside calls, in printing order. */
    public SortedSet<Variable> variables() {
        Set<Variable> found = new HashSet<>();
        for (Monomial monomial : monomials) {
            for (int k = 0; k < monomial.size(); k++) {
                found.add(monomial.variable(k));
            }
        }
        return new TreeSet<>(found);
    }

    /** The variables in printing order, with each call replaced by the variables of its argument. */
    public SortedSet<Variable> leaves() {
        SortedSet<Variable> leaves = new TreeSet<>();
        for (Variable variable : variables()) {
            if (variable.symbol() instanceof Symbol.Call call) {
                leaves.addAll(call.argument().shifted(variable.offset()).leaves());
            } else {
                leaves.add(variable);
            }
        }
        return leaves;
    }

    /** Whether a chosen symbol occurs anywhere, inside calls too. */
    public boolean mentions(Predicate<Symbol> chosen) {
        for (Monomial monomial : monomials) {
            for (int k = 0; k < monomial.size(); k++) {
                if (mentions(monomial.symbol(k), chosen)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the symbol is a chosen one, or a call that holds one. */
    public static boolean mentions(Symbol symbol, Predicate<Symbol> chosen) {
        return chosen.test(symbol)
                || (symbol instanceof Symbol.Call call && call.argument().mentions(chosen));
    }

    /** Whether the chosen symbols occur in no call and have no negative power. */
    public boolean isPolynomialIn(Predicate<Symbol> chosen) {
        return Arrays.stream(monomials)
                .flatMap(monomial -> monomial.factors().stream())
                .allMatch(factor ->
                        chosen.test(factor.symbol()) ? factor.power() > 0 : !mentions(factor.symbol(), chosen));
    }

    /** Replaces variables, inside calls too. The rule returns null for a variable that stays. */
    public Polynomial substitute(Function<Variable, @Nullable Polynomial> rule) {
        return Substitution.replace(this, rule);
    }

    public Polynomial substitute(Symbol symbol, Polynomial value) {
        return substitute(variable -> variable.symbol().equals(symbol) ? value : null);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Polynomial that
                        && size() == that.size()
                        && hashCode() == that.hashCode()
                        && minus(that).isZero());
    }

    @Override
    public int hashCode() {
        int sum = hash;
        if (sum == 0) {
            for (int k = 0; k < size(); k++) {
                sum += (monomials[k].hashCode() | 1) * coefficients[k].hashCode();
            }
            hash = sum;
        }
        return sum;
    }

    @Override
    public String toString() {
        String known = text;
        if (known == null) {
            known = terms().stream().map(t -> t.coefficient + " " + t.monomial).collect(Collectors.joining(" + "));
            text = known;
        }
        return known;
    }
}
