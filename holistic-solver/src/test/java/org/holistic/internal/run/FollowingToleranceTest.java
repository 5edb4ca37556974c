package org.holistic.internal.run;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.refine.Errors;
import org.holistic.internal.symbolic.syntax.Formula;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.StepMonitor;
import org.holistic.internal.time.Stepping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A tolerance that follows the grid's error saves steps, and adds little to that error. */
class FollowingToleranceTest {
    private record Solved(long steps, double error) {}

    private static Solved solve(Problem problem, Stepping stepping) {
        Simulation closure = Case.closureOf(problem);
        double end = problem.frames().endTime();
        List<double[]> frames = new ArrayList<>();
        Integration integration = closure.run(
                stepping,
                problem.frames(),
                (index, state) -> frames.add(closure.amplitudes(end, state)),
                new StepMonitor("", end, Progress.NONE));
        Formula exact = requireNonNull(problem.reference().exact().get("u"));
        double[] truth =
                problem.grid().measure(problem.pde().fields(), field -> x -> exact.at(x, end), problem.amplitude());
        return new Solved(
                integration.steps(),
                Errors.between(
                                List.of(frames.get(frames.size() - 1)),
                                List.of(truth),
                                problem.pde().fields(),
                                problem.domain())
                        .last());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u_t = u_xx/20 - u*u_x           | sin(x)/(10.5*exp(t/20) + 10*cos(x))
            i*u_t = -u_xx/2 - abs(u)^2*u    | 4*sech(4*(x - pi))*exp(8*i*t)
            """)
    void itSavesStepsAndAddsUnderATenth(String equation, String solution) {
        Problem problem = Case.of(Path.of(""), equation)
                .coupling("smooth")
                .order(4)
                .elements(24)
                .initial(solution)
                .exact(solution)
                .end(3)
                .problem();
        Solved tight = solve(problem, Stepping.DEFAULT);
        Solved following = solve(problem, Stepping.DEFAULT.following(4, 1e-9));
        assertThat(following.steps()).isLessThan(tight.steps() * 3 / 4);
        assertThat(following.error()).isCloseTo(tight.error(), withinPercentage(10));
    }

    @Test
    void valuesHeldAtWallsDoNotLoosenIt() {
        Problem problem = Case.of(Path.of(""), "u_tt = u_xx")
                .coupling("smooth")
                .order(4)
                .elements(64)
                .walls("u = cos(t)", "u = cos(t)")
                .initial("cos(x)")
                .exact("cos(t)*cos(x)")
                .end(3)
                .problem();
        assertThat(solve(problem, Stepping.DEFAULT.following(4, 1e-9)).error()).isLessThan(5e-9);
    }
}
