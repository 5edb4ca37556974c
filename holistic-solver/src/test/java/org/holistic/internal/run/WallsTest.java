package org.holistic.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.holistic.internal.analysis.Invariant;
import org.holistic.internal.analysis.stability.EndModes;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.method.closure.ClosureChoice;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.problem.ReferenceOptions;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Walls and unequal elements keep the order, the mass and the stability of a closure. */
class WallsTest {
    private static final String DECAYING = "exp(-t)*sin(x + 1/2)";

    @TempDir
    Path folder;

    /** The equation, forced and bounded so that a formula W solves it. */
    private Case bounded(String equation, String exact, String left, String right) {
        UnaryOperator<String> filled = text -> text.replace("W", "(" + exact + ")");
        return Case.of(folder, filled.apply(equation))
                .interval(0, 2)
                .initial(exact)
                .exact(exact)
                .end(0.5)
                .tolerance(1e-12)
                .walls(filled.apply(left), filled.apply(right));
    }

    static Stream<Arguments> schemesAndWalls() {
        return Stream.of("u = W", "u_x = W_x", "u_x - 3*u = W_x - 3*W")
                .flatMap(left -> Stream.of(
                                "overlap 1 0 2",
                                "overlap 2 0 4",
                                "self-adjoint 2 0 2",
                                "self-adjoint 2 1 2",
                                "self-adjoint 4 0 4",
                                "self-adjoint 4 1 4")
                        .map(scheme -> scheme.split(" ", -1))
                        .map(words -> Arguments.of(left, words[0], words[1], words[2], words[3])));
    }

    @ParameterizedTest
    @MethodSource("schemesAndWalls")
    void eachKindOfWallKeepsTheOrder(String left, String coupling, int order, double theta, int slope) {
        Case problem = bounded("u_t = u_xx", DECAYING, left, left.replace("- 3", "+ 3"))
                .coupling(coupling)
                .order(order)
                .theta(theta);
        assertThat(problem.slope(16, 32)).isBetween(slope - 0.3, slope + 1.1);
        assertThat(problem.amplitude(Amplitude.MIDPOINT).slope(16, 32)).isBetween(slope - 0.3, slope + 1.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"u = W", "u_x = W_x"})
    void dirichletAndNeumannWallsReachSixthOrder(String condition) {
        Case problem = bounded("u_t = u_xx/9", "exp(-t)*sin(3*x + 1/2)", condition, condition)
                .coupling("overlap")
                .order(3);
        assertThat(problem.slope(16, 32)).isCloseTo(6, within(0.4));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', textBlock = """
        u_t = u_xx - u*u_x + W*W_x         # exp(-t)*sin(x + 1/2) #         # u = W                 # u_x + u = W_x + W
        u_t = u_xx - 2*(u - W)_x + u*(1 - u) - W*(1 - W) # exp(-t)*sin(x + 1/2) # # u_x = W_x       # u = W
        u_t = (u*u_x - W*W_x)_x + W_t      # 2 + sin(x - t)       #         # u = W                 # u_x = W_x
        u_t = ((2 + x)*(u - W)_x)_x + W_t  # sin(x - t)           #         # (1 + t)*(u - W) = (u - W)_x # u = W
        u_tt = u_xx - sin(u) + sin(W)      # sin(x - t)           # -cos(x) # u = W                 # u_x = W_x
        u_tt = u_xx                        # sin(x - t)           # -cos(x) # u_x - u = W_x - W     # u = W
        i*u_t = -u_xx + |u|^2*u - u        # exp(i*(x - t))       #         # u = W                 # u_x = W_x
        """)
    void otherEquationsConvergeAndSoDoTheirReferences(
            String equation, String exact, String velocity, String left, String right) {
        Case problem = bounded(equation, exact, left, right);
        problem = velocity == null ? problem : problem.initial("u_t", velocity);
        // Where the leading coefficient varies, the interior of the overlap closure is itself of second order.
        assertThat(problem.theta(0).slope(16, 32)).isGreaterThan(3.5);
        assertThat(problem.coupling("overlap").order(2).slope(16, 32))
                .isGreaterThan(equation.contains(")_x + W_t") ? 1.8 : 3.5);

        Case coarse = problem.elements(12).order(2).tolerance(1e-9);
        for (ReferenceOptions.Kind method :
                List.of(ReferenceOptions.Kind.SPECTRAL, ReferenceOptions.Kind.FINITE_DIFFERENCE)) {
            assertThat(coarse.reference(method).run().error())
                    .isCloseTo(coarse.run().error(), withinPercentage(6));
        }
    }

    @Test
    void aSystemTakesAConditionForEachField() {
        Case problem =
                bounded("u_t = u_xx + u*v - W^2; v_t = v_xx + u - v", DECAYING, "u = W; v_x = W_x", "u_x = W_x; v = W");
        assertThat(problem.slope(16, 32)).isGreaterThan(3.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"self-adjoint", "overlap"})
    void aQuadraticBetweenMovingValuesIsExact(String coupling) {
        Case problem = bounded("u_t = u_xx", "x^2 + 2*t", "u = 2*t", "u = 1 + 2*t")
                .interval(0, 1)
                .elements(16)
                .end(1)
                .amplitude(Amplitude.MIDPOINT)
                .coupling(coupling);
        assertThat(problem.run().distance("holistic.csv", x -> x * x + 2)).isLessThan(1e-10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        u_t = u_xx              # u_x = 0 # overlap      #   #
        u_t = u_xx              # u_x = 0 # self-adjoint # 0 #
        u_t = ((1 + u^2)*u_x)_x # u_x = 0 # self-adjoint # 1 #
        u_t = ((2 + x)*u_x)_x   # u_x = 0 # self-adjoint # 1 #
        u_t = u_xx - u_x        # u_x = u # self-adjoint # 1 #
        u_t = u_xx              # u_x = 0 # self-adjoint #   # s + s^2
        """)
    void insulatedEndsKeepTheMass(String equation, String condition, String coupling, Double theta, String stretch) {
        Case problem = bounded(equation, "exp(-4*(x - 1/2)^2)", condition, condition)
                .elements(20)
                .coupling(coupling)
                .alone();
        problem = theta == null ? problem : problem.theta(theta);
        CaseResult result = (stretch == null ? problem : problem.stretch(stretch)).run();
        assertThat(result.comparison().keeping(Invariant.MASS))
                .extracting(Symbol.Field::name)
                .containsExactly("u");
        assertThat(result.drift(Invariant.MASS)).isLessThan(1e-13);
    }

