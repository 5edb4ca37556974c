package org.holistic.internal.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.input.DefaultCoupling;
import org.holistic.internal.method.Description;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.method.closure.ClosureChoice;
import org.holistic.internal.method.galerkin.FiniteElements;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.refine.Errors;
import org.holistic.internal.run.store.Disk;
import org.holistic.internal.scheme.Scheme;
import org.holistic.internal.time.Breakdown;
import org.holistic.internal.time.StepMonitor;
import org.holistic.internal.time.Stepping;

/**
 * How much faster is the smooth closure in random layers than linear elements with a node at every interface? Each side
 * takes the integrator and the tolerance that reach the error soonest. The argument is the number of layers.
 */
public final class RandomLayers {
    private static final int LAYERS = 100_000;
    private static final double CONTRAST = 10;
    private static final int MOST_ELEMENTS = 4096;
    /** The implicit method comes first: it always finishes, and the others are given up once they are slower. */
    private static final List<Stepping.Integrator> METHODS = List.of(
            Stepping.Integrator.ROSENBROCK,
            Stepping.Integrator.RK4,
            Stepping.Integrator.RK45,
            Stepping.Integrator.DOP853,
            Stepping.Integrator.ADAMS);

    private record Side(Problem problem, Simulation simulation, double stableStep) {
        /** The stability limit, and the initial state that it needs, count as set-up. */
        static Side ready(Simulation simulation) {
            return new Side(
                    simulation.problem(), simulation, simulation.stableStep().get());
        }

        /** The scheme alone, without the checks of a problem that a run makes first: the resolved side has none either. */
        static Side closure(Problem problem) {
            Scheme scheme = ClosureChoice.choose(problem, Listener.SILENT)
                    .scheme(problem.start(), problem.constants(problem.grid()));
            return ready(Simulation.of(
                    problem, Description.of("closure", problem, problem.domain().shape()), scheme));
        }

        static Side resolved(Problem problem) {
            Method elements = FiniteElements.linear(problem);
            return ready(elements.discretise(problem, elements.nearest(problem, Shape.line(1)), Listener.SILENT));
        }

        Stepping stepping(Stepping.Integrator method, double tolerance) {
            OptionalDouble step =
                    method == Stepping.Integrator.RK4 ? OptionalDouble.of(0.95 * stableStep) : OptionalDouble.empty();
            return new Stepping(method, step, tolerance, 1);
        }

        /** The last state, unless the run broke down or passed a limit in seconds. */
        Optional<double[]> run(Stepping stepping, double limit) {
            long start = System.nanoTime();
            Progress clock = (task, fraction) -> {
                if (fraction < 1 && System.nanoTime() - start > 1e9 * limit) {
                    throw Breakdown.overBudget(0);
                }
            };
            List<double[]> states = new ArrayList<>();
            simulation.run(
                    stepping,
                    problem.frames(),
                    (frame, state) -> states.add(state.clone()),
                    new StepMonitor("", problem.frames().endTime(), clock));
            return states.stream().skip(1).findFirst();
        }

        double[] averages(double[] state, Domain on) {
            return simulation
                    .code()
                    .amplitudes(on, Amplitude.AVERAGE, problem.frames().endTime(), state);
        }
    }

    private record Run(Stepping stepping, double error, double seconds) {}

    private RandomLayers() {}

    public static void main(String[] arguments) {
        int layers = arguments.length > 0 ? Integer.parseInt(arguments[0]) : LAYERS;
        List<List<Object>> rows = new ArrayList<>();
        try (Peer peer = new Peer()) {
            Path file = peer.file("layers.csv");
            Random random = new Random(1);
            String lines = IntStream.range(0, layers)
                    .mapToObj(k -> (k + 0.5) / layers + "," + Math.pow(CONTRAST, random.nextDouble()) + ","
                            + Math.pow(CONTRAST, random.nextDouble()) + "\n")
                    .collect(Collectors.joining());
            Disk.run(() -> Files.writeString(file, "x,kappa,rho\n" + lines));
            Problem heat =
                    problem(file, "rho*u_t = (kappa*u_x)_x", "time.end=0.01", "initial.u=exp(-((x - 0.5)/0.1)^2)");
            rows.addAll(race("diffusion to 1e-5", heat, 1e-5, Stepping.Integrator.ROSENBROCK));
            Problem wave =
                    problem(file, "rho*u_tt = (kappa*u_x)_x", "time.end=0.5", "initial.u=exp(-((x - 0.5)/0.05)^2)");
            rows.addAll(race("a wave to 2%", wave, 0.02, Stepping.Integrator.RK4));
        }
        Timing.print(
                layers + " random layers of contrast 10, in seconds, warm, on one thread:",
                List.of(
                        "problem",
                        "scheme",
                        "points",
                        "integrator",
                        "error",
                        "set-up",
                        "stepping",
                        "ratio of stepping",
                        "ratio in all"),
                rows);
    }

