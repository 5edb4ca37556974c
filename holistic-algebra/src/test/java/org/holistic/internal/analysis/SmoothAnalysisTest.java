package org.holistic.internal.analysis;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.closure.coupling.SmoothCoupling;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.UniformState;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmoothAnalysisTest {
    private static SmoothAnalysis analysis(String equations, int order) {
        return SmoothAnalysis.of(
                new SmoothCoupling(order, Amplitude.AVERAGE)
                        .derive(Pde.parse(equations.split(";", -1)), Geometry.PLAIN, Progress.NONE),
                new Analysis.Givens(
                        Optional.of(new Constants(Map.of("h", 0.3), 1)), UniformState.ZERO, 16, 1, List.of()));
    }

    /** The error of the closure's mode at kH = index pi/128. */
    private static double error(Dispersion dispersion, int index) {
        return requireNonNull(dispersion.curves().get(Dispersion.Curve.CLOSURE))
                .get(index)
                .subtract(requireNonNull(dispersion.curves().get(Dispersion.Curve.PDE))
                        .get(index))
                .norm();
    }

    /** Thomee and Wendroff's orders: 2p + 2 - m for an even derivative m, and one more for an odd one. */
    @ParameterizedTest
    @CsvSource({
        "u_t = u_xx, 1, 2, 2",
        "u_t = u_xx, 2, 4, 2",
        "u_t = i*u_xx, 3, 6, 2",
        "u_t = u_x, 1, 4, 1",
        "u_t = m_xx; m = u - u_xx, 3, 4, 4",
        "u_t = u_xxx, 2, 4, 3",
        "u_t = -u_xxxx, 3, 4, 4"
    })
    void theSeriesAndTheDispersionHaveTheKnownOrder(String equation, int degree, int order, int derivative) {
        SmoothAnalysis analysis = analysis(equation, degree);
        EquivalentPde series = analysis.equivalents().get(0).series();
        assertThat(series.order()).hasValue(order);
        Dispersion dispersion = analysis.dispersion().orElseThrow();
        assertThat(Math.log(error(dispersion, 8) / error(dispersion, 4)) / Math.log(2) - derivative)
                .isCloseTo(order, within(0.1));
        assertThat(error(dispersion, 4))
                .isCloseTo(
                        series.leadingError().coefficient(0).abs().doubleValue()
                                * Math.pow(Math.PI / 32, order + derivative),
                        withinPercentage(3));
        assertThat(dispersion.growing()).isEmpty();
    }

    @Test
    void linearElementsDampTheZigzagAtTwelveOverHSquared() {
        // The rate 6 (cos k - 1)/(2 + cos k) is -k^2 - k^4/12 for long waves, and -12 at k = pi.
        SmoothAnalysis heat = analysis("u_t = u_xx", 1);
        assertThat(heat.equivalents().get(0).series().leadingError().coefficient(0))
                .isEqualTo(Rational.of(-1, 12));
        assertThat(heat.dispersion().orElseThrow().stableStep()).isCloseTo(2.785294 / 12, within(1e-6));
        assertThat(analysis("u_tt = u_xx", 1).dispersion().orElseThrow().stableStep())
                .isCloseTo(Math.sqrt(8.0 / 12), within(1e-6));
    }

    @Test
    void theLongWavesOfALatticeAreThoseOfTheLatticeItself() {
        Dispersion dispersion = analysis("u_t = u(x + h) - u", 3).dispersion().orElseThrow();
        assertThat(error(dispersion, 16)).isLessThan(1e-8);
        assertThat(error(dispersion, 128)).isGreaterThan(0.1);
    }

    @ParameterizedTest
    @CsvSource({
        "u_t = u_xx - u*u_x, YES, NO, YES, NO",
        "u_t = -6*u*u_x - u_xxx, NO, YES, YES, YES",
        "u_t = i*u_xx + i*abs(u)^2*u, NO, YES, NO, YES",
        "u_t = i*u_xx + i*u/(1 + abs(u)^2), NO, YES, UNDECIDED, YES",
        "u_t = ((1 + x^2)*u_x)_x, YES, NO, YES, NO",
        "u_t = ((2 + sin(x))*u_x)_x, YES, NO, YES, UNDECIDED",
        "u_t = u(x + h) - 2*u + u(x - h), YES, NO, YES, UNDECIDED",
        "u_t = u_xx + u_x + u^2, NO, NO, NO, NO",
        "u_t = v_x; v_t = u_x, NO, YES, YES, NO"
    })
    void keepsTheStructureOfThePde(
            String equation,
            Structure.Answer self,
            Structure.Answer skew,
            Structure.Answer mass,
            Structure.Answer norm) {
        SmoothStructure structure = analysis(equation, 2).structure();
        Equation first = structure.closure().pde().equations().get(0);
        assertThat(List.of(
                        structure.isAdjoint(1),
                        structure.isAdjoint(-1),
                        structure.keeps(Invariant.MASS, first),
                        structure.keeps(Invariant.NORM, first)))
                .containsExactly(self, skew, mass, norm);
    }

    /** The frequencies are k/(1 + k^2) and k/sqrt(1 + k^2). */
    @ParameterizedTest
    @CsvSource({"u_t - u_xxt = -u_x, 1", "u_tt - u_xxtt = u_xx, 0.5"})
    void mixedDerivativesSlowTheShortWaves(String equations, double power) {
        Dispersion dispersion = analysis(equations, 3).dispersion().orElseThrow();
        double k = dispersion.wavenumbers().get(16);
        dispersion
                .curves()
                .values()
                .forEach(curve -> assertThat(curve.get(16).getImaginary())
                        .isCloseTo(k / Math.pow(1 + k * k, power), within(1e-4)));
        assertThat(dispersion.growing()).isEmpty();
    }

    @Test
    void aConstraintIsRefusedByName() {
        assertThatThrownBy(() -> analysis("u_t = v; 0 = v_xx - v + u", 2))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("does not cover a constraint");
    }
}
