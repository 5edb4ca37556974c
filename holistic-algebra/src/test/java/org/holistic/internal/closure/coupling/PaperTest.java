package org.holistic.internal.closure.coupling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.holistic.internal.analysis.EquivalentPde;
import org.holistic.internal.analysis.OperatorForm;
import org.holistic.internal.closure.homogenisation.Coefficient;
import org.holistic.internal.closure.homogenisation.PeriodicMedium;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.PdeReader;
import org.holistic.internal.symbolic.pde.Translator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Expansion;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Parser;
import org.holistic.internal.symbolic.syntax.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formulas of Bunder and Roberts, each under its label in their paper, with their misprints corrected. */
class PaperTest {
    private static final Recipe SYMBOLIC =
            Recipe.DEFAULT.withTheta(Polynomial.of(Symbol.Own.THETA)).withFlux(SelfAdjointCoupling.Flux.LEADING);

    /** A formula in g (gamma), q (theta), s (the paper's xi, from 0 to 1), m (mu), d (delta) and D (a derivative). */
    private static Polynomial formula(String text) {
        Polynomial half = Polynomial.of(new Symbol.Parameter("S"));
        Map<String, Polynomial> meanings = Map.of(
                "g", Polynomial.of(Symbol.Own.GAMMA),
                "q", Polynomial.of(Symbol.Own.THETA),
                "H", Polynomial.of(Symbol.Own.H),
                "z", Polynomial.of(Symbol.Own.Z),
                "s", Polynomial.of(Symbol.Own.XI).plus(Polynomial.of(Rational.HALF)),
                "d", half.minus(half.pow(-1)),
                "m", half.plus(half.pow(-1)).times(Rational.HALF));
        Source source = new Source("formula", text);
        return new Translator(source, Map.of(), Set.of(), Set.of())
                .translate(Parser.expression(source, Set.of()))
                .substitute(variable ->
                        variable.symbol() instanceof Symbol.Parameter named ? meanings.get(named.name()) : null);
    }

    /** A linear expression as the operator that it applies, where S is a shift by half an element. */
    private static Polynomial operator(Polynomial linear) {
        return linear.substitute(variable -> {
            if (variable.symbol() instanceof Symbol.Jet jet) {
                return Polynomial.of(new Symbol.Parameter("D"), jet.order());
            }
            return variable.symbol() instanceof Symbol.Field
                    ? Polynomial.of(new Symbol.Parameter("S"), 2 * variable.offset())
                    : null;
        });
    }

    private static SeriesClosure closure(String equation, int order) {
        return SYMBOLIC.withOrder(order).derive(Pde.parse(equation));
    }

    private static Polynomial rate(String equation, int order) {
        return operator(closure(equation, order).rates().get(0));
    }

    private static Polynomial equivalent(SeriesClosure closure, int highestPower) {
        return operator(
                EquivalentPde.of(closure, closure.rules().get(0), highestPower).rate());
    }

    private static SeriesClosure heterogeneous(int order, int power) {
        Pde pde = PdeReader.read(
                List.of(new Source("equation", "u_t = (kappa*u_x)_x")),
                new PdeReader.Declared(Set.of(), Set.of("kappa"), name -> Optional.empty()));
        Coefficient kappa = new Coefficient.Varying(new Source("kappa", "1/(1 + a*cos(k*x))"));
        PeriodicMedium medium = new PeriodicMedium(
                formula("2*pi/k"), new TreeMap<>(Map.of("kappa", kappa)), 0, Rational.HALF, Map.of());
        Recipe options = Recipe.DEFAULT.withOrder(order).withSmall(Map.of("a", power));
        return options.coupling().derive(pde, Geometry.PLAIN.withMedium(Optional.of(medium)), Progress.NONE);
    }

    @Test
    void eqdudt() {
        assertThat(operator(closure("u_t = u_xx", 2).inside().get().get(0))).isEqualTo(formula("""
                1 + g*(s - 1/2)*m*d + g^2/2*(s^2 - s + 1/6)*d^2 - g^2/4*(1 + q^2)*(s - 1/2)*m*d^3
                + g^2/8*(1 - q^2)*(s^2 - s + 1/6)*d^4 + q*(s - 1/2)*(-(g - g^2)/2*d^2 + g^2/4*d^4)"""));
    }

    @Test
    void eqdUdtDiff() {
        assertThat(rate("u_t = u_xx", 2)).isEqualTo(formula("g^2/H^2*((1 - q^2)*m^2 + q^2)*d^2"));
    }

