package org.holistic.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.complex.Complex;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.PlaneClosure;
import org.holistic.internal.closure.coupling.SmoothCoupling;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Ends;
import org.holistic.internal.grid.Face;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.Surface;
import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.kernel.tensor.CompiledTensorScheme;
import org.holistic.internal.scheme.rectangle.PlaneGalerkin;
import org.holistic.internal.scheme.rectangle.PlanePde;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.PdeReader;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Scope;
import org.holistic.internal.symbolic.syntax.Source;
import org.holistic.testing.Programs;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exported smooth closure in the plane, against the kernel. */
class PlaneExportTest {
    private static final PdeReader.Declared DECLARED =
            new PdeReader.Declared(Set.of("a"), Set.of(), name -> Optional.empty());
    private static final double TIME = 0.3;

    /** Prints the rates and the averages of the state in a file, and then a projection. */
    private static final String DRIVER = """
            import sys, numpy as np, closure
            X, Y = 0.5 + (np.arange(7) + 0.5)/7, (np.arange(6) + 0.5)/3
            y = np.loadtxt("state.txt")
            s = closure.Scheme(X, Y, 0.7)
            data = [lambda x, y: np.sin(x + 2*y)]*closure.ROWS
            for values in closure.rhs(0.3, y, X, Y, 0.7), s.averages(0.3, y), s.project(0, *data):
                print(*values.ravel())
            """;

    private static List<Source> sources(String text) {
        return Arrays.stream(text.split(";", -1))
                .map(part -> new Source("case", part, Scope.PLANE))
                .toList();
    }

    private static PlanePde equations(String equations, @Nullable String... walls) {
        Pde pde = PdeReader.read(sources(equations), DECLARED);
        Map<Face, List<WallCondition>> conditions = new EnumMap<>(Face.class);
        for (Face face : Face.values()) {
            Optional.ofNullable(walls[List.of(Face.values()).indexOf(face)])
                    .ifPresent(text -> conditions.put(
                            face,
                            sources(text).stream()
                                    .map(source -> WallCondition.read(source, face.side(), pde, DECLARED))
                                    .toList()));
        }
        return new PlanePde(pde, conditions);
    }

    private static String exported(PlanePde equations, int degree) {
        return PlaneExport.python(
                new PlaneClosure.Products(equations, new SmoothCoupling(degree, Amplitude.AVERAGE)), Map.of("a", 0.7));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            u_t = a*lap(u) + u_xy - u*v^2 - u*u_y; v_t = div((2 + sin(y))*grad(v)) + u*x*t | 3 | | | |
            i*u_t = -a*lap(u) - abs(u)^2*u | 2 | | | u = i*x + t | u_y = i*u
            u_tt = a*lap(u) - u_t - sin(u) | 2 | u = sin(y + t) | u_x = u^2 | u = x*t^2 | u = 1
            u_t = -a*lap(lap(u))           | 4 | u = y^2*t; u_x = y | u = 0; u_xx = 1 | u = x; u_y = x^2 | u_y = sin(x); u_yyy = t
            """)
    @Tag("tools")
    void itHasTheKernelsRatesAveragesAndProjection(
            String text,
            int degree,
            @Nullable String left,
            @Nullable String right,
            @Nullable String bottom,
            @Nullable String top,
            @TempDir Path folder)
            throws IOException, InterruptedException {
        PlanePde equations = equations(text, left, right, bottom, top);
        Domain grid = new Domain(
                new Grid(0.5, 1.5, 7, left == null ? Ends.PERIODIC : Ends.BOUNDED, Optional.empty()),
                new Grid(0, 2, 6, bottom == null ? Ends.PERIODIC : Ends.BOUNDED, Optional.empty()));
        Map<Symbol.Field, Surface> data = new HashMap<>();
        equations
                .pde()
                .state()
                .forEach(quantity -> data.put(quantity, (x, y) -> new Complex(1, 1).multiply(Math.sin(x + 2 * y))));
        Start start = new Start(grid, data);
        CompiledScheme code = new CompiledTensorScheme(
                PlaneGalerkin.scheme(equations, start, new Constants(Map.of("a", 0.7), 1), degree), 1);
        double[] state = code.project(start);
        double[] rates = new double[state.length];
        code.system().rates(TIME, state, rates);

        Files.writeString(folder.resolve("closure.py"), exported(equations, degree));
        Files.write(
                folder.resolve("state.txt"),
                Arrays.stream(state).mapToObj(Double::toString).toList());
        List<String> lines =
                Programs.run(folder, Programs.PYTHON, "-c", DRIVER).lines().toList();
        List<double[]> expected = List.of(rates, code.amplitudes(grid, Amplitude.AVERAGE, TIME, state), state);
        for (int k = 0; k < expected.size(); k++) {
            double size = Arrays.stream(expected.get(k)).map(Math::abs).max().orElseThrow();
            assertThat(Arrays.stream(lines.get(k).split(" ", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .containsExactly(expected.get(k), within(1e-9 * size));
        }
    }

    @Test
    void anInflowIsRefused() {
        assertThatThrownBy(() -> exported(equations("u_t = -u_x - u_y", "u = 0", null, null, null), 2))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("odd order");
    }
}
