package org.holistic.internal.analysis.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.hipparchus.complex.Complex;
import org.holistic.internal.closure.wall.WallOrder;
import org.holistic.internal.closure.wall.WallRules;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Start;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.kernel.line.CompiledStencil;
import org.holistic.internal.kernel.line.StencilOperator;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.Wall;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;

/**
 * The eigenvalues of a scheme near the ends of a grid, linearised about the initial data. Fourier analysis misses them.
 */
public record EndModes(List<Complex> rates) {
    private static final int MOST_UNKNOWNS = 96;
    private static final double PERTURBATION = 1e-5;

    /** Uses all of a small grid. Of a larger one it uses the elements at each end, and holds the others fixed. */
    public static EndModes of(Stencil stencil, Pde pde, Start start) {
        Grid grid = start.grid();
        StencilOperator operator = new CompiledStencil(stencil, KernelChoice.TABLE).on(grid);
        double[] state = start.state(pde, grid, Amplitude.MIDPOINT);
        int count = Math.min(grid.elements(), Math.max(24, MOST_UNKNOWNS / operator.outputRows()));
        return new EndModes(IntStream.of(0, grid.elements() - count)
                .distinct()
                .mapToObj(first -> jacobian(operator, state, first, count))
                .filter(matrix -> Double.isFinite(NormOps_DDRM.normF(matrix)))
                .flatMap(matrix -> Linearisation.eigenvalues(matrix).stream())
                .toList());
    }

    private static DMatrixRMaj jacobian(StencilOperator operator, double[] state, int first, int count) {
        int size = operator.outputRows() * count;
        double largest = Arrays.stream(state).map(Math::abs).reduce(0, Math::max);
        double delta = PERTURBATION * (largest > 0 ? largest : 1);
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        double[] above = new double[size];
        double[] below = new double[size];
        for (int column = 0; column < size; column++) {
            int index = column / count * operator.points() + first + column % count;
            double value = state[index];
            state[index] = value + delta;
            operator.apply(0, state, first, count, above);
            state[index] = value - delta;
            operator.apply(0, state, first, count, below);
            state[index] = value;
            for (int row = 0; row < size; row++) {
                matrix.set(row, column, (above[row] - below[row]) / (2 * delta));
            }
        }
        return matrix;
    }

    /**
     * The largest growth rate, or zero if it is within round-off. Round-off is far larger at a wave equation's double
     * root.
     */
    public double growth(Pde pde) {
        double growth = rates.stream().mapToDouble(Complex::getReal).reduce(0, Math::max);
        double noise = pde.state().size() > pde.fields().size() ? 1e-5 : 1e-9;
        return growth > noise * rates.stream().mapToDouble(Complex::norm).reduce(0, Math::max) ? growth : 0;
    }

    /**
     * For each end, the highest-order rules whose modes grow little faster than those of the second-order rules.
     * High-order rules extrapolate, and can be unstable where advection is strong across an element.
     */
    public static List<Wall> steadyWalls(
            WallRules rules, Function<List<Wall>, Stencil> stencil, Pde pde, Start start, double horizon) {
        List<Wall> walls = new ArrayList<>(rules.upTo(WallOrder.HIGHEST));
        if (walls.isEmpty()) {
            return walls;
        }
        List<Side> singular = start.singularSides(pde, stencil.apply(walls).constants());
        walls.replaceAll(wall ->
                singular.contains(wall.side()) ? rules.upTo(WallOrder.LOWEST).get(walls.indexOf(wall)) : wall);
        ToDoubleFunction<List<Wall>> growth =
                some -> of(stencil.apply(some), pde, start).growth(pde);
        if (walls.stream().allMatch(wall -> wall.order() == WallOrder.LOWEST) || growth.applyAsDouble(walls) == 0) {
            return walls;
        }
        List<Wall> lowest = rules.upTo(WallOrder.LOWEST);
        double allowed = 1.2 * growth.applyAsDouble(lowest) + 0.05 / horizon;
        for (int side = 0; side < walls.size(); side++) {
            List<Wall> trial = new ArrayList<>(lowest);
            for (trial.set(side, walls.get(side));
                    trial.get(side).order() > WallOrder.LOWEST && growth.applyAsDouble(trial) > allowed; ) {
                trial.set(
                        side,
                        rules.upTo(WallOrder.below(trial.get(side).order())).get(side));
            }
            walls.set(side, trial.get(side));
        }
        return walls;
    }
}
