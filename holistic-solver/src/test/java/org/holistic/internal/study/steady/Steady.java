package org.holistic.internal.study.steady;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.holistic.internal.run.Case;
import org.holistic.internal.run.wording.Messages;

/** The steady states of a {@link Case}, each with six eigenvalues. */
record Steady(SteadyComparison comparison) {
    static Steady of(Case problem) throws NoSteadyState {
        return new Steady(SteadyStudy.solve(problem.problem(), 6, Messages.NONE));
    }

    /** The closure's relative error. */
    double error() {
        return comparison.error(comparison.closure());
    }

    Spectrum.Stability stability() {
        return comparison.closure().spectrum().stability();
    }

    /** Whether Newton's method needed continuation for the closure. */
    boolean continued() {
        return comparison.closure().continued();
    }

    /** One of the closure's, counted from 0. */
    Complex eigenvalue(int number) {
        return comparison.closure().spectrum().leading().get(number);
    }

    Complex fineEigenvalue(int number) {
        return comparison.fine().orElseThrow().spectrum().leading().get(number);
    }

    /** The rows of steady-field.csv: a place, the closure's field, and the reference if there is one. */
    List<double[]> field() {
        return new SteadyReport(comparison)
                .fieldCsv()
                .lines()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
