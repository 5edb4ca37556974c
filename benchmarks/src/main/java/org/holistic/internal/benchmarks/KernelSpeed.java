package org.holistic.internal.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.holistic.internal.closure.coupling.CouplingKeys;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.closure.coupling.SelfAdjointCoupling;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.coupling.SeriesOptions;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.closure.manifold.Truncation;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.kernel.line.CompiledStencil;
import org.holistic.internal.kernel.line.StencilOperator;
import org.holistic.internal.print.Table;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.TermLimit;
import org.holistic.internal.symbolic.syntax.Numbers;

/** How much faster is the warm vector kernel than the scalar one, on the NLS closure? */
public final class KernelSpeed {
    private KernelSpeed() {}

    public static void main(String[] arguments) {
        List<List<String>> rows = new ArrayList<>();
        for (int order : new int[] {2, 3}) {
            Truncation truncation = new Truncation(order, new TreeMap<>(Map.of("alpha", 1)), 1, TermLimit.DEFAULT);
            SeriesClosure closure = new SelfAdjointCoupling(CouplingKeys.DEFAULT)
                    .with(new SeriesOptions(truncation, Amplitude.MIDPOINT, OptionalInt.empty(), OptionalInt.empty()))
                    .derive(Pde.parse("i*u_t = -u_xx/2 + alpha*|u|^2*u"), Geometry.PLAIN, Progress.NONE);
            for (int points : new int[] {151, 4096}) {
                rows.add(row(closure, new Grid(-Math.PI, Math.PI, points)));
            }
        }
        System.out.println("Nanoseconds for one point's rate, NLS closure, warm:");
        System.out.println(new Table(
                        List.of("order", "N", "operations", "unfactored", "table", "scalar", "vector", "scalar/vector"),
                        rows)
                .text());
    }

    private static List<String> row(SeriesClosure closure, Grid grid) {
        Stencil stencil = closure.stencil(new Constants(Map.of("alpha", -1.0), grid.spacing()));
        double[] state = new Random(1).doubles(2L * grid.elements(), -1, 1).toArray();
        CompiledStencil table = new CompiledStencil(stencil, KernelChoice.TABLE);
        double[] expected = new double[state.length];
        table.on(grid).apply(0, state, expected);
        List<Double> nanoseconds = new ArrayList<>();
        for (KernelChoice choice : List.of(KernelChoice.TABLE, KernelChoice.SCALAR, KernelChoice.VECTOR)) {
            StencilOperator operator = new CompiledStencil(stencil, choice).on(grid);
            double[] rates = new double[state.length];
            nanoseconds.add(1e9
                    * Timing.median(() -> operator.apply(0, state, rates), choice == KernelChoice.VECTOR ? 4 : 1)
                    / grid.elements());
            if (operator.code().running() != choice || !Arrays.equals(rates, expected)) {
                throw new IllegalStateException("the " + choice + " kernel did not run, or computed something else");
            }
        }
        nanoseconds.add(nanoseconds.get(1) / nanoseconds.get(2));
        return Stream.concat(
                        Stream.of(
                                        closure.coupling().order(),
                                        grid.elements(),
                                        table.operations(),
                                        table.plainOperations())
                                .map(String::valueOf),
                        nanoseconds.stream().map(Numbers::brief))
                .toList();
    }
}