    @Test
    void eqgopdiff() {
        assertThat(rate("u_t = u_xx", 5)).isEqualTo(formula("""
                (q^2*(g^2*d^2 - g^3/2*d^4 + g^4/4*(5/3*d^4 + d^6) - g^5/4*(5/3*d^6 + d^8/2))
                + q^2*(1 - q^2)*(2/3 + m^2/3)*(g^4*d^6 - g^5*d^8)/16
                + (1 - q^2)*m^2*(g^2*d^2 - g^3/2*d^4 + g^4/6*(1 + 11/8*d^2)*d^4 - g^5/6*(1 + 5/8*d^2)*d^6))/H^2"""));
    }

    @Test
    void eqepdediff() {
        assertThat(equivalent(closure("u_t = u_xx", 8), 6)).isEqualTo(formula("""
                g^2*D^2 + (1 - q^2)*((g^2/3 - g^3/2 + g^4/6)*H^2*D^4
                + (2/45*g^2 - 5/24*g^3 + 43/144*g^4 - g^5/6 + 23/720*g^6)*H^4*D^6
                + (g^2/315 - 3/80*g^3 + 61/480*g^4 - 3/16*g^5 + 49/360*g^6 - 23/480*g^7 + 11/1680*g^8)*H^6*D^8)
                + q^2*((g^2/12 - g^3/2 + 5/12*g^4)*H^2*D^4
                + (g^2/360 - g^3/12 + 23/72*g^4 - 5/12*g^5 + 8/45*g^6)*H^4*D^6
                + (g^2/20160 - g^3/160 + 13/192*g^4 - 11/48*g^5 + 257/720*g^6 - 4/15*g^7 + 13/168*g^8)*H^6*D^8)
                + q^2*(1 - q^2)*((g^4 - g^6)/16*H^4*D^6 + (g^4/48 - g^5/16 - g^6/192 + 3/32*g^7 - 3/64*g^8)*H^6*D^8)
                + q^4*(1 - q^2)*(g^6 - g^8)/64*H^6*D^8"""));
    }

    @Test
    void eqlowgammaAndItsSubgridField() {
        SeriesClosure closure = closure("u_t + c*u_x = 0", 1);
        assertThat(operator(closure.rates().get(0))).isEqualTo(formula("-g*c/H*m*d + q*g*c/(2*H)*d^2"));
        assertThat(operator(closure.inside().get().get(0))).isEqualTo(formula("1 + g*(s - 1/2)*(m*d - q/2*d^2)"));
    }

    @Test
    void eqgopwave1() {
        Polynomial operators = OperatorForm.of(
                        closure("u_t + c*u_x = 0", 4).rates().get(0))
                .filter(term ->
                        term.degree(s -> s instanceof Symbol.Difference difference && difference.order() > 5) == 0)
                .substitute(v -> v.symbol() instanceof Symbol.Difference of
                        ? formula((of.order() % 2 == 1 ? "m*d^" : "d^") + of.order())
                        : null);
        assertThat(operators).isEqualTo(formula("""
                c/H*(-g*m*d + q*g*(1 - g)/2*d^2 + g^2/4*(1 - g/3 + q^2*(1 - g))*m*d^3
                - q*g^2/8*(1 - g)*(2 - g - q^2*g)*d^4 - g^3/16*(4/3 - g + q^2*(4 - 6*g) - q^4*g)*m*d^5)"""));
    }

    @Test
    void eqepdewave1() {
        assertThat(equivalent(closure("u_t + c*u_x = 0", 5), 4)).isEqualTo(formula("""
                c*(-g*D + g*(1 - g)*(q/2*H*D^2 - (2 - g - 3*q^2*g)/12*H^2*D^3 + q/24*(1 - 6*g + 3*(1 + q^2)*g^2)*H^3*D^4
                - (2 - (13 + 15*q^2)*g + 12*(1 + 5*q^2)*g^2 - 3*(1 + 10*q^2 + 5*q^4)*g^3)/240*H^4*D^5))"""));
    }

    @Test
    void eqeqpdewave1ToOrderTen() {
        Polynomial closed =
                formula("-2*c/H*asinh(g/2*(m - q*d/2)*d*(1 + g/2*d^2 - g*q*m*d + g^2/4*(q^2 - 1)*d^2)^(-1/2))");
        assertThat(rate("u_t + c*u_x = 0", 10)).isEqualTo(Expansion.taylor(closed, Map.of(Symbol.Own.GAMMA, 10)));
    }

    /** The closed form of the second derivative. It is even in the root, so the root's square is put in its series. */
    private static Polynomial closedSecondDerivative(int order) {
        Polynomial square = formula("g^2*d^2/4*(m^2 - q^2*d^2/4)/(1 + g/2*d^2 - g^2/4*(q^2 + 1)*d^2)");
        Polynomial series = Expansion.taylor(formula("4/H^2*asinh(t)^2"), Map.of(Symbol.Own.T, order));
        return Expansion.taylor(
                Calculus.mapPowers(series, Symbol.Own.T, n -> square.pow(n / 2)), Map.of(Symbol.Own.GAMMA, order));
    }

