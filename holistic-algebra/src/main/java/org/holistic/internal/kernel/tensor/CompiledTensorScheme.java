package org.holistic.internal.kernel.tensor;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.FittedSurface;
import org.holistic.internal.grid.Points;
import org.holistic.internal.grid.Profile;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.grid.Surface;
import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.kernel.Readout;
import org.holistic.internal.scheme.AxisSpace;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A plane scheme as code. */
public final class CompiledTensorScheme implements CompiledScheme {
    /** On fewer elements than this, a second thread costs more than it saves. */
    public static final int FEWEST_SHARED = 8000;

    /** Data may be rougher than the fields, so they get at least this many Gauss points along each axis. */
    private static final int DATA_POINTS = 6;

    private static final Workers ALONE = new Workers(1);

    private final PlaneScheme scheme;
    private final TensorSystem system;
    private final OdeSystem changed;
    private final Map<Symbol.Field, Readout> readouts = new HashMap<>();

    /** Its evaluations may use so many threads. */
    public CompiledTensorScheme(PlaneScheme scheme, int threads) {
        this(scheme, threads, own -> own);
    }

    /** The same, with a change to its equations. */
    public CompiledTensorScheme(PlaneScheme scheme, int threads, UnaryOperator<OdeSystem> change) {
        this.scheme = scheme;
        system = new TensorSystem(scheme, threads);
        changed = change.apply(system);
    }

    @Override
    public Domain domain() {
        return scheme.grid();
    }

    @Override
    public OdeSystem system() {
        return changed;
    }

    /** The residual is orthogonal to every test function. */
    @Override
    public double[] project(Start data) {
        double[][][] planes = TensorSystem.planes(scheme);
        List<AxisSpace.Product> gram = List.of(AxisSpace.Product.GRAM);
        for (Symbol.Field quantity : scheme.pde().state()) {
            PlaneScheme.Space space = scheme.space(quantity);
            int row = scheme.firstRow(quantity);
            TensorSolver solver = new TensorSolver(space, axis -> gram, ALONE);
            if (data.surface(quantity) != Profile.ZERO) {
                double[][][] own = Arrays.copyOfRange(planes, row, row + StateLayout.rows(quantity));
                addLoads(space, data.surface(quantity), own);
                Arrays.stream(own).forEach(solver::solve);
            }
            if (!space.x().mass().equals(gram) || !space.y().mass().equals(gram)) {
                // The held values then come with other shapes in the projection than in the state.
                WallValues.of(scheme, quantity, solver).ifPresent(values -> values.addTo(planes, row, 0, 1));
                WallValues.of(scheme, quantity, system.mass(quantity))
                        .ifPresent(values -> values.addTo(planes, row, 0, -1));
            }
        }
        double[] state = new double[system.size()];
        system.pack(planes, state);
        return state;
    }

    private static Quadrature forData(Quadrature rule) {
        return rule.isGauss() ? rule.withPoints(Math.max(rule.points(), DATA_POINTS)) : rule;
    }

    private static void addLoads(PlaneScheme.Space space, Surface data, double[][][] parts) {
        Quadrature xRule = forData(space.x().rule());
        Quadrature yRule = forData(space.y().rule());
        Surface surface = xRule.onlySamples() ? data : new FittedSurface(data, xRule.cells(), yRule.cells());
        AxisTable alongX = AxisTable.tests(space.x().test(), 0, xRule);
        AxisTable alongY = AxisTable.tests(space.y().test(), 0, yRule);
        double[] places = PlaceFormulas.places(xRule);
        double[][][] values = new double[2][xRule.points()][xRule.pieces()];
        double[] line = new double[space.x().test().size()];
        AxisTable.Scratch scratch = new AxisTable.Scratch(0, Math.max(line.length, xRule.pieces()));
        for (int piece = 0; piece < yRule.pieces(); piece++) {
            for (int point = 0; point < yRule.points(); point++) {
                double y = yRule.x(piece, point);
                for (int k = 0; k < places.length; k++) {
                    Complex value = surface.at(places[k], y);
                    values[0][k / xRule.pieces()][k % xRule.pieces()] = value.getReal();
                    values[1][k / xRule.pieces()][k % xRule.pieces()] = value.getImaginary();
                }
                for (int part = 0; part < parts.length; part++) {
                    Arrays.fill(line, 0);
                    alongX.addTested(values[part], line, scratch);
                    alongY.addToLines(parts[part], piece, point, line, 0, line.length);
                }
            }
        }
    }

    @Override
    public double[] amplitudes(Domain on, Amplitude amplitude, double time, double[] state) {
        return read(time, state, (readout, rows) -> readout.amplitudes(on, amplitude, rows));
    }

    @Override
    public double[] values(Points points, double time, double[] state) {
        return read(time, state, (readout, rows) -> readout.values(points, 0, rows));
    }

    private double[] read(double time, double[] state, BiFunction<Readout, double[], double[]> reading) {
        return StateLayout.of(scheme.pde().state(), state)
                .mapped(
                        system.withWallValues(time, state),
                        scheme.pde().fields(),
                        (field, rows) -> reading.apply(readouts.computeIfAbsent(field, this::readout), rows));
    }

    private Readout readout(Symbol.Field field) {
        List<AxisSpace> axes =
                List.of(scheme.space(field).x(), scheme.space(field).y());
        return new Readout(
                axes.stream().map(AxisSpace::trial).toList(),
                axes.stream()
                        .map(axis -> Quadrature.gauss(
                                axis.grid(), new double[0], axis.trial().width() / 2 + 1))
                        .toList());
    }
}
