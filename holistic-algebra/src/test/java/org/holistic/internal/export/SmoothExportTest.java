package org.holistic.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.closure.coupling.SmoothCoupling;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.grid.Ends;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Points;
import org.holistic.internal.grid.Profile;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.kernel.line.LineCompiler;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.PdeReader;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Source;
import org.holistic.testing.Programs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each export of a smooth closure, run by its own language's tools, does what the program's kernel does. */
class SmoothExportTest {
    private static final double TIME = 0.4;
    private static final int PLACES = 5;

    private static final List<Example> EXAMPLES = List.of(
            new Example(
                    "end_t = s*end_xx - int*end*end_x + β*sech(end) + atan(pi*x)*t",
                    Map.of("s", 0.7, "int", 2.0, "β", 0.3),
                    4,
                    11,
                    Spacing.EQUAL),
            new Example(
                    "u_t = u_xx - (1 + i*I)*|u|^2*u + v*exp(u) + conj(u_x); v_tt = v_xx - v^1.5*|u|^2 - v_t",
                    Map.of("I", 0.5),
                    3,
                    9,
                    Spacing.UNEQUAL),
            new Example("u_t = -u_xxx - u_xxxx - u*u_x", Map.of(), 5, 3, Spacing.EQUAL),
            new Example(
                    "u_t = (abs(u - 1.15)*u_x)_x + max(u, 1.1)*(t < sign) + (t < 0.1) + u/step(t - 0.4) + mod(7*t, 2)",
                    Map.of("sign", 0.5),
                    2,
                    5,
                    Spacing.EQUAL),
            new Example(
                    "u_t = i*u_xx + abs(t - 1)*u*(t > 0.2) + sign(t - 1) + floor(9*t); w_tt = w_xx + min(w, 1.2)",
                    Map.of(),
                    2,
                    5,
                    Spacing.EQUAL,
                    "u = step(t); w = abs(t - 1)",
                    "u_x = 0; w = step(t - 0.1)"),
            new Example(
                    "u_t = (u(x + d) - 2*u + u(x - d))/d^2 + u*u(x + 2*d)", Map.of("d", 0.23), 2, 8, Spacing.UNEQUAL),
            new Example("u_t = (u^1.5*u_x)_x", Map.of(), 4, 20, Spacing.EQUAL, "u = 1 + t", "u_x = 0"),
            new Example(
                    "u_t = u_xx + u_x/x - x*u*u_x",
                    Map.of("a", 2.0),
                    3,
                    7,
                    Spacing.UNEQUAL,
                    "u_x = 0",
                    "a*u_x = t - u"),
            new Example(
                    "u_t = i*u_xx + |u|^2*u; w_tt = w_xx - w*w_t + |u|^2",
                    Map.of(),
                    2,
                    6,
                    Spacing.EQUAL,
                    "u = exp(i*t); w = sin(t)",
                    "u_x = i*u; w = x*t^2"),
            new Example("u_t - u_xxt = -u*u_x; w_tt - w_xxtt/2 = (w + u^2)_xx", Map.of(), 2, 6, Spacing.EQUAL),
            new Example("u_t - u_xxt = -u*u_x", Map.of(), 2, 6, Spacing.EQUAL, "u = 1 + sin(t)", "u_x = t"),
            new Example(
                    "u_t = u_xx; v_t = v_xx",
                    Map.of(),
                    2,
                    5,
                    Spacing.EQUAL,
                    "u_x = u^4 - v; v = t",
                    "u_t = -u_x; v_x = u"),
            new Example(
                    "u_tt = -u_xxxx",
                    Map.of(),
                    3,
                    5,
                    Spacing.EQUAL,
                    "u = sin(t); u_x = t^2",
                    "u_xx = 0; u_xxx = u_tt"));

    private static final List<Kernel> KERNELS =
            EXAMPLES.stream().map(Kernel::new).toList();

    @TempDir
    Path folder;

