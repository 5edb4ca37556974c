package org.holistic.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.run.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Convergence and tuning on a rectangle, against exact solutions. */
class RectangleStudyTest {
    @TempDir
    Path folder;

    /** A mode that drifts and decays, on a torus with half as many elements along y as along x. */
    private Case drift(int alongX) {
        String solution = "exp(-2*t)*sin(x - t)*cos(2*y + t)";
        return Case.of(folder, "u_t = u_xx + u_yy/4 - u_x + u_y/2")
                .coupling("smooth")
                .elements(alongX)
                .across(Math.PI, alongX / 2)
                .initial(solution)
                .exact(solution)
                .end(0.25);
    }

    /** Burgers' equation along the diagonal, whose solution is known through the Cole-Hopf transform. */
    private Case walled(int alongX, int alongY) {
        String solution = "2*exp(-2*t)*sin(x + y)/(2 + exp(-2*t)*cos(x + y))";
        return Case.of(folder, "u_t = lap(u) - u*u_x - u*u_y")
                .coupling("smooth")
                .interval(0, 3)
                .elements(alongX)
                .across(1.5, alongY)
                .box("u = " + solution, "u = " + solution)
                .initial(solution)
                .exact(solution)
                .end(0.1);
    }

    @Test
    void eachSchemeConvergesAtItsOrderAsBothAxesAreRefined() {
        Trials trials = new Trials(drift(16).problem(), 1e-9, Progress.NONE);
        Map<Candidate, Integer> orders = Map.of(
                trials.closure("smooth", 2),
                4,
                trials.closure("smooth", 3),
                6,
                trials.closure("overlap", 2),
                4,
                trials.closure("self-adjoint", 2),
                2,
                new Candidate.Classical(1, Optional.empty()),
                2,
                new Candidate.Classical(2, Optional.empty()),
                4);
        Convergence study = Convergence.of(trials, List.copyOf(orders.keySet()), List.of(20, 28, 40));
        orders.forEach((candidate, order) -> {
            assertThat(study.order(candidate)).as(candidate.label()).isCloseTo(order, within(0.3));
            assertThat(study.series().get(candidate))
                    .extracting(trial -> trial.grid().counts())
                    .containsExactly(List.of(20, 10), List.of(28, 14), List.of(40, 20));
        });
    }

    @Test
    void aNonlinearProblemBetweenWallsConvergesAtTheClosuresOrder() {
        Trials trials = new Trials(walled(8, 4).tolerance(1e-7).problem(), 1e-7, Progress.NONE);
        Candidate closure = trials.closure("smooth", 2);
        Convergence study = Convergence.of(trials, List.of(closure), List.of(8, 12, 16));
        assertThat(study.order(closure)).isBetween(3.7, 4.5);
    }

    @Test
    void aTunedClosureMeetsItsToleranceInARunWithFewElementsToSpare() {
        Tuning tuning = new Tuning(new Trials(drift(16).problem(), 5e-7, Progress.NONE), 1e-6);
        Trial best = tuning.best(tuning.closures().stream()
                        .filter(candidate -> candidate.family().equals("smooth"))
                        .toList())
                .orElseThrow();
        assertThat(tuning.meets(best)).isTrue();
        int alongX = best.grid().count(0);
        int alongY = best.grid().count(1);
        assertThat(2 * alongY).isCloseTo(alongX, within(1));
        Case tuned = drift(alongX)
                .order(((Candidate.Holistic) best.candidate()).coupling().order())
                .withoutClassical();
        assertThat(tuned.across(Math.PI, alongY).run().error()).isLessThan(1e-6);
        assertThat(tuned.elements(alongX * 2 / 3)
                        .across(Math.PI, alongY * 2 / 3)
                        .run()
                        .error())
                .isGreaterThan(1e-6);
    }
}
