package org.holistic.internal.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Face;
import org.holistic.internal.method.choice.Methods;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.Case;
import org.holistic.internal.run.refine.Run;
import org.holistic.internal.run.store.Scratch;
import org.holistic.internal.scheme.difference.CentredDifferences;
import org.holistic.internal.time.StepMonitor;
import org.jspecify.annotations.Nullable;

/** A problem on a square with a known solution, for tests of one method at a time. It takes splines of degree 2 unless changed. */
final class PlaneCase {
    private Case problem;
    private double side = 2 * Math.PI;

    /** The solutions are those of u and v, and their initial data too. */
    PlaneCase(String equations, String... solutions) {
        problem = Case.of(Path.of(""), equations)
                .coupling("smooth")
                .order(2)
                .end(0.3)
                .frames(2)
                .tolerance(1e-8);
        for (int k = 0; k < solutions.length; k++) {
            String field = List.of("u", "v").get(k);
            problem = problem.exact(field, solutions[k]).initial(field, solutions[k]);
        }
    }

    PlaneCase with(UnaryOperator<Case> change) {
        problem = change.apply(problem);
        return this;
    }

    PlaneCase velocity(String text) {
        return with(own -> own.initial("u_t", text));
    }

    /** The conditions at the left, right, bottom and top, or nothing at a face. They make the square a unit one. */
    PlaneCase walls(@Nullable String... conditions) {
        List<Face> faces = List.of(Face.values());
        for (int k = 0; k < faces.size(); k++) {
            problem = conditions[k] == null ? problem : problem.wall(faces.get(k), conditions[k]);
        }
        side = 1;
        return this;
    }

    PlaneCase order(int degree) {
        return with(own -> own.order(degree));
    }

    PlaneCase series(String coupling, int order) {
        return with(own -> own.coupling(coupling).order(order));
    }

    PlaneCase end(double time) {
        return with(own -> own.end(time));
    }

    /** Along y there are a few more elements, so that the axes cannot be mixed up. */
    Problem problem(int elements) {
        return problem.interval(0, side)
                .elements(elements)
                .across(side, elements * 5 / 4)
                .problem();
    }

    static Run run(Problem problem, Method method) {
        Simulation simulation = method.discretise(problem, problem.domain().shape(), Listener.SILENT);
        Run run = Run.of(
                simulation,
                problem.stepping(),
                problem.frames(),
                problem.domain(),
                Scratch.MEMORY,
                new StepMonitor("", problem.frames().endTime(), Progress.NONE));
        assertThat(run.finished()).isTrue();
        return run;
    }

    double error(int elements, Function<Problem, Method> method) {
        Problem own = problem(elements);
        return run(own, method.apply(own))
                .differenceFrom(run(own, new ExactSolution()))
                .last();
    }

    double error(int elements) {
        return error(elements, Methods::closure);
    }

    double classicalError(int elements) {
        return error(
                elements, own -> Methods.rival(own, own.model().coupling().order(), CentredDifferences.Form.ADVECTIVE));
    }

    /** From so many elements to twice as many. */
    double slope(int elements) {
        return Math.log(error(elements) / error(2 * elements)) / Math.log(2);
    }
}
