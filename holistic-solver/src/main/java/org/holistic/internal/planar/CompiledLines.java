package org.holistic.internal.planar;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.holistic.internal.closure.coupling.PlaneClosure;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.SampledProfile;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.kernel.line.CompiledStencil;
import org.holistic.internal.kernel.line.KernelChoice;
import org.holistic.internal.kernel.line.StencilOperator;
import org.holistic.internal.kernel.tensor.CompiledPlane;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.rectangle.PlaneValues;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A series closure in the plane as code. Its state is the amplitudes. */
final class CompiledLines implements CompiledPlane, OdeSystem {
    private final Pde pde;
    private final Domain grid;
    private final Amplitude measure;
    private final Map<Axis, StencilOperator> operators = new EnumMap<>(Axis.class);
    private final StateLayout layout;

    /** The rows whose rates the equations give; the others are a wave's fields. */
    private final int[] driven;

    CompiledLines(PlaneClosure.Series closure, Domain grid, Map<String, Double> parameters) {
        pde = closure.equations().pde();
        this.grid = grid;
        measure = closure.coupling().amplitude();
        layout = new StateLayout(pde.state(), grid.elements());
        driven = pde.equations().stream()
                .map(Equation::driven)
                .flatMapToInt(quantity -> IntStream.range(0, StateLayout.rows(quantity))
                        .map(part -> StateLayout.firstRow(pde.state(), quantity) + part))
                .toArray();
        closure.axes().forEach((axis, own) -> {
            Grid line = grid.along(axis);

            Stencil stencil = own.stencil(new Constants(parameters, line.spacing()));
            operators.put(axis, new CompiledStencil(stencil, KernelChoice.AUTO).on(line));
        });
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
    public OdeSystem system() {
        return this;
    }

    @Override
    public double[] project(Start data) {
        return data.on(grid).measure(pde.state(), measure);
    }

    /** On another grid they are interpolated. Only the closure's own kind of amplitude is known. */
    @Override
    public double[] amplitudes(Domain on, Amplitude amplitude, double time, double[] state) {
        if (amplitude != measure) {
            throw new IllegalArgumentException("the closure holds " + measure + ", not " + amplitude);
        }
        return PlaneValues.mapped(
                layout.select(state, pde.fields()),
                grid,
                on,
                (lines, from, to) -> from.elements() == to.elements()
                        ? lines
                        : IntStream.range(0, lines.length / from.elements())
                                .mapToObj(line ->
                                        Arrays.copyOfRange(lines, line * from.elements(), (line + 1) * from.elements()))
                                .flatMapToDouble(line -> interpolated(line, from, to))
                                .toArray());
    }

    /** Averages are the differences of the running integral, which is known at the edges. */
    private DoubleStream interpolated(double[] line, Grid from, Grid to) {
        if (measure == Amplitude.MIDPOINT) {
            return Arrays.stream(to.centres()).map(through(from.centres(), line));
        }
        double[] sums = new double[line.length + 1];
        for (int k = 0; k < line.length; k++) {
            sums[k + 1] = sums[k] + line[k] * from.width(k);
        }
        double[] atEdges =
                Arrays.stream(to.edges()).map(through(from.edges(), sums)).toArray();
        return IntStream.range(0, to.elements()).mapToDouble(k -> (atEdges[k + 1] - atEdges[k]) / to.width(k));
    }

    private static DoubleUnaryOperator through(double[] places, double[] values) {
        SampledProfile profile = new SampledProfile(
                places, Arrays.stream(values).mapToObj(Complex::new).toList(), OptionalDouble.empty());
        return x -> profile.at(x).getReal();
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
