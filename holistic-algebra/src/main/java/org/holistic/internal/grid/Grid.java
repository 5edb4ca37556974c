package org.holistic.internal.grid;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.jspecify.annotations.Nullable;

/** An interval cut into elements, which are equal unless a stretch places their edges. */
public final class Grid implements Mesh {
    /** Places the edges of any number of elements. */
    public interface Stretch {
        /** The edge with this number, from 0 to the count. */
        double edge(int number, int count);

        /** The given edges for their own number of elements, and edges in proportion for any other. */
        static Stretch through(double[] edges) {
            return (number, count) -> {
                long place = (long) number * (edges.length - 1);
                int below = (int) (place / count);
                return place % count == 0
                        ? edges[below]
                        : edges[below] + (edges[below + 1] - edges[below]) * (double) (place % count) / count;
            };
        }
    }

    private final double from;
    private final double to;
    private final int elements;
    private final Ends ends;
    private final Optional<Stretch> stretch;
    private final double[] edges;

    /** Equal elements on a ring. */
    public Grid(double from, double to, int elements) {
        this(from, to, elements, Ends.PERIODIC, Optional.empty());
    }

    public Grid(double from, double to, int elements, Ends ends, Optional<Stretch> stretch) {
        this.from = from;
        this.to = to;
        this.elements = elements;
        this.ends = ends;
        this.stretch = stretch;
        edges = stretch.map(s -> IntStream.rangeClosed(0, elements)
                        .mapToDouble(k -> s.edge(k, elements))
                        .toArray())
                .orElse(new double[0]);
    }

    public double from() {
        return from;
    }

    public double to() {
        return to;
    }

    @Override
    public int elements() {
        return elements;
    }

    public Ends ends() {
        return ends;
    }

    public boolean periodic() {
        return ends == Ends.PERIODIC;
    }

    public Spacing spacingKind() {
        return unequal() ? Spacing.UNEQUAL : Spacing.EQUAL;
    }

    public boolean unequal() {
        return stretch.isPresent();
    }

    public double length() {
        return to - from;
    }

    /** The mean width. */
    public double spacing() {
        return length() / elements;
    }

    public DoubleSummaryStatistics widths() {
        return IntStream.range(0, unequal() ? elements : 1)
                .mapToDouble(this::width)
                .summaryStatistics();
    }

    public double edge(int number) {
        return unequal() ? edges[number] : from + number * spacing();
    }

    public double[] edges() {
        return IntStream.rangeClosed(0, elements).mapToDouble(this::edge).toArray();
    }

    private int original(int element) {
        return ends.original(element, elements);
    }

    @Override
    public double width(int element) {
        return unequal() ? edges[original(element) + 1] - edges[original(element)] : spacing();
    }

    @Override
    public double centre(int element) {
        if (!unequal()) {
            return from + ((periodic() ? original(element) : element) + 0.5) * spacing();
        } else if (periodic() || element == original(element)) {
            return edges[original(element)] + width(element) / 2;
        }
        return element < 0 ? 2 * from - centre(-1 - element) : 2 * to - centre(2 * elements - 1 - element);
    }

    public double[] centres() {
        return IntStream.range(0, elements).mapToDouble(this::centre).toArray();
    }

    /** The same place within the domain, if that is a ring. */
    public double wrapped(double x) {
        return periodic() ? x - length() * Math.floor((x - from) / length()) : x;
    }

    /** The element that a place lies in, or the nearest. */
    public int locate(double x) {
        int found = unequal() ? Arrays.binarySearch(edges, x) : (int) Math.max(0, (x - from) / spacing());
        return Math.max(0, Math.min(elements - 1, found >= 0 ? found : -found - 2));
    }

    /** Another number of elements, stretched as these are. */
    public Grid withElements(int count) {
        return new Grid(from, to, count, ends, stretch);
    }

    /** So many equal elements. */
    public Grid evenly(int count) {
        return new Grid(from, to, count, ends, Optional.empty());
    }

    /** Some consecutive elements, each cut into equal parts. */
    public Grid subdivided(int first, int count, int parts) {
        Optional<Stretch> own = stretch.map(s -> Stretch.through(Arrays.copyOfRange(edges, first, first + count + 1)));
        return new Grid(
                edge(first),
                first + count == elements ? to : edge(first + count),
                count * parts,
                count == elements ? ends : Ends.BOUNDED,
                own);
    }

    /** Each element's amplitude of each quantity, a row after a row; a complex quantity takes two. */
    public double[] measure(
            List<Symbol.Field> quantities, Function<Symbol.Field, Profile> profiles, Amplitude amplitude) {
        StateLayout layout = new StateLayout(quantities, elements);
        double[] rows = new double[layout.size()];
        for (Symbol.Field quantity : quantities) {
            Profile profile = profiles.apply(quantity);

            Complex[] values = amplitude == Amplitude.MIDPOINT || profile == Profile.ZERO
                    ? Arrays.stream(centres()).mapToObj(profile::at).toArray(Complex[]::new)
                    : Roughness.averages(profile, this);
            for (int j = 0; j < elements; j++) {
                layout.add(rows, quantity, j, values[j]);
            }
        }
        return rows;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof Grid grid
                        && grid.from == from
                        && grid.to == to
                        && grid.elements == elements
                        && grid.ends == ends
                        && Arrays.equals(grid.edges, edges));
    }

    @Override
    public int hashCode() {
        return Objects.hash(from, to, elements);
    }
}
