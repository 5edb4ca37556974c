package org.holistic.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.holistic.internal.linear.Vectors;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Formula;
import org.holistic.internal.symbolic.syntax.Scope;
import org.holistic.internal.symbolic.syntax.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Narrow features, wherever they lie, keep their integrals against polynomials. */
class FittedSurfaceTest {

    private static final Domain GRID = new Domain(new Grid(0, 1, 7), new Grid(0, 1, 5));
    private static final String RADIUS = "sqrt((x - a)^2 + (y - b)^2)";

    /** Each is centred on (a, b), and has the integral 1. */
    private static Stream<String> shapes() {
        return Stream.of(
                "(abs(x - a) < w/2)*(abs(y - b) < w/2)/w^2",
                "(abs(x - a + y - b) < w/2)*(abs(x - a - y + b) < w/2)*2/w^2",
                "((x - a)^2 + (y - b)^2 < w^2)/(pi*w^2)",
                "max(0, 1 - ((x - a)^2 + (y - b)^2)/w^2)^2*3/(pi*w^2)",
                "exp(-((x - a)^2 + (y - b)^2)*(4/w)^2)*16/(pi*w^2)",
                "erfc(4*abs(x - a)/w)*erfc(4*abs(y - b)/w)*4*pi/w^2",
                "(abs(" + RADIUS + " - 0.2) < w/2)/(0.4*pi*w)",
                "exp(-((" + RADIUS + " - 0.2)*4/w)^2)*4/(0.4*pi^1.5*w)");
    }

    private static Surface surface(String text, Map<String, Double> parameters) {
        return Surface.of(Formula.ofPlane(new Source("test", text, Scope.PLANE), parameters, Map.of()));
    }

    /** The integrals of 1, x and y times a function, by two points each way in each cell. */
    private static double[] moments(Surface function) {
        Quadrature x = Quadrature.gauss(GRID.x(), new double[0], 2);
        Quadrature y = Quadrature.gauss(GRID.y(), new double[0], 2);
        Surface fitted = new FittedSurface(function, x.cells(), y.cells());
        double[] moments = new double[3];
        for (int i = 0; i < 2 * x.pieces(); i++) {
            for (int j = 0; j < 2 * y.pieces(); j++) {
                double p = x.x(i / 2, i % 2);
                double q = y.x(j / 2, j % 2);
                double weight = x.weight(i / 2, i % 2) * y.weight(j / 2, j % 2);
                Vectors.addTo(moments, weight * fitted.at(p, q).getReal(), new double[] {1, p, q});
            }
        }
        return moments;
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void aFeatureKeepsItsIntegralAndItsPlace(String shape) {
        Random random = new Random(shape.length());
        for (double width : new double[] {3e-2, 1e-3, 1e-5}) {
            double a = 0.3 + 0.4 * random.nextDouble();
            double b = 0.3 + 0.4 * random.nextDouble();
            assertThat(moments(surface(shape, Map.of("a", a, "b", b, "w", width))))
                    .as("width %s", width)
                    .containsExactly(new double[] {1, a, b}, within(1e-5));
        }
    }

    @Test
    void aFunctionThatIsRoughAllOverIsLeftAsItIs() {
        Surface rough = surface("sin(1e7*x)*sin(1e7*y)", Map.of());
        Cells cells = new Cells(new Grid(0, 1, 30).edges(), 1);
        assertThat(new FittedSurface(rough, cells, cells).at(0.3, 0.4)).isEqualTo(rough.at(0.3, 0.4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(abs(x - 0.43) < 5e-8)*1e7",
                "exp(-((x - 0.43)/1e-7)^2)*1e7/sqrt(pi)",
                "sech((x - 0.43)/1e-7)^2*5e6"
            })
    void onALineTheAveragesHoldANarrowSpot(String spot) {
        Symbol.Field field = new Symbol.Field("u", Symbol.Kind.REAL, 0);
        Surface data = Surface.of(new Formula(new Source("test", spot), Map.of(), Set.of("x")));
        assertThat(new Domain(new Grid(0, 1, 4)).measure(List.of(field), unused -> data, Amplitude.AVERAGE))
                .containsExactly(new double[] {0, 4, 0, 0}, within(1e-7));
    }
}
