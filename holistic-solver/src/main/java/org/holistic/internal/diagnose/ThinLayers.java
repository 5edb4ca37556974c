package org.holistic.internal.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Cells;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.FittedSurface;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Surface;
import org.holistic.internal.medium.cell.CellPixels;
import org.holistic.internal.medium.cell.CompositeEquation;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.symbolic.features.Detail;
import org.holistic.internal.symbolic.features.Enclosure;
import org.holistic.internal.symbolic.features.RealFunction;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Finds layers of a coefficient that are too thin for a grid. Resistances add in series, but a scheme that does not
 * resolve a layer averages its conductivity, and so all but leaves it out. It does so on every such grid alike, and no
 * comparison between grids shows the error.
 */
public final class ThinLayers {

    /** The grid is searched along at most so many lines in each direction. */
    private static final int MOST_LINES = 128;

    /** A layer must be as thin on the lines this far to each side, or the line has only grazed something thick. */
    private static final int BESIDE = 2;

    private final RealFunction coefficient;
    private final Detail detail;
    private final Domain grid;

    private ThinLayers(Polynomial coefficient, Constants constants, Domain grid) {
        this.coefficient = RealFunction.of(coefficient, constants);
        detail = Detail.of(List.of(coefficient), constants);
        this.grid = grid;
    }

    /** The worst layer that the finest grid of a run leaves out of the equations' leading coefficients. */
    public static Optional<Finding.ThinLayer> inEquations(Problem problem, Domain finest) {
        List<Finding.ThinLayer> found = new ArrayList<>();
        double end = problem.frames().endTime();
        for (Equation equation : problem.pde().equations()) {
            for (Axis axis : Axis.first(finest.dimensions())) {
                for (Polynomial leading : leadingCoefficients(equation, axis)) {
                    ThinLayers layers = new ThinLayers(leading, problem.constants(problem.grid()), finest);
                    DoubleStream times = leading.mentions(Symbol.Own.T::equals)
                            ? DoubleStream.of(0, end / 2, end)
                            : DoubleStream.of(0);
                    times.forEach(time -> layers.across(axis, time, -1).ifPresent(found::add));
                }
            }
        }
        return found.stream().max(Comparator.comparingDouble(Finding.ThinLayer::error));
    }

    /** The same on the mesh of a composite's cell. That only samples its formulas, so it can miss a good conductor too. */
    public static Optional<Finding.ThinLayer> inCell(CompositeEquation composite, Constants constants) {
        CellPixels mesh = composite.effective().correctors().pixels();
        Domain cell = new Domain(
                new Grid(0, composite.period(Axis.X), mesh.columns()),
                new Grid(0, composite.period(Axis.Y), mesh.rows()));
        List<Finding.ThinLayer> found = new ArrayList<>();
        for (Polynomial outline : composite.outlines()) {
            ThinLayers layers = new ThinLayers(outline, constants, cell);
            for (Axis axis : Axis.values()) {
                Stream.of(-1, 1).forEach(power -> layers.across(axis, 0, power).ifPresent(found::add));
            }
        }
        return found.stream().max(Comparator.comparingDouble(Finding.ThinLayer::error));
    }

    /** Those of the second and higher derivatives along an axis, with the fields at a value that is unlikely to be special. */
    private static List<Polynomial> leadingCoefficients(Equation equation, Axis axis) {
        Polynomial rate = equation.rate();
        return Jets.in(rate).stream()
                .filter(jet -> (axis == Axis.X ? jet.order() : jet.yOrder()) >= 2)
                .map(jet -> Jets.substitute(Calculus.derivative(rate, jet), any -> Polynomial.of(Rational.of(3, 7))))
                .map(slope -> slope.realPart().plus(slope.imaginaryPart()))
                .filter(Enclosure::takes)
                .distinct()
                .toList();
    }

    /** The share of a power of the coefficient, summed along the lines of an axis, that lies in thin layers. */
    private Optional<Finding.ThinLayer> across(Axis axis, double time, int power) {
        Grid along = grid.along(axis);
        double[] lines = grid.isLine()
                ? new double[1]
                : grid.along(axis.other())
                        .evenly(Math.min(MOST_LINES, grid.along(axis.other()).elements()))
                        .centres();
        Hidden[] hidden = Arrays.stream(lines)
                .mapToObj(line -> onLine(axis, line, time, power))
                .toArray(Hidden[]::new);
        double sum = 0;
        int worst = 0;
        for (int k = 0; k < lines.length; k++) {
            double beside = Math.min(
                    hidden[Math.max(0, k - BESIDE)].share, hidden[Math.min(lines.length - 1, k + BESIDE)].share);
            sum += Math.min(hidden[k].share, beside);
            worst = hidden[k].share > hidden[worst].share ? k : worst;
        }
        double place = along.centre(hidden[worst].element);
        List<Double> where = grid.isLine()
                ? List.of(place)
                : axis == Axis.X ? List.of(place, lines[worst]) : List.of(lines[worst], place);
        return sum > 0 ? Optional.of(new Finding.ThinLayer(where, grid.shape(), sum / lines.length)) : Optional.empty();
    }

    /** The share of a line's sum that lies in thin layers, and the element that holds the most. */
    private record Hidden(double share, int element) {}

    /** What an element's mean has over the values at the far edges of both its neighbours lies in a thin layer. */
    private Hidden onLine(Axis axis, double line, double time, int power) {
        Grid along = grid.along(axis);
        Cells cells = new Cells(along.edges(), 0);
        Cells x = axis == Axis.X ? cells : Cells.at(line);
        Cells y = axis == Axis.X ? Cells.at(line) : cells;
        Detail now = detail.during(time, time);
        if (!FittedSurface.isNeeded(now, x, y)) {
            return new Hidden(0, 0);
        }
        // A hole counts as a very poor conductor.
        Surface values = (p, q) -> new Complex(Math.pow(Math.abs(coefficient.at(time, p, q)) + 1e-100, power));
        FittedSurface means = new FittedSurface(Surface.of(values, now), x, y);
        ToDoubleBiFunction<Surface, Double> at =
                (own, place) -> own.at(axis == Axis.X ? place : line, axis == Axis.X ? line : place)
                        .getReal();
        double total = 0;
        double[] excess = new double[along.elements()];
        for (int k = 0; k < excess.length; k++) {
            double mean = at.applyAsDouble(means, along.centre(k));
            double before = at.applyAsDouble(values, along.edge(Math.max(0, k - 1)));
            double after = at.applyAsDouble(values, along.edge(Math.min(excess.length, k + 2)));
            total += mean * along.width(k);
            excess[k] = means.isFitted(axis == Axis.X ? k : 0, axis == Axis.X ? 0 : k)
                    ? Math.max(0, mean - Math.max(before, after)) * along.width(k)
                    : 0;
        }
        int most = IntStream.range(0, excess.length)
                .reduce((a, b) -> excess[b] > excess[a] ? b : a)
                .orElseThrow();
        return new Hidden(Arrays.stream(excess).sum() / total, most);
    }
}
