package org.holistic.internal.kernel.tensor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Cells;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.NarrowFactors;
import org.holistic.internal.linear.Lines;
import org.holistic.internal.scheme.AxisSpace;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * What one field's state leaves out: the values that the walls hold, in the shape that its mass sees in no other
 * equation. Where two walls disagree at a corner, it takes their mean.
 */
final class WallValues {
    /** The data of one condition, at the points along its wall and then at the corners that the other axis holds. */
    private record Data(Axis axis, AxisSpace.Held held, PlaceFormulas along, List<PlaceFormulas> corners) {}

    private final PlaneScheme.Space space;
    private final TensorSolver solver;
    private final List<Data> data = new ArrayList<>();
    private final Map<Axis, AxisTable> tests = new EnumMap<>(Axis.class);
    private final double[][][] values;
    private final boolean changes;
    private double knownAt = Double.NaN;

    /** Nothing if all that the walls hold of this time derivative is zero. */
    static Optional<WallValues> of(PlaneScheme scheme, Symbol.Field quantity, TensorSolver solver) {
        return held(scheme.space(quantity))
                        .allMatch(held -> Calculus.alongT(held.value(), quantity.timeOrder())
                                .isZero())
                ? Optional.empty()
                : Optional.of(new WallValues(scheme, quantity, solver));
    }

    private static Stream<AxisSpace.Held> held(PlaneScheme.Space space) {
        return Stream.concat(space.x().held().stream(), space.y().held().stream());
    }

    private WallValues(PlaneScheme scheme, Symbol.Field quantity, TensorSolver solver) {
        space = scheme.space(quantity);
        this.solver = solver;
        values = new double[StateLayout.rows(quantity)][scheme.size(Axis.Y)][scheme.size(Axis.X)];
        changes = held(space).anyMatch(held -> held.value().mentions(Symbol.Own.T::equals));
        for (Axis axis : Axis.values()) {
            AxisSpace other = space.along(axis.other());
            tests.put(axis, AxisTable.tests(other.test(), 0, other.rule()));
            for (AxisSpace.Held held : space.along(axis).held()) {
                Polynomial value = Calculus.alongT(held.value(), quantity.timeOrder());
                Cells wall =
                        Quadrature.atWall(space.along(axis).grid(), held.side()).cells();
                Quadrature rule = other.rule();
                NarrowFactors narrow = new NarrowFactors(
                        scheme.constants(), axis == Axis.X ? wall : rule.cells(), axis == Axis.X ? rule.cells() : wall);
                Stencil.Output fitted = new Stencil.Output(rule.onlySamples() ? value : narrow.named(value), quantity);
                PlaceFormulas along =
                        new PlaceFormulas(List.of(fitted), scheme, rule.pieces() * rule.points(), narrow.all());
                List<PlaceFormulas> corners = other.held().stream()
                        .map(corner -> new Stencil.Output(applied(corner, axis.other(), value), quantity))
                        .map(formula -> new PlaceFormulas(List.of(formula), scheme, 1, List.of()))
                        .toList();
                data.add(new Data(axis, held, along, corners));
            }
        }
    }

    /** The sum of derivatives that a condition holds, of a formula. */
    private static Polynomial applied(AxisSpace.Held held, Axis axis, Polynomial formula) {
        return IntStream.range(0, held.weights().size())
                .mapToObj(order -> (axis == Axis.X ? Calculus.alongX(formula, order) : Calculus.alongY(formula, order))
                        .times(Rational.ofDecimal(held.weights().get(order))))
                .reduce(Polynomial.ZERO, Polynomial::plus);
    }

    /** Adds a multiple of the values at some time to the rows that begin at one. */
    void addTo(double[][][] state, int firstRow, double time, double scale) {
        if (Double.isNaN(knownAt) || (changes && time != knownAt)) {
            knownAt = time;
            Arrays.stream(values).flatMap(Arrays::stream).forEach(line -> Arrays.fill(line, 0));
            data.forEach(wall -> addLoads(wall, time));
            Arrays.stream(values).forEach(solver::solve);
        }
        for (int part = 0; part < values.length; part++) {
            for (int line = 0; line < values[part].length; line++) {
                Lines.add(state[firstRow + part][line], scale, values[part][line], 0, values[part][line].length);
            }
        }
    }

    private void addLoads(Data wall, double time) {
        AxisSpace other = space.along(wall.axis.other());
        Quadrature rule = other.rule();
        AxisTable table = requireNonNull(tests.get(wall.axis));
        double[] places = PlaceFormulas.places(rule);
        double[] samples = at(wall, wall.along, k -> places[k], time);
        for (int part = 0; part < values.length; part++) {
            double[][] byPoint = new double[rule.points()][];
            int start = part * rule.points();
            Arrays.setAll(
                    byPoint,
                    point -> Arrays.copyOfRange(
                            samples, (start + point) * rule.pieces(), (start + point + 1) * rule.pieces()));
            double[] loads = new double[other.test().size()];
            table.addTested(byPoint, loads, new AxisTable.Scratch(0, Math.max(loads.length, rule.pieces())));
            for (int k = 0; k < other.held().size(); k++) {
                double end = Quadrature.atWall(other.grid(), other.held().get(k).side())
                        .centre(0);
                loads[other.held().get(k).equation()] = at(wall, wall.corners.get(k), place -> end, time)[part] / 2;
            }
            for (int k = 0; k < loads.length; k++) {
                values[part][wall.axis == Axis.X ? k : wall.held.equation()][
                                wall.axis == Axis.X ? wall.held.equation() : k] +=
                        loads[k];
            }
        }
    }

    private double[] at(Data wall, PlaceFormulas formula, IntToDoubleFunction along, double time) {
        double across = Quadrature.atWall(space.along(wall.axis).grid(), wall.held.side())
                .centre(0);
        return wall.axis == Axis.X ? formula.at(k -> across, along, time) : formula.at(along, k -> across, time);
    }
}
