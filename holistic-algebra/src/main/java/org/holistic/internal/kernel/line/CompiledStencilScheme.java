package org.holistic.internal.kernel.line;

import java.util.List;
import java.util.Optional;
import org.hipparchus.util.FastMath;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.StencilScheme;
import org.holistic.internal.scheme.Subgrid;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.jspecify.annotations.Nullable;

/** A stencil scheme as code. */
final class CompiledStencilScheme implements CompiledScheme {
    /** The elements whose subgrid coefficients are found at once. */
    private static final int CHUNK = 1024;

    private record Rebuilder(Subgrid subgrid, StencilOperator coefficients) {}

    private final StencilScheme scheme;
    private final Grid grid;
    private final StencilOperator rates;
    private final Optional<StencilOperator> amplitudes;
    private @Nullable Rebuilder rebuilder;

    CompiledStencilScheme(StencilScheme scheme) {
        this.scheme = scheme;
        grid = scheme.grid();
        rates = new CompiledStencil(scheme.evolution(), KernelChoice.AUTO).on(grid);
        amplitudes = scheme.amplitudes().map(this::compiled);
    }

    private StencilOperator compiled(List<Stencil.Output> formulas) {
        return new CompiledStencil(scheme.evolution().withOutputs(formulas), KernelChoice.TABLE).on(grid);
    }

    @Override
    public OdeSystem system() {
        return new StencilSystem(rates);
    }

    @Override
    public double[] project(Start data) {
        return data.state(scheme.pde(), grid, scheme.measure());
    }

    @Override
    public Optional<double[]> settled(Start data) {
        return scheme.slips().isEmpty() ? Optional.empty() : Optional.of(project(data.settled(scheme.slips())));
    }

    @Override
    public double[] amplitudes(double time, double[] state) {
        if (amplitudes.isEmpty()) {
            return averages(time, state);
        }
        double[] result = new double[amplitudes.get().outputRows() * grid.elements()];
        amplitudes.get().apply(time, state, result);
        return result;
    }

    @Override
    public double[] averages(double time, double[] state) {
        return new StateLayout(scheme.pde().state(), grid.elements())
                .select(state, scheme.pde().fields());
    }

    @Override
    public double[] magnitudes(double time, double[] state) {
        return averages(time, state);
    }

    private Rebuilder rebuilder() {
        if (rebuilder == null) {
            Subgrid subgrid = scheme.subgrid().get();
            rebuilder = new Rebuilder(subgrid, compiled(subgrid.coefficients()));
        }
        return rebuilder;
    }

    @Override
    public List<Symbol.Field> rebuiltQuantities() {
        return rebuilder().subgrid.quantities();
    }

    @Override
    public double[] rebuilt(double[] places, double time, double[] state) {
        List<Subgrid.Shape> shapes = rebuilder().subgrid.shapes();
        StencilOperator coefficients = rebuilder().coefficients;
        int rows = StateLayout.rows(rebuiltQuantities());
        int points = places.length;
        int chunk = places[points - 1] - places[0] >= 4 * grid.spacing() * (points - 1) ? 1 : CHUNK;
        double[] values = new double[rows * points];
        double[] known = new double[coefficients.outputRows() * chunk];
        int first = 0;
        int count = 0;
        for (int point = 0; point < points; point++) {
            double x = places[point];
            int element = grid.locate(x);
            if (element >= first + count) {
                first = element;
                count = Math.min(chunk, grid.elements() - first);
                coefficients.apply(time, state, first, count, known);
            }
            double xi = (x - grid.centre(element)) / grid.width(element);
            for (int k = 0; k < shapes.size(); k++) {
                double shape = FastMath.pow(xi, shapes.get(k).power())
                        * shapes.get(k).microscale().applyAsDouble(x);
                for (int row = 0; row < rows; row++) {
                    values[row * points + point] += shape * known[(k * rows + row) * count + element - first];
                }
            }
        }
        return values;
    }

    @Override
    public long operations() {
        return rates.code().operations();
    }

    @Override
    public long plainOperations() {
        return rates.code().plainOperations();
    }

    @Override
    public KernelChoice running() {
        return rates.code().running();
    }
}