    private static Problem problem(Path file, String equation, String end, String initial) {
        return Timing.read(
                        DefaultCoupling.AUTO,
                        equation,
                        "domain.to=1",
                        "domain.elements=8",
                        "domain.left=u_x = 0",
                        "domain.right=u_x = 0",
                        "medium.kappa.file=" + file,
                        "medium.rho.file=" + file,
                        "time.frames=2",
                        end,
                        initial)
                .problem();
    }

    /** Errors are those of the averages on the closure's grid, against the resolved scheme with very short steps. */
    private static List<List<Object>> race(String name, Problem problem, double allowed, Stepping.Integrator careful) {
        Side resolved = Side.resolved(problem);
        double[] truth = resolved.run(resolved.stepping(careful, 1e-9), Double.POSITIVE_INFINITY)
                .orElseThrow();
        for (int elements = 8; elements <= MOST_ELEMENTS; elements += elements / 2) {
            Problem coarse = problem.on(Shape.line(elements));
            double[] expected = resolved.averages(truth, coarse.domain());
            Side closure = Side.closure(coarse);
            double[] best =
                    closure.run(problem.stepping(), Double.POSITIVE_INFINITY).orElseThrow();
            if (error(closure, best, expected, coarse) > 0.8 * allowed) {
                continue;
            }
            Run own = fastest(closure, expected, coarse, allowed);
            Run rival = fastest(resolved, expected, coarse, allowed);
            double ownSetUp = Timing.median(3, () -> Timing.seconds(() -> Side.closure(coarse)));
            double rivalSetUp = Timing.median(3, () -> Timing.seconds(() -> Side.resolved(problem)));
            return List.of(
                    row(name, "resolved", resolved, rival, rivalSetUp, Double.NaN, Double.NaN),
                    row(
                            name,
                            "closure",
                            closure,
                            own,
                            ownSetUp,
                            rival.seconds / own.seconds,
                            (rivalSetUp + rival.seconds) / (ownSetUp + own.seconds)));
        }
        throw new IllegalStateException(name + ": the closure does not reach this error");
    }

    private static List<Object> row(
            String name, String scheme, Side side, Run run, double setUp, double stepping, double inAll) {
        String method = run.stepping.method().name().toLowerCase(Locale.ROOT);
        return List.of(
                name,
                scheme,
                side.simulation.code().system().points(),
                method,
                run.error,
                setUp,
                run.seconds,
                stepping,
                inAll);
    }

    private static double error(Side side, double[] state, double[] expected, Problem coarse) {
        return Errors.between(
                        List.of(side.averages(state, coarse.domain())),
                        List.of(expected),
                        coarse.pde().fields(),
                        coarse.domain())
                .last();
    }

    /** Each integrator at the loosest tolerance that meets the error; RK4 at its stability limit. */
    private static Run fastest(Side side, double[] expected, Problem coarse, double allowed) {
        List<Run> runs = new ArrayList<>();
        for (Stepping.Integrator method : METHODS) {
            double limit = 1 + 2 * runs.stream().mapToDouble(Run::seconds).min().orElse(Double.POSITIVE_INFINITY);
            for (int digits = 2; digits <= (method == Stepping.Integrator.RK4 ? 2 : 20); digits++) {
                Stepping stepping = side.stepping(method, Math.pow(10, -digits / 2.0));
                long start = System.nanoTime();
                Optional<double[]> last = side.run(stepping, limit);
                double seconds = (System.nanoTime() - start) / 1e9;
                double error =
                        last.map(state -> error(side, state, expected, coarse)).orElse(Double.NaN);
                if (error <= allowed) {
                    Runnable again = () -> side.run(stepping, Double.POSITIVE_INFINITY);
                    runs.add(new Run(stepping, error, seconds < 0.2 ? Timing.median(again, 1) : Timing.seconds(again)));
                }
                if (error <= allowed || seconds > limit) {
                    break;
                }
            }
        }
        return Collections.min(runs, Comparator.comparingDouble(Run::seconds));
    }
}
