package org.holistic.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.closure.coupling.Recipe;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.grid.Ends;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.kernel.line.CompiledStencil;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.PdeReader;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Source;
import org.holistic.testing.Programs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each export, run by its own language's tools, gives the rates that the program's kernel does. */
class TargetTest {
    private static final int POINTS = 11;
    private static final double TIME = 0.4;

    @TempDir
    Path folder;

    /** Equations with the values of their parameters, and a condition at each wall or none. */
    record Example(
            String equations, Map<String, Double> parameters, Recipe recipe, List<String> walls, Spacing spacing) {
        @Override
        public String toString() {
            return equations;
        }
    }

    static List<Example> problems() {
        Recipe second = Recipe.DEFAULT.withOrder(2);
        return List.of(
                new Example(
                        "end_t = lambda*end_xx - int*end*end_x + β*sech(end) + atan(pi*x)*t",
                        Map.of("lambda", 0.7, "int", 2.0, "β", 0.3),
                        second,
                        List.of(),
                        Spacing.EQUAL),
                new Example(
                        "u_t = u_xx - (1 + i*I)*|u|^2*u + w*exp(u); w_tt = w_xx - |u|^2",
                        Map.of("I", 0.5),
                        second,
                        List.of(),
                        Spacing.EQUAL),
                new Example(
                        "u_t = (u^1.5*u_x)_x",
                        Map.of(),
                        second.withTheta(Polynomial.ONE),
                        List.of("u = 1 + t", "u_x = 0"),
                        Spacing.EQUAL),
                new Example(
                        "u_t = u_xx - x*u*u_x",
                        Map.of(),
                        second.withCoupling("overlap"),
                        List.of("u_x = u", "u = t"),
                        Spacing.UNEQUAL));
    }

    /** A problem's export, its arguments, and the kernel's rates at one state. */
    private final class Exported {

        final boolean complex;
        final List<Complex> state = new ArrayList<>();
        final List<Complex> expected = new ArrayList<>();
        final Map<String, Double> parameters;
        final Grid grid;
        final SeriesClosure closure;

        Exported(Example example) {
            parameters = new TreeMap<>(example.parameters());
            PdeReader.Declared declared =
                    new PdeReader.Declared(parameters.keySet(), Set.of(), field -> Optional.empty());
            Pde pde = PdeReader.read(
                    Arrays.stream(example.equations().split("; ", -1))
                            .map(text -> new Source("equation", text))
                            .toList(),
                    declared);
            List<WallCondition> conditions = IntStream.range(0, example.walls().size())
                    .mapToObj(k -> WallCondition.read(
                            new Source("wall", example.walls().get(k)), k == 0 ? Side.LEFT : Side.RIGHT, pde, declared))
                    .toList();
            Grid.Stretch exponential = (number, count) -> 3 * Math.expm1((double) number / count) / Math.expm1(1);
            grid = new Grid(
                    0,
                    3,
                    POINTS,
                    conditions.isEmpty() ? Ends.PERIODIC : Ends.BOUNDED,
                    example.spacing() == Spacing.UNEQUAL ? Optional.of(exponential) : Optional.empty());
            closure = example.recipe()
                    .coupling()
                    .derive(
                            pde,
                            new Geometry(example.spacing(), Boundary.of(conditions), Optional.empty()),
                            Progress.NONE);
            Stencil stencil =
                    closure.stencil(new Constants(parameters, grid.widths().getMin()));
            double[] values = new Random(3)
                    .doubles((long) stencil.outputRows() * POINTS, 1, 1.3)
                    .toArray();
            double[] rates = new double[values.length];
            new CompiledStencil(stencil, KernelChoice.TABLE).on(grid).apply(TIME, values, rates);
            complex = stencil.outputRows() > stencil.outputs().size();
            for (Symbol quantity : stencil.inputs()) {
                for (int k = stencil.firstRow(quantity) * POINTS, end = k + POINTS; k < end; k++) {
                    state.add(new Complex(values[k], StateLayout.rows(quantity) == 2 ? values[k + POINTS] : 0));
                    expected.add(new Complex(rates[k], StateLayout.rows(quantity) == 2 ? rates[k + POINTS] : 0));
                }
            }
        }

        void export(Target target, String file, Optional<String> name) throws IOException {
            Files.writeString(folder.resolve(file), target.source(closure, name));
        }

