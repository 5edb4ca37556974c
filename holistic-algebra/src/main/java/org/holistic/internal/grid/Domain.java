package org.holistic.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.complex.Complex;
import org.holistic.internal.symbolic.features.Box;
import org.holistic.internal.symbolic.features.Detail;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * A line or a rectangle: for each axis, a grid with its two ends. Values on it lie in one row, with x varying fastest.
 */
public record Domain(List<Grid> axes) {
    public Domain(Grid... axes) {
        this(List.of(axes));
    }

    public int dimensions() {
        return axes.size();
    }

    public boolean isLine() {
        return dimensions() == 1;
    }

    public Grid x() {
        return axes.get(0);
    }

    /** The second axis of a rectangle. */
    public Grid y() {
        return axes.get(1);
    }

    public Grid along(Axis axis) {
        return axis == Axis.X ? x() : y();
    }

    /** The names of the coordinates. */
    public List<String> names() {
        return Axis.first(dimensions()).stream().map(Axis::spelling).toList();
    }

    /** The number of elements along each axis. */
    public Shape shape() {
        return new Shape(axes.stream().map(Grid::elements).toList());
    }

    public int elements() {
        int elements = 1;
        for (Grid axis : axes) {
            elements *= axis.elements();
        }
        return elements;
    }

    /** Whether every axis is periodic, as on a ring or a torus. */
    public boolean periodic() {
        return axes.stream().allMatch(Grid::periodic);
    }

    /** The share of the domain that an element covers. */
    public double share(int element) {
        double share = 1;
        int rest = element;
        for (Grid axis : axes) {
            share *= axis.width(rest % axis.elements()) / axis.length();
            rest /= axis.elements();
        }
        return share;
    }

    public Points centres() {
        return new Points(axes.stream().map(Grid::centres).toList());
    }

    public Domain map(UnaryOperator<Grid> change) {
        return new Domain(axes.stream().map(change).toList());
    }

    /** The same domain with so many elements along each axis. */
    public Domain withElements(int... counts) {
        return new Domain(IntStream.range(0, dimensions())
                .mapToObj(k -> axes.get(k).withElements(counts[k]))
                .toList());
    }

    /** Each element's amplitude of each quantity, a row after a row; a complex quantity takes two. */
    public double[] measure(
            List<Symbol.Field> quantities, Function<Symbol.Field, Surface> surfaces, Amplitude amplitude) {
        if (isLine()) {
            return x().measure(quantities, quantity -> surfaces.apply(quantity).onLine(), amplitude);
        }
        GaussIntegrator rule = GaussRules.of(amplitude == Amplitude.MIDPOINT ? 1 : elements() > 4096 ? 4 : 6);
        int points = rule.getNumberOfPoints();
        StateLayout layout = new StateLayout(quantities, elements());
        double[] values = new double[layout.size()];
        for (Symbol.Field quantity : quantities) {
            Surface given = surfaces.apply(quantity);
            Surface surface = amplitude == Amplitude.MIDPOINT
                    ? given
                    : new FittedSurface(given, new Cells(x().edges(), 0), new Cells(y().edges(), 0));
            for (int element = 0; element < elements(); element++) {
                int i = element % x().elements();
                int j = element / x().elements();
                Complex sum = Complex.ZERO;
                for (int k = 0; k < points * points; k++) {
                    sum = sum.add(surface.at(
                                    x().centre(i) + rule.getPoint(k % points) * x().width(i) / 2,
                                    y().centre(j) + rule.getPoint(k / points) * y().width(j) / 2)
                            .multiply(rule.getWeight(k % points) * rule.getWeight(k / points) / 4));
                }
                layout.add(values, quantity, element, sum);
            }
        }
        return values;
    }

    /** The range of each coordinate, at the start. */
    public Box box() {
        Box line = Box.ORIGIN.with(Symbol.Own.X, x().from(), x().to());
        return isLine() ? line : line.with(Symbol.Own.Y, y().from(), y().to());
    }

    public Domain with(Shape shape) {
        return shape.equals(shape())
                ? this
                : withElements(shape.counts().stream().mapToInt(count -> count).toArray());
    }

    /** The shape with so many elements along x in which they are about square, but from 4 to 16 times that count along another axis. */
    public Shape squared(int alongX) {
        List<Integer> counts = new ArrayList<>(List.of(alongX));
        for (Grid axis : axes.subList(1, dimensions())) {
            counts.add((int) Math.max(4, Math.min(16.0 * alongX, Math.rint(alongX * axis.length() / x().length()))));
        }
        return new Shape(List.copyOf(counts));
    }

    /** Whether a function has a feature that the points of a rule could miss, even with so many elements along each axis. */
    public boolean misses(Detail detail, int elements) {
        Function<Grid, Cells> cells = axis -> new Cells(axis.evenly(elements).edges(), 0);
        return FittedSurface.isNeeded(detail, cells.apply(x()), isLine() ? Cells.at(0) : cells.apply(y()));
    }

    /** A box of the size of the narrowest element. */
    public Box element() {
        return map(axis -> new Grid(0, axis.widths().getMin(), 1)).box();
    }
}
