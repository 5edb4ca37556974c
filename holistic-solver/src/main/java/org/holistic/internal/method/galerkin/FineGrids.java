package org.holistic.internal.method.galerkin;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.holistic.internal.closure.homogenisation.Medium;
import org.holistic.internal.closure.homogenisation.PeriodicMedium;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.scheme.galerkin.Layering;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Smooth;

/**
 * Ever finer grids with an edge at every interface of a problem. Each cuts the same smooth pieces into equal parts, so
 * where a medium repeats, the grid does too.
 */
final class FineGrids {
    /** With no period, a piece is cut until it is no longer than this share of the domain. */
    private static final double LONGEST = 1.0 / 8;

    /** A source is integrated exactly on any grid, so it is not worth the stiffness of a shorter piece than this share. */
    private static final double SHORTEST_FOR_SOURCE = 2e-3;

    private final Grid domain;

    /** The shares of a period, or of the domain, between which the coefficients are smooth; none if they are throughout. */
    private final double[] interfaces;

    private final long periods;

    FineGrids(Problem problem) {
        domain = problem.grid();
        Optional<PeriodicMedium> periodic = problem.model()
                .geometry()
                .periodicMedium()
                .filter(medium -> medium.wholePeriods(domain).orElse(0) > 2
                        && !problem.pde().mentions(symbol -> Smooth.isRough(symbol) && Jets.isOfPlace(symbol)));
        periods = periodic.map(medium -> medium.wholePeriods(domain).orElseThrow())
                .orElse(1L);
        interfaces = periodic.map(medium -> shortened(medium.outline(), medium.isLayered() ? 1 : 0.25))
                .orElseGet(() -> shares(problem));
    }

    /** A smooth feature has no interface, so for a narrow one the grid takes the pieces in which its formula is gentle. */
    private double[] shares(Problem problem) {
        boolean narrow = problem.model().hasNarrowTerms(problem.domain());
        if (!narrow && !Layering.isLayered(problem.pde())) {
            return new double[0];
        }
        Function<Pde, DoubleStream> places = pde -> {
            Layering layering = Layering.of(pde, Optional.empty(), domain.evenly(1), problem.constants(domain));
            return Arrays.stream(narrow ? layering.panels() : layering.interfaces());
        };
        DoubleStream ofMedium = problem.model().geometry().medium().stream()
                .flatMapToDouble(medium -> Layering.repeated(medium.outline(), medium, domain));

        Pde coefficients = problem.pde().map(rate -> Jets.termsWith(rate, Jets::isJet));
        NavigableSet<Double> shares = new TreeSet<>(List.of(0.0, 1.0));
        addApart(shares, ofMedium, 1e-10);
        addApart(shares, places.apply(coefficients), 1e-10);
        addApart(shares, places.apply(problem.pde()), SHORTEST_FOR_SOURCE);
        return shortened(shares.stream().mapToDouble(Double::doubleValue).toArray(), longest(problem));
    }

    /** Adds the shares of those places that are further than a gap from all before them. */
    private void addApart(NavigableSet<Double> shares, DoubleStream places, double gap) {
        places.map(x -> (x - domain.from()) / domain.length()).forEachOrdered(share -> {
            if (share < 1 - 1e-9
                    && shares.subSet(share - gap, true, share + gap, true).isEmpty()) {
                shares.add(share);
            }
        });
    }

    /** A coefficient given by a formula needs a few elements in each period. */
    private double longest(Problem problem) {
        Optional<Medium> graded = problem.model().geometry().medium().filter(medium -> !medium.isLayered());
        return Math.min(
                LONGEST, graded.map(medium -> 0.25 / medium.repeats(domain)).orElse(1.0));
    }

    private static double[] shortened(double[] edges, double longest) {
        DoubleStream.Builder all = DoubleStream.builder().add(0);
        for (int k = 1; k < edges.length; k++) {
            int parts = (int) Math.ceil((edges[k] - edges[k - 1]) / longest * (1 - 1e-9));
            for (int part = 1; part <= parts; part++) {
                all.add(part == parts ? edges[k] : edges[k - 1] + (edges[k] - edges[k - 1]) * part / parts);
            }
        }
        return all.build().toArray();
    }

    /** How often the grids repeat. */
    long periods() {
        return periods;
    }

    /** Every grid's number of elements is a multiple of this. */
    long pieces() {
        return periods * Math.max(1, interfaces.length - 1);
    }

    /**
     * The size to start refining from: so many points in each piece, doubled until there are as many as the problem has
     * elements. That target is kept between the least size and 2048.
     */
    int firstSize(int perPiece, int least) {
        long size = pieces() * perPiece;
        while (size < Math.max(least, Math.min(domain.elements(), 2048))) {
            size *= 2;
        }
        return (int) Math.min(Integer.MAX_VALUE / 2, size);
    }

    /** The grid of so many elements; with no interfaces it is stretched as the problem's own is. */
    Grid of(int elements) {
        return interfaces.length == 0 ? domain.withElements(elements) : firstPeriods(elements, periods);
    }

    /** The part of that grid in the first so many periods. */
    Grid firstPeriods(int elements, long count) {
        int each = (int) (elements / periods);
        int kept = (int) (each * count);
        Grid.Stretch within = Grid.Stretch.through(interfaces);
        Grid.Stretch stretch = (number, all) -> domain.from()
                + domain.length() * (Math.floorDiv(number, each) + within.edge(number % each, each)) / (double) periods;
        return new Grid(
                domain.from(),
                count == periods ? domain.to() : stretch.edge(kept, kept),
                kept,
                domain.ends(),
                Optional.of(stretch));
    }
}
