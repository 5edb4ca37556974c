package org.holistic.internal.symbolic.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.complex.Complex;
import org.holistic.internal.symbolic.polynomial.Smooth.Elementary;
import org.junit.jupiter.api.Test;

class PolynomialTest {
    private static final Symbol A = new Symbol.Parameter("a");
    private static final Symbol B = new Symbol.Parameter("b");
    private static final Symbol U = new Symbol.Field("u", Symbol.Kind.COMPLEX, 0);
    private static final List<Variable> VARIABLES =
            List.of(new Variable(A), new Variable(B), new Variable(U, -1), new Variable(U), new Variable(U, 1));

    /** Up to four terms, some imaginary, with each power between the lowest and 2. */
    private static Polynomial randomPolynomial(Random random, int lowestPower) {
        Polynomial sum = Polynomial.ZERO;
        for (int terms = random.nextInt(5); terms > 0; terms--) {
            Polynomial term = random.nextInt(4) == 0 ? Polynomial.I : Polynomial.ONE;
            for (Variable variable : VARIABLES) {
                int power = random.nextBoolean() ? 0 : random.nextInt(lowestPower, 3);
                term = term.times(Polynomial.of(Monomial.of(variable, power)));
            }
            sum = sum.plus(term.times(Rational.of(random.nextInt(-9, 10), random.nextInt(1, 7))));
        }
        return sum;
    }

    @Property(tries = 200, seed = "1")
    void obeysTheLawsOfACommutativeRing(@ForAll long seed) {
        Random random = new Random(seed);
        Polynomial p = randomPolynomial(random, -2);
        Polynomial q = randomPolynomial(random, -2);
        Polynomial r = randomPolynomial(random, -2);
        assertThat(p.plus(q)).isEqualTo(q.plus(p));
        assertThat(p.plus(q).plus(r)).isEqualTo(p.plus(q.plus(r)));
        assertThat(p.times(q)).isEqualTo(q.times(p)).hasToString(q.times(p).toString());
        assertThat(p.times(q).times(r)).isEqualTo(p.times(q.times(r)));
        assertThat(p.times(q.plus(r))).isEqualTo(p.times(q).plus(p.times(r)));
        assertThat(p.times(Polynomial.ONE)).isEqualTo(p).isNotEqualTo(p.plus(Polynomial.ONE));
        assertThat(p.plus(q).minus(q)).isEqualTo(p);
    }

    @Property(tries = 200, seed = "2")
    void productsAgreeWithComplexArithmetic(@ForAll long seed) {
        Random random = new Random(seed);
        Polynomial p = randomPolynomial(random, -2);
        Polynomial q = randomPolynomial(random, -2);
        Evaluator at = new Evaluator(variable -> new Complex(random.nextDouble(0.7, 1), random.nextDouble(0.7)));
        Complex expected = at.value(p).multiply(at.value(q));
        assertThat(at.value(p.times(q)).subtract(expected).norm()).isLessThan(1e-10);
    }

    @Property(tries = 100, seed = "3")
    void shiftsConjugationAndSubstitutionRespectSumsAndProducts(@ForAll long seed) {
        Random random = new Random(seed);
        Polynomial p = randomPolynomial(random, 0);
        Polynomial q = randomPolynomial(random, 0);
        Polynomial value = randomPolynomial(random, -1);
        for (UnaryOperator<Polynomial> map : List.<UnaryOperator<Polynomial>>of(
                f -> f.shifted(2), Polynomial::conjugate, f -> f.substitute(A, value))) {
            assertThat(map.apply(p.plus(q))).isEqualTo(map.apply(p).plus(map.apply(q)));
            assertThat(map.apply(p.times(q))).isEqualTo(map.apply(p).times(map.apply(q)));
        }
        assertThat(Elementary.SIN.of(Polynomial.of(A)).substitute(A, value)).isEqualTo(Elementary.SIN.of(value));
        assertThat(Polynomial.I.times(p).conjugate())
                .isEqualTo(Polynomial.I.negate().times(p.conjugate()));
    }

    @Property(tries = 100, seed = "4")
    void derivativesObeyTheProductAndChainRules(@ForAll long seed) {
        Random random = new Random(seed);
        Polynomial p = randomPolynomial(random, -2);
        Polynomial q = randomPolynomial(random, 0);
        UnaryOperator<Polynomial> d = f -> Calculus.derivative(f, A);
        assertThat(d.apply(p.times(q))).isEqualTo(d.apply(p).times(q).plus(p.times(d.apply(q))));
        assertThat(d.apply(Elementary.SIN.of(p))).isEqualTo(Elementary.COS.of(p).times(d.apply(p)));
        assertThat(d.apply(Calculus.integral(q, A))).isEqualTo(q);
    }

    @Test
    void expandsFunctionsIntoTheirKnownTaylorSeries() {
        Polynomial a = Polynomial.of(A);
        Polynomial onePlusA = Polynomial.ONE.plus(a);
        assertTaylorSeries(Elementary.EXP.of(a), 120, 120, 120, 60, 20, 5, 1);
        assertTaylorSeries(Elementary.SIN.of(a), 120, 0, 120, 0, -20, 0, 1);
        assertTaylorSeries(Elementary.TAN.of(a), 15, 0, 15, 0, 5, 0, 2);
        assertTaylorSeries(Elementary.SECH.of(a), 24, 24, 0, -12, 0, 5);
        assertTaylorSeries(Elementary.ASIN.of(a), 120, 0, 120, 0, 20, 0, 9);
        assertTaylorSeries(Elementary.LOG.of(onePlusA), 60, 0, 60, -30, 20, -15, 12);
        assertTaylorSeries(Smooth.Power.SQUARE_ROOT.of(onePlusA), 128, 128, 64, -16, 8, -5);
        assertTaylorSeries(Elementary.EXP.of(Elementary.SIN.of(a)), 120, 120, 120, 60, 0, -15, -8);
        // The generating function of the Fibonacci numbers.
        assertTaylorSeries(Polynomial.ONE.minus(a).minus(a.pow(2)).pow(-1), 1, 1, 1, 2, 3, 5, 8, 13);
    }

    /** The coefficient of a^n is numerators[n] / denominator. */
    private static void assertTaylorSeries(Polynomial function, int denominator, int... numerators) {
        Polynomial expected = Polynomial.ZERO;
        for (int n = 0; n < numerators.length; n++) {
            expected = expected.plus(Polynomial.of(A, n).times(Rational.of(numerators[n], denominator)));
        }
        assertThat(Expansion.taylor(function, Map.of(A, numerators.length - 1))).isEqualTo(expected);
    }

    @Test
    void divisionByZeroIsSingular() {
        assertThatThrownBy(() -> Polynomial.ZERO.pow(-1)).isInstanceOf(Singular.class);
        assertThatThrownBy(() -> Rational.ONE.over(Rational.ZERO)).isInstanceOf(Singular.class);
    }
}
