package org.holistic.internal.run.refine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.symbolic.pde.Pde;
import org.junit.jupiter.api.Test;

class ErrorsTest {
    private static Errors ofOneFrame(Problem problem, double[] scheme, double[] reference) {
        return Errors.between(List.of(scheme), List.of(reference), problem.pde().fields(), problem.domain());
    }

    @Test
    void aSystemIsAsWrongAsItsWorstFieldRelativeToThatField() {
        Problem problem = BareProblem.of(2, OptionalInt.empty(), "u_t = u_xx", "v_t = v_xx");
        Errors errors = ofOneFrame(problem, new double[] {302, 400, 3, 5}, new double[] {300, 400, 3, 4});
        assertThat(errors.ofSize().last()).isCloseTo(0.2, within(1e-15));
        assertThat(errors.last()).isCloseTo(Math.sqrt(2), within(1e-15));
        assertThat(errors.lastPointwise()).isEqualTo(2);
    }

    /** Read as one row, these uniform errors of opposite signs would pass for a zigzag. */
    @Test
    void roughnessDoesNotDifferenceAcrossTwoFields() {
        Problem problem = BareProblem.of(2, OptionalInt.empty(), "u_t = u_xx", "v_t = v_xx", "w_t = w_xx");
        assertThat(ofOneFrame(problem, new double[] {1, 1, -1, -1, 1, 1}, new double[6])
                        .endsInZigzag())
                .isFalse();
        assertThat(ofOneFrame(problem, new double[] {0, 0, 1, -1, 0, 0}, new double[6])
                        .endsInZigzag())
                .isTrue();
    }

    @Test
    void trackIsLostAboveATenthAndCanBeRegained() {
        List<double[]> scheme = Stream.of(1.0, 1.05, 1.3, 1.2, 1.01)
                .map(u -> new double[] {u, u})
                .toList();
        Errors errors = Errors.between(
                scheme,
                Collections.nCopies(5, new double[] {1, 1}),
                Pde.parse("u_t = u_xx").fields(),
                new Domain(new Grid(0, 1, 2)));
        assertThat(errors.lastTracked()).isEqualTo(1);
        assertThat(errors.regained()).hasValue(4);
        assertThat(errors.worstUpTo(4)).isCloseTo(0.3, within(1e-15));
    }
}