        String state(String complexFormat) {
            return state.stream()
                    .map(z -> complex ? complexFormat.formatted(z.getReal(), z.getImaginary()) : "" + z.getReal())
                    .collect(Collectors.joining(", "));
        }

        /** The widths and centres as arrays where they are needed, H, and the parameters by name. */
        String arguments(String arrayFormat) {

            Function<IntToDoubleFunction, String> array = value -> arrayFormat.formatted(IntStream.range(0, POINTS)
                    .mapToObj(k -> "" + value.applyAsDouble(k))
                    .collect(Collectors.joining(", ")));
            List<String> arguments = new ArrayList<>(grid.unequal() ? List.of(array.apply(grid::width)) : List.of());
            arguments.addAll(
                    closure.pde().mentions(Symbol.Own.X::equals) ? List.of(array.apply(grid::centre)) : List.of());
            arguments.addAll(grid.unequal() ? List.of() : List.of("" + grid.spacing()));
            parameters.values().forEach(value -> arguments.add("" + value));
            return String.join(", ", arguments);
        }

        /** The output is each rate's real and imaginary part. */
        void check(String output) {
            double size = expected.stream().mapToDouble(Complex::norm).max().orElseThrow();
            assertThat(Arrays.stream(output.strip().split("\\s+", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .containsExactly(
                            expected.stream()
                                    .flatMapToDouble(z -> DoubleStream.of(z.getReal(), z.getImaginary()))
                                    .toArray(),
                            within(1e-11 * size));
        }
    }

    @ParameterizedTest
    @MethodSource("problems")
    void java(Example example) throws Exception {
        Exported own = new Exported(example);
        own.export(Target.JAVA, "Rates.java", Optional.of("Rates"));
        Files.writeString(folder.resolve("Check.java"), """
                class Check { public static void main(String[] a) {
                  for (var z : Rates.rates(%s, new %s[] {%s}, %s)) System.out.println(%s);
                } }""".formatted(
                        TIME,
                        own.complex ? "Rates.Complex" : "double",
                        own.state("new Rates.Complex(%s, %s)"),
                        own.arguments("new double[] {%s}"),
                        own.complex ? "z.re() + \" \" + z.im()" : "z + \" 0\""));
        Programs.run(folder, Programs.ofJdk("javac"), "Check.java", "Rates.java");
        own.check(Programs.run(folder, Programs.ofJdk("java"), "-cp", ".", "Check"));
    }

    @Tag("tools")
    @ParameterizedTest
    @MethodSource("problems")
    void c(Example example) throws Exception {
        Exported own = new Exported(example);
        own.export(Target.C, "rates.c", Optional.empty());
        Files.writeString(folder.resolve("check.c"), """
                #include <stdio.h>
                #include "rates.c"
                int main(void) {
                  %s y[] = {%s}, dy[99];
                  if (rhs(%s, %s, y, dy, %s)) return 1;
                  for (unsigned k = 0; k < sizeof y/sizeof *y; k++) printf("%%.17g %%.17g\\n", creal(dy[k]), cimag(dy[k]));
                }""".formatted(
                        own.complex ? "double complex" : "double",
                        own.state("%s + %s*I"),
                        TIME,
                        POINTS,
                        own.arguments("(double[]) {%s}")));
        Programs.run(folder, "gcc", "-std=c99", "-Wall", "-Wextra", "-Werror", "check.c", "-o", "check", "-lm");
        own.check(Programs.run(folder, folder.resolve("check").toString()));
    }

    @Tag("tools")
    @ParameterizedTest
    @MethodSource("problems")
    void python(Example example) throws Exception {
        Exported own = new Exported(example);
        own.export(Target.PYTHON, "rates.py", Optional.empty());
        own.check(Programs.run(folder, Programs.PYTHON, "-W", "error", "-c", """
                from rates import rhs
                for z in rhs(%s, [%s], %s): print(z.real, z.imag)""".formatted(
                        TIME, own.state("%s + %sj"), own.arguments("[%s]"))));
    }

    @Tag("tools")
    @ParameterizedTest
    @MethodSource("problems")
    void octave(Example example) throws Exception {
        Exported own = new Exported(example);
        own.export(Target.MATLAB, "rates.m", Optional.of("rates"));
        own.check(Programs.run(
                folder,
                "octave-cli",
                "--no-history",
                "--eval",
                "z = rates(%s, [%s].', %s); printf('%%.17g\\n', [real(z), imag(z)].')"
                        .formatted(TIME, own.state("%s+%si"), own.arguments("[%s]"))));
    }
}
