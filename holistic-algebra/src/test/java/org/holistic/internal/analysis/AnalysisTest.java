package org.holistic.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.complex.Complex;
import org.holistic.internal.closure.coupling.Recipe;
import org.holistic.internal.closure.coupling.SelfAdjointCoupling;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.UniformState;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisTest {
    private static final List<String> PERTURBATIONS = List.of(
            "u",
            "u^2",
            "u^3",
            "u*u_x",
            "u_x",
            "u_x^2",
            "u^2*u_x",
            "sin(u)",
            "exp(u)*u_x",
            "u/(1 + u)",
            "cos(x)*u",
            "x*u_x",
            "sin(x + t)");

    private static SeriesClosure closure(String equation, Recipe options) {
        return options.derive(Pde.parse(equation));
    }

    /** A term with r derivatives has an error of order p + 1 - r; with the overlap coupling a linear one has 2p + 1 - r. */
    @Property(tries = 60, seed = "2204")
    void theEquivalentPdeIsTheTypedOneToThePromisedOrder(@ForAll long seed) {
        Random random = new Random(seed);
        int leading = 1 + random.nextInt(4);
        SeriesCoupling coupling = Recipe.DEFAULT
                .withCoupling(leading % 2 == 0 && random.nextBoolean() ? "overlap" : "self-adjoint")
                .coupling();
        int order = coupling.firstPower(Math.max(2, leading)) + random.nextInt(2);
        StringBuilder equation = new StringBuilder(random.nextInt(4) == 0 && leading == 2 ? "u_tt = " : "u_t = ");
        equation.append(List.of("nu", "2", "(1 + i)").get(random.nextInt(3)))
                .append("*u_")
                .append("x".repeat(leading));
        List<String> perturbation = random.ints(2, 0, PERTURBATIONS.size())
                .distinct()
                .mapToObj(PERTURBATIONS::get)
                .filter(term -> leading > 1 || !term.contains("_x"))
                .toList();
        perturbation.forEach(term -> equation.append(" + ")
                .append(1 + random.nextInt(5))
                .append("/3*")
                .append(term));
        Recipe options = Recipe.DEFAULT
                .withCoupling(coupling.name())
                .withOrder(order)
                .withTheta(Polynomial.of(Rational.of(random.nextInt(3), 2)))
                .withAmplitude(random.nextBoolean() ? Amplitude.AVERAGE : Amplitude.MIDPOINT)
                .withFlux(
                        random.nextBoolean()
                                ? SelfAdjointCoupling.Flux.CONSERVATIVE
                                : SelfAdjointCoupling.Flux.LEADING);
        SeriesClosure closure = closure(equation.toString(), options);
        EquivalentPde equivalent = EquivalentPde.of(closure, closure.rules().get(0));

        int promised = Math.min(
                closure.coupling().derivatives() + 1 - leading,
                order
                        + 1
                        - perturbation.stream()
                                .mapToInt(term -> term.contains("_x^2") ? 2 : term.contains("_x") ? 1 : 0)
                                .reduce(0, Math::max));
        Polynomial difference = SeriesClosure.fullyCoupled(equivalent.rate())
                .minus(Pde.parse(equation.toString()).equations().get(0).rate());
        assertThat(Substitution.vanishes(difference.filter(term -> term.degree(Symbol.Own.H::equals) < promised)))
                .as("%s with %s", equation, options)
                .isTrue();
        assertThat(equivalent.order().orElse(promised)).isGreaterThanOrEqualTo(promised);
    }

    @Test
    void theWideStencilHasFourTimesTheErrorOfTheNarrowOne() {
        Polynomial unit = Polynomial.of(Symbol.Own.H, 2)
                .times(Polynomial.of(Pde.parse("u_t = u").equations().get(0).jet(4)));
        for (int theta = 0; theta <= 1; theta++) {
            SeriesClosure closure =
                    closure("u_t = u_xx", Recipe.DEFAULT.withOrder(2).withTheta(Polynomial.of(theta)));
            EquivalentPde equivalent = EquivalentPde.of(closure, closure.rules().get(0));
            assertThat(equivalent.order()).hasValue(2);
            assertThat(equivalent.leadingError()).isEqualTo(unit.times(Rational.of(1, theta == 0 ? 3 : 12)));
        }
    }

    @ParameterizedTest
    @CsvSource({"2, true", "3, true", "4, false"})
    void breathersKeepTheirNormUpToOrderThree(int order, boolean kept) {
        SeriesClosure closure = closure(
                "i*u_t = -u_xx/2 - |u|^2*u", Recipe.DEFAULT.withOrder(order).withAmplitude(Amplitude.MIDPOINT));
        SeriesStructure structure = new SeriesStructure(closure);
        assertThat(structure
                        .keeps(Invariant.NORM, closure.pde().equations().get(0))
                        .holds())
                .isEqualTo(kept);
        assertThat(structure.isAdjoint(-1).holds()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "u_t = u_xx, 1, true, false, true", "u_t = u_xx - u_x, 0, false, false, true",
                "u_t = u_x, 0, false, true, true",
        "u_t = u_x, 1, false, false, true", "u_t = u_xx - u, 0, true, false, false",
                "u_t = u_xx - u*u_x, 1, true, false, true"
    })
    void symmetryAndMassAreDecided(String equation, int theta, boolean self, boolean skew, boolean mass) {
        SeriesClosure closure = closure(equation, Recipe.DEFAULT.withOrder(3).withTheta(Polynomial.of(theta)));
        SeriesStructure structure = new SeriesStructure(closure);
        assertThat(structure.isAdjoint(1).holds()).isEqualTo(self);
        assertThat(structure.isAdjoint(-1).holds()).isEqualTo(skew);
        assertThat(structure
                        .keeps(Invariant.MASS, closure.pde().equations().get(0))
                        .holds())
                .isEqualTo(mass);
    }

    @ParameterizedTest
    @CsvSource({
        "u_t = u_xx, 0, 4, false, true",
        "u_t = u_xx, 1, 6, false, false",
        "u_t = u_xx, 1, 7, true, false",
        "u_t = u_xx, 1, 10, true, false",
        "u_t + u_x = 0, 1, 1, false, false",
        "u_t + u_x = 0, 1, 3, true, false"
    })
    void growingAndUndampedModesAreFound(String equation, int theta, int order, boolean growing, boolean undamped) {
        SeriesClosure closure =
                closure(equation, Recipe.DEFAULT.withOrder(order).withTheta(Polynomial.of(theta)));
        Dispersion dispersion = Dispersion.of(closure, new Constants(Map.of(), 1), UniformState.ZERO)
                .orElseThrow();
        assertThat(!dispersion.growing().isEmpty()).isEqualTo(growing);
        assertThat(dispersion.undamped().contains(Math.PI)).isEqualTo(undamped);
    }

    @Test
    void theStableStepOfThreePointsIsTheTextbookOne() {
        SeriesClosure closure =
                closure("u_t = u_xx", Recipe.DEFAULT.withCoupling("overlap").withOrder(1));
        assertThat(Dispersion.of(closure, new Constants(Map.of(), 0.1), UniformState.ZERO)
                        .orElseThrow()
                        .stableStep())
                .isCloseTo(2.785294 * 0.01 / 4, withinPercentage(1e-3));
    }

    @Test
    void uncoupledElementsHaveTheGapOfOnePeriodicElement() {
        ElementSpectrum spectrum = ElementSpectrum.of(2, 0, 0.3, 8);
        assertThat(spectrum.slow()).hasSize(8).allMatch(Complex::isZero);
        assertThat(spectrum.gap()).isCloseTo(4 * Math.PI * Math.PI, within(1e-7));
    }

    /** The closed form of the slow eigenvalues is the paper's Xeqeqpdediffa. */
    @ParameterizedTest
    @CsvSource({"0.3, 0", "0.7, 0.5", "0.9, 1", "1, 0", "1, 1"})
    void coupledElementsHaveARealSpectrumWithTheKnownSlowPart(double gamma, double theta) {
        ElementSpectrum spectrum = ElementSpectrum.of(2, gamma, theta, 7);
        assertThat(spectrum.isReal()).isTrue();
        for (int mode = 0; mode < 7; mode++) {
            double delta = -4 * Math.pow(Math.sin(Math.PI * mode / 7), 2);
            double square = gamma
                    * gamma
                    * delta
                    * (1 + (1 - theta * theta) * delta / 4)
                    / (1 + gamma * delta / 2 - gamma * gamma * (theta * theta + 1) * delta / 4);
            assertThat(spectrum.slow().get(mode).getReal())
                    .isCloseTo(-4 * Math.pow(Math.asin(Math.sqrt(-square) / 2), 2), within(1e-7));
        }
    }

    @Test
    void upwindedWavesHaveASpectrumThatIsNotReal() {
        assertThat(ElementSpectrum.of(1, 0.5, 1, 7).isReal()).isFalse();
    }
}