    @Test
    void aStepAtAWallIsTrackedOnceResolvedAndBringsAllOfTheMass() {
        CaseResult result = Case.of(folder, "u_t = u_xx")
                .interval(0, 1)
                .elements(16)
                .initial("0")
                .frames(101)
                .coupling("overlap")
                .order(2)
                .walls("u = 1", "u_x = 0")
                .end(0.1)
                .run();
        assertThat(result.verdict()).contains("within 10% again from t = 0.00");
        JsonValue invariants = result.summary().get("invariants");
        for (String scheme : List.of("holistic", "reference")) {
            assertThat(invariants.get(scheme, "u", "mass_drift").number()).isBetween(0.95, 1.05);
        }
    }

    @ParameterizedTest
    @CsvSource({"u = 0, u = 0", "u = 0, u_x = 0", "u_x = u, u_x = -5*u", "u_x = 1000*u, u_x = -u/10"})
    void homogeneousWallsLeaveARealSpectrumThatIsNotPositive(String left, String right) {
        for (String scheme : List.of("2 0", "4 0", "6 0", "4 1", "5 0.5")) {
            Problem problem = Case.of(folder, "u_t = u_xx")
                    .interval(0, 1)
                    .elements(17)
                    .walls(left, right)
                    .initial("0")
                    .order(Integer.parseInt(scheme.substring(0, 1)))
                    .theta(Double.parseDouble(scheme.substring(2)))
                    .problem();
            Stencil stencil = ((SeriesClosure) ClosureChoice.choose(problem, Listener.SILENT))
                    .stencil(problem.constants(problem.grid()));
            assertThat(EndModes.of(stencil, problem.pde(), problem.start()).rates())
                    .hasSize(17)
                    .allMatch(rate -> rate.getReal() < 1e-8 && Math.abs(rate.getImaginary()) < 1e-8);
        }
    }

