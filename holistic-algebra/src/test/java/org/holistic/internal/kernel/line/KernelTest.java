package org.holistic.internal.kernel.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.complex.Complex;
import org.holistic.internal.closure.coupling.Recipe;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.grid.Mesh;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelTest {
    private static final List<String> EQUATIONS = List.of(
            "u_t = u_xx",
            "u_t = nu*u_xx - u*u_x",
            "i*u_t = -u_xx/2 + nu*|u|^2*u",
            "u_tt = u_xx - sin(u)",
            "u_t = (u*u_x)_x + cos(x)*exp(-t)",
            "u_t = u_xx + i*u*v; v_t = nu*v_xx - |u|^2");
    private static final double SPACING = 0.7;
    private static final Constants CONSTANTS = new Constants(Map.of("nu", 0.3), SPACING);

    private static Stencil stencil(String equations, int order) {
        return Recipe.DEFAULT
                .withOrder(order)
                .derive(Pde.parse(equations.split(";", -1)))
                .stencil(CONSTANTS);
    }

    private static Mesh ring(int points) {
        return Mesh.of(IntStream.range(0, points).mapToDouble(j -> SPACING * j).toArray());
    }

    /** The sizes run from below the stencil's width to past a block, and are mostly no multiple of a vector's length. */
    @Property(tries = 30, seed = "6743")
    void everyKernelGivesTheClosuresValueAndTheSameBits(@ForAll long seed) {
        Random random = new Random(seed);
        Stencil stencil = stencil(EQUATIONS.get(random.nextInt(EQUATIONS.size())), 2 + random.nextInt(2));
        int points = List.of(1, 2, 3, 5, 13, 151, 1031).get(random.nextInt(7));
        double[] state =
                random.doubles((long) stencil.outputRows() * points, 1, 2).toArray();
        double[] table = new double[state.length];
        new CompiledStencil(stencil, KernelChoice.TABLE).on(ring(points)).apply(0.4, state, table);

        for (int point : List.of(0, points / 2, points - 1)) {
            int row = 0;
            for (Stencil.Output output : stencil.outputs()) {
                Complex direct =
                        new Evaluator(variable -> value(stencil, state, points, point, variable)).value(output.value());
                assertThat(table[row++ * points + point]).isCloseTo(direct.getReal(), within(1e-11));
                assertThat(output.complex() ? table[row++ * points + point] : 0)
                        .isCloseTo(direct.getImaginary(), within(1e-11));
            }
        }
        for (KernelChoice choice : List.of(KernelChoice.SCALAR, KernelChoice.VECTOR)) {
            CompiledStencil code = new CompiledStencil(stencil, choice);
            double[] rates = new double[state.length];
            code.on(ring(points)).apply(0.4, state, rates);
            assertThat(code.running()).isEqualTo(choice);
            assertThat(rates).isEqualTo(table);
        }
    }

    private static Complex value(Stencil stencil, double[] state, int points, int point, Variable variable) {
        int at = Math.floorMod(point + variable.offset(), points);
        if (variable.symbol() instanceof Symbol.Field field) {
            int index = stencil.firstRow(field.plain()) * points + at;
            Complex value = new Complex(state[index], StateLayout.rows(field) == 2 ? state[index + points] : 0);
            return field.kind() == Symbol.Kind.CONJUGATE ? value.conjugate() : value;
        } else if (variable.symbol() == Symbol.Own.X) {
            return new Complex(SPACING * at);
        }
        return variable.symbol() == Symbol.Own.T ? new Complex(0.4) : CONSTANTS.value(variable);
    }

    @ParameterizedTest
    @CsvSource({"0, 3", "2, 151", "1, 2500", "4, 1500", "3, 700", "2, 30011"})
    void fusedStepsAreRungeKuttaStepsWhateverTheKernelAndTheThreads(int equation, int points) {
        Stencil stencil = stencil(EQUATIONS.get(equation), 2);
        double[] start = new Random(1)
                .doubles((long) stencil.outputRows() * points, 1, 2)
                .toArray();
        StencilOperator operator = new CompiledStencil(stencil, KernelChoice.TABLE).on(ring(points));
        double[] fused = start.clone();
        new FusedSteps(operator, 1).advance(fused, 0, 0.01, 0, 2);
        assertThat(fused).containsExactly(step(operator, step(operator, start, 0), 0.01), within(1e-13));

        double[] other = start.clone();
        new FusedSteps(new CompiledStencil(stencil, KernelChoice.VECTOR).on(ring(points)), 3)
                .advance(other, 0, 0.01, 0, 2);
        assertThat(other).isEqualTo(fused);
    }

    private static double[] step(StencilOperator operator, double[] state, double time) {
        double[] next = state.clone();
        double[] rates = new double[state.length];
        double[] reaches = {0, 0.005, 0.005, 0.01};
        for (int k = 0; k < 4; k++) {
            double reach = reaches[k];
            double weight = k % 3 == 0 ? 0.01 / 6 : 0.01 / 3;
            operator.apply(
                    time + reach,
                    IntStream.range(0, state.length)
                            .mapToDouble(n -> state[n] + reach * rates[n])
                            .toArray(),
                    rates);
            Arrays.setAll(next, n -> next[n] + weight * rates[n]);
        }
        return next;
    }

    @Test
    void factoringSavesOperations() {
        CompiledStencil code = new CompiledStencil(stencil(EQUATIONS.get(2), 3), KernelChoice.TABLE);
        assertThat(code.operations()).isLessThan(code.plainOperations() * 6 / 10);
    }

    @Test
    void generatedSourceHoldsNoneOfTheUsersNames() {
        SeriesClosure closure = Recipe.DEFAULT.derive(Pde.parse("Runtime_t = exit*Runtime_xx"));
        Lowering.Lowered lowered = Lowering.lower(closure.stencil(new Constants(Map.of("exit", 1.0), 1)));
        String source = new KernelSource(WorkspaceLayout.of(lowered), true)
                .text(Schedule.of(lowered.outputs(), 40, lowered.rows()).loops(), Kernel.class);
        assertThat(source).contains("DoubleVector").doesNotContain("Runtime", "exit");
    }

    /** Against a stencil operator, on the table and then on generated code. */
    @Test
    void aPointKernelGivesTheSameBitsOnTheCallersArrays() {
        Pde pde = Pde.parse("u_t = cos(u)*sin(t) - u^3*(1 + u)^5/(2 + u)");
        Stencil stencil = new Stencil(
                pde.jets().stream().toList(),
                List.of(new Stencil.Output(pde.equations().get(0).rate(), false)),
                CONSTANTS);
        int count = 37;
        double[] inputs = new Random(2).doubles(count).toArray();
        double[] expected = new double[count];
        new CompiledStencil(stencil, KernelChoice.TABLE).on(ring(count)).apply(0.4, inputs, expected);
        assertThat(expected[0])
                .isCloseTo(
                        Math.cos(inputs[0]) * Math.sin(0.4)
                                - Math.pow(inputs[0], 3) * Math.pow(1 + inputs[0], 5) / (2 + inputs[0]),
                        within(1e-12));

        PointKernel.Block block = new PointKernel(stencil).newBlock();
        System.arraycopy(inputs, 0, block.input(0), PointKernel.FIRST, count);
        block.run(0.4, count);
        assertThat(Arrays.copyOfRange(block.output(0), PointKernel.FIRST, PointKernel.FIRST + count))
                .isEqualTo(expected);

        Lowering.Lowered lowered = Lowering.lower(stencil);
        Arrays.fill(block.output(0), 0);
        GeneratedKernels.onArrays(Schedule.of(lowered.outputs(), 4, lowered.rows()))
                .run(block.arrays, count);
        assertThat(Arrays.copyOfRange(block.output(0), PointKernel.FIRST, PointKernel.FIRST + count))
                .isEqualTo(expected);
    }

    @Test
    void manyExponentialsAreThoseOfTheLibrary() {
        double[] given = DoubleStream.concat(
                        DoubleStream.of(
                                0,
                                -0.0,
                                1e-300,
                                709.7,
                                710,
                                -745,
                                -1e9,
                                Double.NaN,
                                Double.NEGATIVE_INFINITY,
                                Double.POSITIVE_INFINITY),
                        new Random(3).doubles(20_000, -1, 1).map(x -> 720 * x * x * x))
                .toArray();
        double[] values = given.clone();
        Exponentials.apply(values, new double[values.length], 0, values.length);
        for (int k = 0; k < given.length; k++) {
            double expected = Math.exp(given[k]);
            assertThat(values[k]).isCloseTo(expected, within(Double.isFinite(expected) ? 2 * Math.ulp(expected) : 1));
        }
    }
}
