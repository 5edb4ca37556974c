package org.holistic.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holistic.internal.closure.coupling.CouplingKeys;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.closure.coupling.Recipe;
import org.holistic.internal.closure.coupling.SelfAdjointCoupling;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.UniformState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The analysis of equations with functions, varying coefficients or high derivatives. */
class AwkwardAnalysisTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', textBlock = """
            u_t = u_xx + u_x/(1 + u)^2    # true  # false
            u_t = u_xx/(1 + u_x^2)        # true  # false
            u_t + u_xxx + sin(u)*u_x = 0  # true  # true
            u_t = u_xx + 1                # false # false
            u_t = u_xxx + u_x^2/(1 + u^2) # false # false
            """)
    void conservationNeedsNoFormulaForTheFlux(String equation, boolean mass, boolean norm) {
        Equation parsed = Pde.parse(equation).equations().get(0);
        assertThat(Invariant.MASS.isKeptBy(parsed, List.of())).isEqualTo(mass);
        assertThat(Invariant.NORM.isKeptBy(parsed, List.of())).isEqualTo(norm);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void uncoupledElementsHaveTheSpectrumOfARing(int order) {
        ElementSpectrum spectrum = ElementSpectrum.of(order, 0, 0, 4);
        assertThat(spectrum.gap()).isCloseTo(Math.pow(2 * Math.PI, order), withinPercentage(1e-3));
        assertThat(spectrum.isReal()).isEqualTo(order % 2 == 0);
    }

    @Test
    void longWavesShowTheSlopeOfACoefficient() {
        SeriesClosure closure = new SelfAdjointCoupling(CouplingKeys.DEFAULT)
                .derive(Pde.parse("u_t + ((2 + sin(x))*u)_x = 0"), Geometry.PLAIN, Progress.NONE);
        Dispersion dispersion = Dispersion.of(closure, new Constants(Map.of(), 0.05), new UniformState(Map.of(), 2))
                .orElseThrow();
        assertThat(dispersion.curves().values())
                .allSatisfy(curve -> assertThat(curve.get(1).getReal()).isCloseTo(-Math.cos(2), within(1e-3)));
    }

    @Test
    void aFunctionCountsInTheLinearPart() {
        Analysis analysis = Analysis.of(
                Recipe.DEFAULT.derive(Pde.parse("u_t = cos(u)*u_x")),
                new Analysis.Givens(Optional.of(new Constants(Map.of(), 1)), UniformState.ZERO, 16, 1, List.of()));
        assertThat(analysis.text(false)).contains("is skew-adjoint");
    }
}