    @ParameterizedTest
    @CsvSource({"self-adjoint, 4", "overlap, 2"})
    void unequalElementsOnARingKeepTheOrder(String coupling, int order) {
        Case problem = Case.of(folder, "u_t = u_xx - u*u_x")
                .initial("2*sin(x)/(2 + cos(x))")
                .stretch("s + sin(2*pi*s)/15")
                .coupling(coupling)
                .order(order);
        assertThat(problem.slope(32, 64)).isCloseTo(4, within(0.4));
    }

    @ParameterizedTest
    @CsvSource({
        "self-adjoint, 4, u = W, 2",
        "self-adjoint, 2, u_x = W_x, 2",
        "overlap, 2, u = W, 3",
        "overlap, 2, u_x - u = W_x - W, 2"
    })
    void unequalElementsBetweenWallsConverge(String coupling, int order, String left, int slope) {
        Case problem = bounded("u_t = u_xx", DECAYING, left, "u = W")
                .stretch("exp(s)")
                .coupling(coupling)
                .order(order);
        assertThat(problem.slope(16, 32)).isGreaterThan(slope - 0.3);
    }

    @Test
    void theSelfAdjointCouplingWarnsOfAbruptWidths() {
        assertThat(Case.of(folder, "u_t = u_xx")
                        .edges(0, 1, 2, 2.5, 4, 5, 2 * Math.PI)
                        .run()
                        .warnings())
                .contains("change abruptly");
    }

    @Test
    void theAxisOfACylinderIsAWall() {
        Case problem = bounded("u_t = u_xx + u_x/x", "exp(-x^2/(4*(1 + t)))/(1 + t)", "u_x = 0", "u = W")
                .coupling("overlap")
                .order(2);
        assertThat(problem.slope(32, 64)).isGreaterThan(1.7);
        assertThat(problem.run().warnings()).doesNotContain("unstable");
    }

    @Test
    void aModeThatGrowsAtAWallIsCured() {
        Case problem = Case.of(folder, "u_tt = (kappa*u_x)_x")
                .period("pi/32")
                .layers("kappa", 0.3, 1, 0.7, 100)
                .walls("u = 0", "u = 0")
                .reference(ReferenceOptions.Kind.NONE);
        CaseResult result = problem.run();
        assertThat(result.warnings()).contains("taking theta = 1", "a mode at a wall grows");
        // Long waves travel at the root of the harmonic mean of kappa, and sin x is a standing wave.
        double resistance = 0.3 + 0.7 / 100;
        double speed = Math.sqrt(1 / resistance);
        // The corrector's mean moves both walls left by a share of the period, so each sends in a small step.
        double shift = (0.3 / resistance - 0.3) / 2 * Math.PI / 32;
        DoubleUnaryOperator truth = x -> {
            double behindFront = speed - Math.min(x, 2 * Math.PI - x);
            return Math.cos(speed) * Math.sin(x) + (behindFront > 0 ? shift * Math.cos(behindFront) : 0);
        };
        double meanSquare = result.lastFrame("holistic.csv").stream()
                .mapToDouble(row -> Math.pow(row[2] - truth.applyAsDouble(row[1]), 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(meanSquare)).isLessThan(shift / 4);
        assertThat(result.distance("holistic.csv", truth)).isLessThan(shift);
    }

    @Test
    void aBoundaryLayerNeedsFarFewerElementsWhenTheyAreStretched() {
        Case problem = Case.of(folder, "u_t + u_x = nu*u_xx")
                .parameter("nu", 0.02)
                .interval(0, 1)
                .elements(24)
                .stretch("tanh(2.5*s)")
                .walls("u = 0", "u = 1")
                .initial("exp((x - 1)/(4*nu))")
                .coupling("overlap")
                .order(2)
                .frames(2);
        assertThat(problem.run().error())
                .isLessThan(problem.stretch("s").elements(72).run().error());
    }
}
