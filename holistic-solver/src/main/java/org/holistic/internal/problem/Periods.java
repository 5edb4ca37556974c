package org.holistic.internal.problem;

import java.util.Comparator;
import java.util.stream.LongStream;
import org.holistic.InputException;
import org.holistic.internal.closure.homogenisation.PeriodicMedium;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.symbolic.syntax.Numbers;

/** How a medium's periods fit a grid. */
public record Periods(PeriodicMedium medium, Grid grid) {
    private static final String ANY_GRID = "Set closure.coupling = \"auto\", which takes any grid";

    /** The number of periods in the domain. */
    public long count() {
        double count = medium.repeats(grid);
        if (medium.wholePeriods(grid).isEmpty()) {
            throw new InputException("medium.period: the domain holds " + Numbers.rounded(count, 9)
                    + " periods, so no number of"
                    + " elements gives each a whole number of them. The nearest domain that does ends at "
                    + Numbers.rounded(grid.from() + Math.max(1, Math.rint(count)) * medium.length(), 15) + ". "
                    + ANY_GRID);
        }
        return Math.round(count);
    }

    /** Between walls a closure reads about its width in elements, so a refusal suggests no fewer. */
    public long perElement(int width) {
        if (count() % grid.elements() != 0) {
            int nearest = nearest(grid.elements());
            throw new InputException("domain.elements: each of " + grid.elements() + " elements would hold "
                    + Numbers.rounded((double) count() / grid.elements(), 6)
                    + " periods of the medium, and must hold a whole number."
                    + (grid.periodic() || nearest >= width ? " The nearest N that works is " + nearest + ". " : " ")
                    + ANY_GRID);
        }
        return count() / grid.elements();
    }

    /** The number of elements that works and is nearest to some number; of two, the larger. */
    public int nearest(int wanted) {
        long count = count();
        return LongStream.rangeClosed(1, (long) Math.sqrt((double) count))
                .filter(divisor -> count % divisor == 0)
                .flatMap(divisor -> LongStream.of(divisor, count / divisor))
                .filter(divisor -> divisor <= Integer.MAX_VALUE)
                .boxed()
                .min(Comparator.<Long>comparingLong(divisor -> Math.abs(divisor - wanted))
                        .thenComparing(Comparator.reverseOrder()))
                .orElseThrow()
                .intValue();
    }
}