    /** Equations on (0, 3) with the values of their parameters, and the conditions at each wall if there are any. */
    private record Example(
            String equations,
            Map<String, Double> parameters,
            int order,
            int elements,
            Spacing spacing,
            List<String> walls) {
        Example(
                String equations,
                Map<String, Double> parameters,
                int order,
                int elements,
                Spacing spacing,
                String... walls) {
            this(equations, new TreeMap<>(parameters), order, elements, spacing, List.of(walls));
        }

        SmoothClosure closure() {
            PdeReader.Declared declared =
                    new PdeReader.Declared(parameters.keySet(), Set.of(), field -> Optional.empty());
            Pde pde = PdeReader.read(sources(equations).toList(), declared);
            List<WallCondition> conditions = IntStream.range(0, walls.size())
                    .boxed()
                    .flatMap(k -> sources(walls.get(k))
                            .map(text -> WallCondition.read(text, k == 0 ? Side.LEFT : Side.RIGHT, pde, declared)))
                    .toList();
            return new SmoothCoupling(order, Amplitude.AVERAGE)
                    .derive(pde, new Geometry(spacing, Boundary.of(conditions), Optional.empty()), Progress.NONE);
        }

        private static Stream<Source> sources(String text) {
            return Arrays.stream(text.split("; ", -1)).map(part -> new Source("equation", part));
        }

        Grid grid() {
            Grid.Stretch exponential = (number, count) -> 3 * Math.expm1((double) number / count) / Math.expm1(1);
            return new Grid(
                    0,
                    3,
                    elements,
                    walls.isEmpty() ? Ends.PERIODIC : Ends.BOUNDED,
                    spacing == Spacing.UNEQUAL ? Optional.of(exponential) : Optional.empty());
        }
    }

    /** What the program makes of an example: the rates, averages and values of one state, and a projection. */
    private static final class Kernel {
        final Example example;
        final SmoothClosure closure;
        final Grid grid;
        final int rows;
        final int fieldRows;
        final double[] state;
        final List<double[]> expected;

        Kernel(Example example) {
            this.example = example;
            closure = example.closure();
            grid = example.grid();
            List<Symbol.Field> quantities = closure.pde().state();
            rows = StateLayout.rows(quantities);
            fieldRows = StateLayout.rows(closure.pde().fields());
            CompiledScheme scheme = LineCompiler.compile(closure.scheme(
                    new Start(grid, Map.of()),
                    new Constants(example.parameters(), grid.widths().getMin())));
            state = new Random(3)
                    .doubles((long) rows * scheme.system().points(), 1, 1.3)
                    .toArray();
            double[] rates = new double[state.length];
            scheme.system().rates(TIME, state, rates);
            // Row r is projected from 1 + r x^2, for which both Gauss rules are exact.
            Map<Symbol.Field, Profile> data = new HashMap<>();
            for (Symbol.Field quantity : quantities) {
                int row = StateLayout.firstRow(quantities, quantity);
                data.put(quantity, x -> new Complex(1 + row * x * x, 1 + (row + 1) * x * x));
            }
            expected = List.of(
                    rates,
                    scheme.project(new Start(grid, data)),
                    scheme.averages(TIME, state),
                    scheme.rebuilt(Points.onLine(grid.evenly(PLACES).centres()), TIME, state));
        }

        /** A language's lines with this example's values in their gaps, given how it writes an array and row r's data. */
        String filled(String lines, String array, String function) {
            Function<double[], String> numbers = values -> array.formatted(
                    Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(", ")));
            String widths = grid.unequal()
                    ? numbers.apply(IntStream.range(0, grid.elements())
                            .mapToDouble(grid::width)
                            .toArray())
                    : "" + grid.spacing();
            String centres = numbers.apply(grid.centres());
            String parameters = example.parameters().values().stream()
                    .map(value -> ", " + value)
                    .collect(Collectors.joining());
            boolean placed = closure.pde().mentions(Symbol.Own.X::equals)
                    || closure.geometry().conditions().stream()
                            .anyMatch(c -> c.balance().mentions(Symbol.Own.X::equals));
            return lines.replace("$name", name())
                    .replace(
                            "$arguments",
                            (!placed ? widths : grid.unequal() ? widths + ", " + centres : centres + ", " + widths)
                                    + parameters)
                    .replace("$grid", grid.elements() + ", " + widths + ", " + centres + parameters)
                    .replace("$state", numbers.apply(state))
                    .replace("$places", numbers.apply(grid.evenly(PLACES).centres()))
                    .replace(
                            "$data",
                            IntStream.range(0, rows)
                                    .mapToObj(function::formatted)
                                    .collect(Collectors.joining(", ")))
                    .replace("$size", "" + state.length)
                    .replace("$fields", "" + fieldRows)
                    .replace("$n", "" + grid.elements())
                    .replace("$t", "" + TIME);
        }

