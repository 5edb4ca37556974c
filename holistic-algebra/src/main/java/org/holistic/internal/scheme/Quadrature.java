package org.holistic.internal.scheme;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.holistic.internal.grid.Cells;
import org.holistic.internal.grid.GaussRules;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.symbolic.pde.Side;

/** Points and weights on a grid: one rule on each of some pieces, which lie within an element each. */
public final class Quadrature {

    /** A break nearer than this share of an element to another is the same place. */
    private static final double SAME_PLACE = 1e-13;

    private final Grid grid;
    private final int[] elements;
    private final double[] starts;
    private final double[] ends;
    private final double[] nodes;
    private final double[] weights;

    private Quadrature(Grid grid, int[] elements, double[] starts, double[] ends, double[] nodes, double[] weights) {
        this.grid = grid;
        this.elements = elements;
        this.starts = starts;
        this.ends = ends;
        this.nodes = nodes;
        this.weights = weights;
    }

    /** Gauss-Legendre rules of so many points on the elements, which are cut at some rising values of x. */
    public static Quadrature gauss(Grid grid, double[] breaks, int points) {
        int[] elements = new int[grid.elements() + breaks.length];
        double[] starts = new double[elements.length];
        double[] ends = new double[elements.length];
        int count = 0;
        for (int element = 0, next = 0; element < grid.elements(); element++) {
            double start = 0;
            for (; next < breaks.length && breaks[next] < grid.edge(element + 1); next++) {
                double place = (breaks[next] - grid.edge(element)) / grid.width(element);
                double same = SAME_PLACE + 2 * Math.ulp(breaks[next]) / grid.width(element);
                if (place > start + same && place < 1 - same) {
                    elements[count] = element;
                    starts[count] = start;
                    ends[count++] = place;
                    start = place;
                }
            }
            elements[count] = element;
            starts[count] = start;
            ends[count++] = 1;
        }
        return new Quadrature(grid, Arrays.copyOf(elements, count), starts, ends, new double[0], new double[0])
                .withPoints(points);
    }

    /** Single points of weight 1, each at a place from 0 to 1 across its element. */
    public static Quadrature at(Grid grid, int[] elements, double[] places) {
        return new Quadrature(grid, elements, places, places, new double[] {0.5}, new double[] {1});
    }

    public static Quadrature atWall(Grid grid, Side side) {
        return side == Side.LEFT
                ? at(grid, new int[] {0}, new double[] {0})
                : at(grid, new int[] {grid.elements() - 1}, new double[] {1});
    }

    /** The same pieces under a Gauss rule of another size. */
    public Quadrature withPoints(int points) {
        GaussIntegrator rule = GaussRules.of(points);
        double[] places = new double[points];
        double[] shares = new double[points];
        Arrays.setAll(places, k -> (1 + rule.getPoint(k)) / 2);
        Arrays.setAll(shares, k -> rule.getWeight(k) / 2);
        return withRule(places, shares);
    }

    /** The same rule on pieces that are also cut at these places. */
    public Quadrature cutAt(double[] more) {
        DoubleStream own = IntStream.range(0, pieces())
                .filter(piece -> starts[piece] > 0)
                .mapToDouble(piece -> grid.edge(elements[piece]) + starts[piece] * grid.width(elements[piece]));
        double[] breaks = DoubleStream.concat(own, Arrays.stream(more)).sorted().toArray();
        return more.length == 0 ? this : gauss(grid, breaks, points());
    }

    /** The same pieces under a rule with nodes at both ends, given on the interval from 0 to 1. */
    public Quadrature withRule(double[] otherNodes, double[] otherWeights) {
        return new Quadrature(grid, elements, starts, ends, otherNodes.clone(), otherWeights.clone());
    }

    /** Whether it is a Gauss rule, which may be refined; any other belongs to its scheme as it is. */
    public boolean isGauss() {
        return !isPointwise() && nodes[0] > 0;
    }

    /** Where in its element a piece begins, from 0 to 1. */
    public double start(int piece) {
        return starts[piece];
    }

    public double end(int piece) {
        return ends[piece];
    }

    /** The distance in x over which a piece's points are spread. Any at its ends lie just inside, on its own side of a jump. */
    public double span(int piece) {
        double length = length(piece);
        return nodes[0] > 0
                ? length
                : length - Math.min(1e-3 * length, 1e-12 * grid.length() + 64 * Math.ulp(centre(piece)));
    }

    /** Whether its pieces are single points. */
    public boolean isPointwise() {
        return starts[0] == ends[0];
    }

    public Grid grid() {
        return grid;
    }

    public int pieces() {
        return elements.length;
    }

    /** The number of points in each piece. */
    public int points() {
        return nodes.length;
    }

    public int element(int piece) {
        return elements[piece];
    }

    public boolean isWholeElement(int piece) {
        return starts[piece] == 0 && ends[piece] == 1;
    }

    /** Where in its piece each point lies, from 0 to 1. */
    public double node(int point) {
        return nodes[point];
    }

    /** Where in its element a point lies, from 0 to 1. */
    public double place(int piece, int point) {
        return starts[piece] + nodes[point] * (ends[piece] - starts[piece]);
    }

    public double length(int piece) {
        return (ends[piece] - starts[piece]) * grid.width(elements[piece]);
    }

    /** The x of a piece's middle. A point on a wall lies just inside, where every coefficient has its value. */
    public double centre(int piece) {
        double x = grid.edge(elements[piece]) + (starts[piece] + ends[piece]) / 2 * grid.width(elements[piece]);
        double inside = Math.max(16 * Math.ulp(x), 1e-15 * grid.width(elements[piece]));
        return Math.max(grid.from() + inside, Math.min(grid.to() - inside, x));
    }

    public double x(int piece, int point) {
        return centre(piece) + (nodes[point] - 0.5) * span(piece);
    }

    public double weight(int piece, int point) {
        return isPointwise() ? 1 : weights[point] * length(piece);
    }

    /** The pieces, as cells in which to fit a function. A rule at a wall has one of no width. */
    public Cells cells() {
        if (isPointwise()) {
            return Cells.at(centre(0));
        }
        double[] edges = new double[pieces() + 1];
        Arrays.setAll(
                edges, k -> k == pieces() ? grid.to() : grid.edge(elements[k]) + starts[k] * grid.width(elements[k]));
        return new Cells(edges, points() - (isGauss() ? 1 : 2));
    }

    /** Whether it takes values at many single points, as finite differences do, and stands for no integral. */
    public boolean onlySamples() {
        return isPointwise() && pieces() > 1;
    }
}
