package org.holistic.internal.scheme.galerkin;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.closure.homogenisation.Medium;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.symbolic.features.Detail;
import org.holistic.internal.symbolic.features.Features;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.syntax.Numbers;

/**
 * Where a problem's coefficients are not smooth, whether a medium gives them or the equation does.
 *
 * @param interfaces the x of each jump or kink, rising
 * @param panels those and the further places between which a Gauss rule can integrate the coefficients
 * @param graded whether a medium varies between its interfaces
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Layering(double[] interfaces, double[] panels, boolean graded) {
    /** Each piece takes some hundreds of bytes while a scheme is set up. */
    public static final int MOST_PIECES = 8_000_000;

    /** Hears of consecutive pieces, and collects the places between them while there is room. */
    private static final class Search {
        final DoubleStream.Builder jumps = DoubleStream.builder();
        final DoubleStream.Builder cuts = DoubleStream.builder();
        double previousEnd = Double.NaN;
        int room = MOST_PIECES;

        /** A jump lies in the gap of round-off between two pieces. */
        boolean addJumpBefore(double from, double to) {
            if (!Double.isNaN(previousEnd)) {
                jumps.add((previousEnd + from) / 2);
            }
            previousEnd = to;
            return room-- > 0;
        }

        /** Pieces that meet with no gap were cut apart because a coefficient varies quickly. */
        boolean addCutBefore(double from, double to) {
            if (from == previousEnd) {
                cuts.add(from);
                room--;
            }
            previousEnd = to;
            return room > 0;
        }
    }

    public static Layering of(Pde pde, Optional<Medium> medium, Grid grid, Constants constants) {
        List<Polynomial> rates = pde.equations().stream().map(Equation::rate).toList();
        Features features = Detail.of(rates, constants).standingStill().alongX();
        Search search = new Search();
        features.betweenJumps(grid.from(), grid.to(), search::addJumpBefore);
        for (int element = 0; element < grid.elements() && !features.isEmpty() && search.room > 0; element++) {
            search.previousEnd = Double.NaN;
            features.forEachPiece(grid.edge(element), grid.edge(element + 1), search::addCutBefore);
        }
        if (search.room <= 0) {
            throw pde.error("a coefficient varies too quickly to integrate in " + MOST_PIECES + " pieces");
        }
        double[] own = search.jumps.build().toArray();
        return new Layering(
                merged(Arrays.stream(own), medium.stream().flatMapToDouble(m -> repeated(m.interfaces(), m, grid))),
                merged(
                        DoubleStream.concat(Arrays.stream(own), search.cuts.build()),
                        medium.stream().flatMapToDouble(m -> repeated(m.panels(), m, grid))),
                medium.filter(m -> !m.isLayered()).isPresent());
    }

    private static double[] merged(DoubleStream some, DoubleStream others) {
        return DoubleStream.concat(some, others).sorted().toArray();
    }

    /** The number of panels that a medium has in a grid's interval. */
    public static double pieces(Medium medium, Grid grid) {
        return medium.repeats(grid) * (medium.panels().length - 1);
    }

    /** The places inside the interval that some shares of a medium's period stand for. */
    public static DoubleStream repeated(double[] shares, Medium medium, Grid grid) {
        int each = shares.length - 1;
        double count = Math.ceil(medium.repeats(grid)) * each;
        if (count > MOST_PIECES) {
            throw new InputException(
                    "medium: the domain holds " + Numbers.brief(count) + " layers, past the limit of " + MOST_PIECES
                            + " for the smooth coupling. With whole periods in each element, the overlap coupling takes any number");
        }
        double length = medium.length();
        return IntStream.range(1, (int) count)
                .mapToDouble(k -> medium.origin() + length * (Math.floorDiv(k, each) + shares[k % each]))
                .filter(x -> x < grid.to() - 1e-12 * grid.length());
    }

    /** Whether a problem has a medium or a jump in a coefficient. */
    public static boolean isLayered(Pde pde) {
        return pde.mentions(Jets::mayJump);
    }
}
