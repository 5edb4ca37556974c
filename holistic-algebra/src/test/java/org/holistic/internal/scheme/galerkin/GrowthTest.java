package org.holistic.internal.scheme.galerkin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.complex.Complex;
import org.holistic.internal.analysis.stability.Linearisation;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.closure.coupling.SmoothCoupling;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.grid.Ends;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Start;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.kernel.line.LineCompiler;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.PdeReader;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.syntax.Source;
import org.junit.jupiter.api.Test;

/** The eigenvalues of whole schemes, from a dense copy of their matrices. */
class GrowthTest {
    /** The largest real part of an eigenvalue, as a share of the largest eigenvalue. */
    static double growth(WeakScheme scheme) {
        OdeSystem system = LineCompiler.compile(scheme).system();
        DMatrixRMaj matrix = new DMatrixRMaj(system.size(), system.size());
        double[] rates = new double[system.size()];
        for (int column = 0; column < system.size(); column++) {
            double[] unit = new double[system.size()];
            unit[column] = 1;
            system.rates(0, unit, rates);
            for (int row = 0; row < rates.length; row++) {
                matrix.set(row, column, rates[row]);
            }
        }
        List<Complex> values = Linearisation.eigenvalues(matrix);
        return values.stream().mapToDouble(Complex::getReal).max().orElseThrow()
                / values.stream().mapToDouble(Complex::norm).reduce(1, Math::max);
    }

    static Grid randomGrid(Random random, Ends ends) {
        int count = 1 + random.nextInt(14);
        double[] edges = random.doubles(count + 1, 0.05, 1).toArray();
        Arrays.parallelPrefix(edges, Double::sum);
        double[] scaled = Arrays.stream(edges)
                .map(edge -> 2 * Math.PI * (edge - edges[0]) / (edges[count] - edges[0]))
                .toArray();
        return new Grid(
                0,
                scaled[count],
                count,
                ends,
                random.nextBoolean() ? Optional.of(Grid.Stretch.through(scaled)) : Optional.empty());
    }

    static Boundary walls(Pde pde, List<String> left, List<String> right) {
        PdeReader.Declared nothing = new PdeReader.Declared(Set.of(), Set.of(), name -> Optional.empty());
        return Boundary.of(Arrays.stream(Side.values())
                .flatMap(side -> (side == Side.LEFT ? left : right)
                        .stream().map(text -> WallCondition.read(new Source("wall", text), side, pde, nothing)))
                .toList());
    }

    private static double growth(Pde pde, Boundary boundary, int degree, Random random) {
        Grid grid = randomGrid(random, boundary.sides().isEmpty() ? Ends.PERIODIC : Ends.BOUNDED);
        return growth(new SmoothCoupling(degree, Amplitude.AVERAGE)
                .derive(pde, new Geometry(grid.spacingKind(), boundary, Optional.empty()), Progress.NONE)
                .scheme(new Start(grid, Map.of()), new Constants(Map.of(), grid.spacing())));
    }

    private static String positive(Random random) {
        return "(" + (1 + random.nextInt(9)) + "*(1.1 + sin(" + (1 + random.nextInt(3)) + "*x + " + random.nextInt(6)
                + ")))";
    }

    @Property(seed = "11", tries = 40)
    void noDissipativePdeOnARingGrowsAMode(@ForAll long seed) {
        Random random = new Random(seed);
        String equation = "u_t = %d*u_x + %d*u_xxx + %d*u_xxxxx + (%s*u_x)_x/100 - %d*(%s*u_xx)_xx - %d*u"
                .formatted(
                        random.nextInt(41) - 20,
                        random.nextInt(7) - 3,
                        random.nextInt(3) - 1,
                        positive(random),
                        random.nextInt(2),
                        positive(random),
                        random.nextInt(2));
        assertThat(growth(Pde.parse(equation), Boundary.PERIODIC, 3 + random.nextInt(4), random))
                .as(equation)
                .isLessThan(1e-10);
    }

    /** A wave's double eigenvalue at zero moves by the root of round-off. */
    @Property(seed = "12", tries = 60)
    void noSelfAdjointPdeBetweenWallsGrowsAMode(@ForAll long seed) {
        Random random = new Random(seed);
        String change = List.of("u_t", "u_tt", "i*u_t").get(random.nextInt(3));
        String equation = "%s*%s = (%s*u_x)_x - %d*%s*u"
                .formatted(positive(random), change, positive(random), random.nextInt(2), positive(random));
        Pde pde = Pde.parse(equation);
        Boundary boundary = walls(
                pde,
                List.of(List.of("u = 0", "u_x = 0", "u_x = 3*u").get(random.nextInt(3))),
                List.of(List.of("u = 0", "u_x = 0", "u_x = -3*u").get(random.nextInt(3))));
        assertThat(growth(pde, boundary, 1 + random.nextInt(6), random))
                .as(equation)
                .isLessThan(change.equals("u_tt") ? 1e-6 : 1e-10);
    }

    @Test
    void aPdeThatGrowsIsSeenTo() {
        assertThat(growth(Pde.parse("u_t = u_xx/1000 + u"), Boundary.PERIODIC, 2, new Random(1)))
                .isGreaterThan(0.5);
    }
}