        String name() {
            return "Case" + EXAMPLES.indexOf(example);
        }
    }

    private void exportAll(Target target, String extension) throws IOException {
        for (Kernel kernel : KERNELS) {
            Files.writeString(
                    folder.resolve(kernel.name() + extension),
                    target.source(kernel.closure, Optional.of(kernel.name())));
        }
    }

    private static String script(String lines, String array, String function) {
        return KERNELS.stream()
                .map(kernel -> kernel.filled(lines, array, function))
                .collect(Collectors.joining());
    }

    /** Checks a line for each thing that a kernel expects, and returns the numbers on any further line. */
    private static double[] check(String output) {
        Iterator<double[]> lines = output.lines()
                .map(line -> Arrays.stream(line.strip().split(" +", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .iterator();
        for (Kernel kernel : KERNELS) {
            for (double[] expected : kernel.expected) {
                double size = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
                assertThat(lines.next())
                        .as("result %s of %s", kernel.expected.indexOf(expected), kernel.example.equations())
                        .containsExactly(expected, within(1e-10 * size));
            }
        }
        return lines.hasNext() ? lines.next() : new double[0];
    }

    /** Its solution is exp(-t) cos x + x. */
    private void exportHeat(Target target, String file) throws IOException {
        Example heat =
                new Example("u_t = u_xx", Map.of(), 4, 8, Spacing.EQUAL, "u = exp(-t)", "u_x = 1 - exp(-t)*sin(x)");
        Files.writeString(folder.resolve(file), target.source(heat.closure(), Optional.of("heat")));
    }

    /** The values at x = 1 and t = 1/2, on 8 elements and on 16. Splines of degree 4 converge at order 5. */
    private static void checkHeat(double[] values) {
        double exact = Math.exp(-0.5) * Math.cos(1) + 1;
        assertThat(values).hasSize(2);
        assertThat(values[1]).isCloseTo(exact, within(1e-7));
        assertThat(Math.log(Math.abs((values[0] - exact) / (values[1] - exact))) / Math.log(2))
                .isGreaterThan(4.5);
    }

    @Tag("tools")
    @Test
    void python() throws Exception {
        exportAll(Target.PYTHON, ".py");
        exportHeat(Target.PYTHON, "heat.py");
        checkHeat(check(Programs.run(
                folder, Programs.PYTHON, "-W", "error", "-c", script("""
                import $name
                s, y = $name.Scheme($grid), $state
                print(*$name.$name($t, y, $arguments))
                print(*s.project(0, $data))
                print(*s.averages($t, y).ravel())
                print(*s.values_at($t, y, $places).ravel())
                """, "[%s]", "lambda x: 1 + %s*x*x") + """
                import heat, numpy as np, scipy.integrate
                for n in 8, 16:
                    s = heat.Scheme(n, 3/n, np.arange(0.5, n)*3/n)
                    run = scipy.integrate.solve_ivp(s.rates, (0, 0.5), s.project(0, lambda x: np.cos(x) + x), rtol=1e-10, atol=1e-10)
                    print(s.values_at(0.5, run.y[:, -1], 1)[0, 0], end=" ")""")));
    }

    @Tag("tools")
    @Test
    void octave() throws Exception {
        exportAll(Target.MATLAB, ".m");
        exportHeat(Target.MATLAB, "heat.m");
        checkHeat(check(Programs.run(
                folder,
                "octave-cli",
                "--no-history",
                "--eval",
                "show = @(values) disp(sprintf('%.17g ', values));\n" + script("""
                scheme = $name(); s = scheme($grid); y = $state;
                show($name($t, y, $arguments)); show(s.project(0, $data));
                show(s.averages($t, y)); show(s.values_at($t, y, $places));
                """, "[%s]", "@(x) 1 + %s*x.^2")
                        + """
                for n = [8, 16]
                    scheme = heat(); s = scheme(n, 3/n, (0.5:n)*3/n);
                    [t, y] = ode45(s.rates, [0 0.5], s.project(0, @(x) cos(x) + x), odeset('RelTol', 1e-10, 'AbsTol', 1e-10));
                    printf('%.17g ', s.values_at(0.5, y(end, :), 1));
                end""")));
    }

    @Tag("tools")
    @Test
    void c() throws Exception {
        exportAll(Target.C, ".c");
        List<String> command =
                new ArrayList<>(List.of("gcc", "-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", "check.c"));
        KERNELS.forEach(kernel -> command.add(kernel.name() + "-check.c"));
        command.addAll(List.of("-o", "check", "-lm"));
        for (Kernel kernel : KERNELS) {
            Files.writeString(folder.resolve(kernel.name() + "-check.c"), kernel.filled("""
                    #include "$name.c"
                    void show(int count, const double *values);
                    double data(int row, double x);
                    void check$name(void) {
                      $name_scheme *s = $name_new($grid);
                      double *y = $state, out[999];
                      if (!s || $name($t, $n, y, out, $arguments)) exit(1);
                      show($size, out);
                      if ($name_project(s, 0, data, out)) exit(1);
                      show($size, out);
                      $name_averages(s, $t, y, out);
                      show($fields*$n, out);
                      $name_values_at(s, $t, y, 5, $places, out);
                      show($fields*5, out);
                      $name_free(s);
                    }
                    """, "(double[]) {%s}", "%s"));
        }
        Files.writeString(
                folder.resolve("check.c"), """
                #include <stdio.h>
                void show(int count, const double *values) { while (count--) printf("%.17g ", *values++); puts(""); }
                double data(int row, double x) { return 1 + row*x*x; }
                int main(void) {
                """ + script("void check$name(void); check$name();\n", "%s", "%s") + "}\n");
        Programs.run(folder, command.toArray(String[]::new));
        check(Programs.run(folder, folder.resolve("check").toString()));
    }

    @Test
    void java() throws Exception {
        exportAll(Target.JAVA, ".java");
        Files.writeString(
                folder.resolve("Check.java"), """
                class Check {
                  static void show(double[]... rows) {
                    for (double[] row : rows) for (double value : row) System.out.print(value + " ");
                    System.out.println();
                  }
                  public static void main(String[] unused) {
                """ + script("""
                { var s = new $name($grid); double[] y = $state;
                  show($name.rates($t, y, $arguments)); show(s.project(0, $data));
                  show(s.averages($t, y)); show(s.valuesAt($t, y, $places)); }
                """, "new double[] {%s}", "x -> 1 + %s*x*x") + "} }");
        Programs.run(folder, Programs.ofJdk("javac"), "-J-XX:TieredStopAtLevel=1", "-cp", ".", "Check.java");
        check(Programs.run(folder, Programs.ofJdk("java"), "-cp", ".", "Check"));
    }

    @Test
    void juliaCountsFromOneAndHasLegalNames() {
        Example example = new Example("u_t = begin*u_xx", Map.of("begin", 1.0), 2, 8, Spacing.EQUAL);
        assertThat(Target.JULIA.source(example.closure(), Optional.empty()))
                .contains(
                        "function rhs!(dy, y, s::Scheme, t)",
                        "(H, begin_,) = work",
                        "begin_ = k[1]",
                        "u_x = v[1]",
                        "out[1] = -begin_*u_x",
                        "const HELD = NTuple{3, Int}[]");
    }

    @Test
    void aRobinConditionWithNoSlopeIsRefused() {
        Example example = new Example("u_t = u_xx", Map.of("b", 0.0), 2, 8, Spacing.EQUAL, "u + b*u_x = 1", "u = 0");
        assertThatThrownBy(() -> Target.C.source(example.closure(), example.parameters(), Optional.empty()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("coefficient of zero");
    }

    @Test
    void aJumpOrKinkInXIsRefused() {
        for (String equation :
                List.of("u_t = u_xx + (x < 1)*u", "u_t = u_xx + abs(x - t)", "(1 + step(x - 1))*u_t = u_xx")) {
            SmoothClosure closure = new Example(equation, Map.of(), 2, 8, Spacing.EQUAL).closure();
            assertThatThrownBy(() -> Target.C.source(closure, Optional.empty()))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("a jump or a kink in x");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        u_t = v; 0 = v_xx - v + u | v = 0       | of a constraint
        u_t = m_xx; m = u^3       | u = 1       | with a defined field
        u_t = -u_x                | u = 0       | of an odd order
        u_t = u_xx                | u + u^3 = t | neither a flux nor one derivative
        """)
    void whatTheTemplatesCannotServeIsRefused(String equations, String wall, String message) {
        SmoothClosure closure = new Example(equations, Map.of(), 2, 8, Spacing.EQUAL, wall, wall).closure();
        assertThatThrownBy(() -> Target.C.source(closure, Optional.empty()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