    @Test
    void xeqeqpdediffaToOrderTen() {
        assertThat(rate("u_t = u_xx", 10)).isEqualTo(closedSecondDerivative(10));
    }

    @Test
    void xeqeqpdediffb() {
        SeriesClosure closure = SYMBOLIC.withOrder(7)
                .withLeading(2)
                .derive(Pde.parse("u_t = k0*u + k1*u_xx + k2*u_xxxx + k3*u_xxxxxx"));
        Polynomial expected =
                formula("k0 + k1*z + k2*z^2 + k3*z^3").substitute(Symbol.Own.Z, closedSecondDerivative(7));
        assertThat(operator(closure.rates().get(0))).isEqualTo(Expansion.taylor(expected, Map.of(Symbol.Own.GAMMA, 7)));
    }

    /** The identities that the consistency proofs rest on, with differences across an element at its centre. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        u_t + c*u_x = 0 # 1 # g*(m - q*d/2)*d*(1 + g/2*d^2 - g*q*m*d + g^2/4*(q^2 - 1)*d^2)^(-1/2)
        u_t = u_xx      # 2 # g^2*(m^2 - q^2*d^2/4)*d^2/(1 + g/2*d^2 - g^2/4*(q^2 + 1)*d^2)
        """)
    void eqieccatAndXeqieccatdif(String equation, int differences, String ratio) {
        Polynomial field = operator(closure(equation, 6).inside().get().get(0));
        Polynomial across = field;
        for (int k = 0; k < differences; k++) {
            across = across.substitute(Symbol.Own.XI, formula("s"))
                    .minus(across.substitute(Symbol.Own.XI, formula("s - 1")));
        }
        assertThat(across).isEqualTo(Expansion.taylor(formula(ratio).times(field), Map.of(Symbol.Own.GAMMA, 6)));
    }

    @Test
    void equjhd() {
        SeriesClosure closure = heterogeneous(2, 2);
        assertThat(operator(
                        closure.macroscale().writtenOut(closure.inside().get().get(0))))
                .isEqualTo(formula("""
                1 + g*(s - 1/2 + a/(k*H)*sin(k*z))*m*d + g^2*((1/12 - s/2 + s^2/2)*d^2 + (1/8 - s/4)*m*d^3
                + (1/48 - s/8 + s^2/8)*d^4 + a/(k*H)^2*cos(k*z)*(d^2 + d^4/4)
                - a/(k*H)*sin(k*z)*((1/2 - s)*d^2 + m*d^3/4 + (1/8 - s/4)*d^4))"""));
    }

    @Test
    void eqgophetdiff() {
        Polynomial homogeneous = rate("u_t = u_xx", 5).substitute(Symbol.Own.THETA, Polynomial.ZERO);
        assertThat(operator(heterogeneous(5, 6).rates().get(0)))
                .isEqualTo(homogeneous.plus(formula("a^2/(2*k^2*H^4)*(g^4 - g^5*d^2)*m^4*d^4")));
    }

    @Test
    void eqedehetdiff() {
        assertThat(SeriesClosure.fullyCoupled(equivalent(heterogeneous(6, 2), 1)))
                .isEqualTo(formula("D^2 + a^2/(2*k^2)*D^4 - 2*a^2/k^4*D^6"));
    }

    @Test
    void eqSchromacro() {
        Recipe options =
                Recipe.DEFAULT.withOrder(2).withAmplitude(Amplitude.MIDPOINT).withSmall(Map.of("alpha", 1));
        SeriesClosure closure = options.derive(Pde.parse("i*u_t = -u_xx/2 + alpha*|u|^2*u"));
        // A to E are U[j-2] to U[j+2], and their stars are their conjugates.
        Polynomial expected = formula("""
                -i*(alpha*C^2*Cs - g^2/(8*H^2)*(E + A - 2*C) + alpha*g^2/96*(2*C*Cs*(E + A - 4*C) + E^2*Es + A^2*As
                - 4*D*Ds*(E - 2*C) - 4*B*Bs*(A - 2*C) + 4*Cs*(D^2 + B^2 - D*B) - 4*C*(Ds*B + Bs*D)
                + Es*(C^2 - 2*D^2) + As*(C^2 - 2*B^2)))""");
        assertThat(closure.rates()
                        .get(0)
                        .substitute(variable -> variable.symbol() instanceof Symbol.Field field
                                ? formula("ABCDE".charAt(variable.offset() + 2)
                                        + (field.kind() == Symbol.Kind.CONJUGATE ? "s" : ""))
                                : null))
                .isEqualTo(expected);
    }
}
