package org.holistic.internal.kernel.tensor;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Points;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.kernel.Readout;
import org.holistic.internal.kernel.line.CompiledStencil;
import org.holistic.internal.kernel.line.StencilOperator;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A scheme on a rectangle whose rates are the sum of one stencil along each axis, as a series closure's are. Its state is the amplitudes. */
public final class CompiledLines implements CompiledScheme, OdeSystem {
    private final Pde pde;
    private final Domain grid;
    private final Amplitude measure;
    private final Map<Axis, StencilOperator> operators = new EnumMap<>(Axis.class);
    private final StateLayout layout;
    private final Readout readout;

    /** The rows whose rates the equations give; the others are a wave's fields. */
    private final int[] driven;

    public CompiledLines(Pde pde, Map<Axis, Stencil> stencils, Domain grid, Amplitude measure) {
        this.pde = pde;
        readout = Readout.ofAmplitudes(grid, measure);
        this.grid = grid;
        this.measure = measure;
        layout = new StateLayout(pde.state(), grid.elements());
        driven = pde.equations().stream()
                .map(Equation::driven)
                .flatMapToInt(quantity -> IntStream.range(0, StateLayout.rows(quantity))
                        .map(part -> StateLayout.firstRow(pde.state(), quantity) + part))
                .toArray();
        stencils.forEach((axis, stencil) ->
                operators.put(axis, new CompiledStencil(stencil, KernelChoice.AUTO).on(grid.along(axis))));
    }

    @Override
    public void rates(double time, double[] state, double[] rates) {
        Arrays.fill(rates, 0);
        operators.forEach((axis, operator) -> addAlong(axis, operator, time, state, rates));
        for (Equation equation : pde.equations()) {
            if (equation.timeOrder() == 2) {
                int first = layout.start(equation.field());
                System.arraycopy(
                        state, layout.start(equation.driven()), rates, first, layout.end(equation.field()) - first);
            }
        }
    }

    private void addAlong(Axis axis, StencilOperator operator, double time, double[] state, double[] rates) {
        int length = operator.points();
        int points = points();
        int rows = rows();
        int along = axis == Axis.X ? 1 : grid.x().elements();
        int across = axis == Axis.X ? grid.x().elements() : 1;
        double[] values = new double[rows * length];
        double[] results = new double[values.length];
        for (int line = 0; line < points / length; line++) {
            for (int row = 0; row < rows; row++) {
                for (int k = 0; k < length; k++) {
                    values[row * length + k] = state[row * points + line * across + k * along];
                }
            }
            operator.apply(time, values, results);
            for (int row : driven) {
                for (int k = 0; k < length; k++) {
                    rates[row * points + line * across + k * along] += results[row * length + k];
                }
            }
        }
    }

    @Override
    public Domain domain() {
        return grid;
    }

    @Override
    public OdeSystem system() {
        return this;
    }

    @Override
    public double[] project(Start data) {
        return data.on(grid).measure(pde.state(), measure);
    }

    @Override
    public double[] amplitudes(Domain on, Amplitude amplitude, double time, double[] state) {
        return readout.amplitudes(on, amplitude, layout.select(state, pde.fields()));
    }

    @Override
    public double[] values(Points points, double time, double[] state) {
        return readout.values(points, 0, layout.select(state, pde.fields()));
    }

    @Override
    public double operations() {
        return (double) grid.elements()
                * operators.values().stream()
                        .mapToDouble(operator -> (double) operator.code().operations() + driven.length)
                        .sum();
    }

    @Override
    public Shape shape() {
        return grid.shape();
    }

    @Override
    public boolean wraps() {
        return grid.periodic();
    }

    @Override
    public int radius() {
        return operators.values().stream().mapToInt(StencilOperator::reach).reduce(0, Math::max);
    }

    @Override
    public List<? extends Symbol> quantities() {
        return pde.state();
    }
}
