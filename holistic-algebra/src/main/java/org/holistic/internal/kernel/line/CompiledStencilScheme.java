package org.holistic.internal.kernel.line;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.util.FastMath;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Points;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.kernel.Readout;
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
    private final Domain domain;
    private final Optional<StencilOperator> averages;
    private @Nullable Readout readout;
    private @Nullable Rebuilder rebuilder;

    CompiledStencilScheme(StencilScheme scheme) {
        this.scheme = scheme;
        grid = scheme.grid();
        rates = new CompiledStencil(scheme.evolution(), KernelChoice.AUTO).on(grid);
        domain = new Domain(grid);
        averages = scheme.averages().map(this::compiled);
    }

    private StencilOperator compiled(List<Stencil.Output> formulas) {
        return new CompiledStencil(scheme.evolution().withOutputs(formulas), KernelChoice.TABLE).on(grid);
    }

    @Override
    public Domain domain() {
        return domain;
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
    public double[] initialState(Start data) {
        return project(data.settled(scheme.slips()));
    }

    @Override
    public double[] amplitudes(Domain on, Amplitude amplitude, double time, double[] state) {
        if (!on.equals(domain) || (amplitude != scheme.measure() && averages.isEmpty())) {
            return readout().amplitudes(on, amplitude, averages(time, state));
        } else if (amplitude == scheme.measure()) {
            return averages(time, state);
        }
        double[] result = new double[averages.orElseThrow().outputRows() * grid.elements()];
        averages.orElseThrow().apply(time, state, result);
        return result;
    }

    private Readout readout() {
        readout = readout != null ? readout : Readout.ofAmplitudes(domain, scheme.measure());
        return readout;
    }

    @Override
    public double[] values(Points points, double time, double[] state) {
        return Arrays.copyOf(
                rebuilt(points, time, state), StateLayout.rows(scheme.pde().fields()) * points.x().length);
    }

    @Override
    public double[] averages(double time, double[] state) {
        return new StateLayout(scheme.pde().state(), grid.elements())
                .select(state, scheme.pde().fields());
    }

    private Rebuilder rebuilder() {
        if (rebuilder == null) {
            Subgrid subgrid = scheme.subgrid().orElseThrow().get();
            rebuilder = new Rebuilder(subgrid, compiled(subgrid.coefficients()));
        }
        return rebuilder;
    }

    @Override
    public List<Symbol.Field> fluxes() {
        return scheme.subgrid().stream()
                .flatMap(present -> rebuilder().subgrid.quantities().stream())
                .skip(scheme.pde().fields().size())
                .toList();
    }

    @Override
    public double[] rebuilt(Points where, double time, double[] state) {
        return scheme.subgrid().isEmpty()
                ? readout().values(where, 0, averages(time, state))
                : fromSubgrid(where.x(), time, state);
    }

    private double[] fromSubgrid(double[] places, double time, double[] state) {
        List<Subgrid.Shape> shapes = rebuilder().subgrid.shapes();
        StencilOperator coefficients = rebuilder().coefficients;
        int rows = StateLayout.rows(rebuilder().subgrid.quantities());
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
    public double plainOperations() {
        return (double) grid.elements() * (double) rates.code().plainOperations();
    }

    @Override
    public Optional<KernelChoice> running() {
        return Optional.of(rates.code().running());
    }
}
