package org.holistic.internal.benchmarks;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.analysis.stability.Linearisation;
import org.holistic.internal.analysis.stability.Modes;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.kernel.line.CompiledStencil;
import org.holistic.internal.kernel.line.FusedSteps;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.method.closure.ClosureChoice;
import org.holistic.internal.method.galerkin.FiniteElements;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.refine.Errors;
import org.holistic.internal.run.store.Disk;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.UniformState;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Numbers;

/**
 * How much faster is a laminate's closure than the cheapest resolved simulation that is as accurate? The pulse and the
 * time of the example grow with the periods in an element. The resolved side gets the same kernels and fused steps.
 */
public final class MediumSpeed {
    private record Run(String name, double error, double seconds) {}

    private MediumSpeed() {}

    public static void main(String[] arguments) {
        List<List<Object>> rows = new ArrayList<>();
        for (int scale : new int[] {1, 4, 16}) {
            Problem problem = laminate(256 * scale, scale);
            long start = System.nanoTime();
            Simulation reference = elements(problem, false, 8 * 256 * scale);
            List<double[]> exact = new ArrayList<>();
            Timing.solve(reference, (index, state) -> exact.add(state.clone()));
            double bloch = (System.nanoTime() - start) / 1e9;
            double[] truth = averages(reference, exact.get(1));
            ToDoubleFunction<double[]> error = averages -> Errors.between(
                            List.of(averages), List.of(truth), problem.pde().fields(), problem.domain())
                    .last();

            Stencil stencil = ((SeriesClosure) ClosureChoice.choose(problem, Listener.SILENT))
                    .stencil(problem.constants(problem.grid()));
            double[] data = problem.start().state(problem.pde(), problem.grid(), Amplitude.AVERAGE);
            Run own = fastest(
                            "closure",
                            stencil,
                            256,
                            problem,
                            data,
                            state -> error.applyAsDouble(
                                    StateLayout.of(problem.pde().state(), state)
                                            .select(state, problem.pde().fields())),
                            2e-3)
                    .orElseThrow();
            Run resolved = Stream.of("1 2", "1 4", "2 4", "4 8", "4 16")
                    .map(pair -> pair.split(" ", -1))
                    .map(pair -> (Supplier<Optional<Run>>)
                            () -> resolved(problem, scale, pair[0].equals("1"), Integer.parseInt(pair[1]), error))
                    .flatMap(attempt -> attempt.get().stream())
                    .findFirst()
                    .orElseThrow();
            rows.add(List.of(
                    scale,
                    own.error,
                    own.seconds,
                    resolved.name,
                    resolved.error,
                    resolved.seconds,
                    resolved.seconds / own.seconds,
                    bloch));
        }
        Timing.print(
                "A wave in a laminate to an error of 2e-3, in seconds, warm:",
                List.of(
                        "periods in an element",
                        "closure's error",
                        "its time",
                        "resolved by",
                        "error",
                        "time",
                        "ratio",
                        "Bloch solve"),
                rows);
        for (String kind : List.of("layers", "samples")) {
            try (Peer peer = new Peer()) {
                Random random = new Random(1);
                String lines = IntStream.range(0, 1000)
                        .mapToObj(k -> (kind.equals("layers") ? "0.001," : "") + (1 + random.nextInt(100)) + "\n")
                        .collect(Collectors.joining());
                Disk.run(() -> Files.writeString(
                        peer.file("medium.csv"), (kind.equals("layers") ? "share,kappa\n" : "kappa\n") + lines));
                double seconds = Timing.seconds(() -> peer.run(
                        Peer.holistic(), "derive", "laminate-wave", "--set", "medium.kappa={file='medium.csv'}"));
                System.out.println("A period of 1000 random " + kind + " derives at order 8 in "
                        + Numbers.brief(seconds) + " s, as a whole process.");
            }
        }
    }

    private static Problem laminate(int periods, int scale) {
        return Timing.read(
                        "laminate-wave",
                        "domain.to=" + periods,
                        "domain.elements=" + periods / scale,
                        "time.end=" + 1000 * scale,
                        "time.frames=2",
                        "initial.u=exp(-((x/" + scale + " - 128)/6)^2)")
                .problem();
    }

    /** Finite elements with so many nodes in all. */
    private static Simulation elements(Problem problem, boolean linear, int nodes) {
        Method method = linear ? FiniteElements.linear(problem) : FiniteElements.spectral(problem);
        return method.discretise(problem, Shape.line(nodes), Listener.SILENT);
    }

    /** The averages of a state at the end, on the problem's own grid. */
    private static double[] averages(Simulation simulation, double[] state) {
        Problem problem = simulation.problem();
        return simulation
                .code()
                .amplitudes(
                        problem.domain(), Amplitude.AVERAGE, problem.frames().endTime(), state);
    }

    /** RK4 with the longest of a few steps that meets the tolerance. */
    private static Optional<Run> fastest(
            String name,
            Stencil stencil,
            int points,
            Problem problem,
            double[] data,
            ToDoubleFunction<double[]> error,
            double tolerance) {
        double limit = new Modes(points, stencil.constants().spacing())
                .stableStep(Linearisation.of(stencil).apply(UniformState.ZERO));
        FusedSteps steps =
                new FusedSteps(new CompiledStencil(stencil, KernelChoice.VECTOR).on(new Grid(0, points, points)), 1);
        Timing.median(() -> steps.advance(data.clone(), 0, limit / 2, 0, 32), 3);
        double end = problem.frames().endTime();
        for (double share = 0.98; share > 0.05; share *= 0.8) {
            long count = (long) Math.ceil(end / (share * limit));
            double[] state = data.clone();
            Runnable run = () -> {
                System.arraycopy(data, 0, state, 0, data.length);
                steps.advance(state, 0, end / (double) count, 0, count);
            };
            run.run();
            double found = error.applyAsDouble(state);
            if (found <= tolerance) {
                return Optional.of(new Run(name, found, Timing.median(3, () -> Timing.seconds(run))));
            }
        }
        return Optional.empty();
    }

    /** The elements' matrix repeats with the period, so it is a stencil whose fields are a period's unknowns. */
    private static Optional<Run> resolved(
            Problem problem, int scale, boolean linear, int nodes, ToDoubleFunction<double[]> error) {
        int periods = 256 * scale;
        OdeSystem sample = elements(laminate(3, 1), linear, 3 * nodes).code().system();
        List<Symbol.Field> unknowns = IntStream.range(0, 2 * nodes)
                .mapToObj(k -> new Symbol.Field("n" + k, Symbol.Kind.REAL, 0))
                .toList();
        IntBinaryOperator inSample = (unknown, period) -> (unknown / nodes * 3 + period) * nodes + unknown % nodes;
        List<Accumulator> sums =
                Stream.generate(Accumulator::new).limit(unknowns.size()).toList();
        for (int column = 0; column < unknowns.size(); column++) {
            double[] unit = new double[sample.size()];
            double[] rates = new double[sample.size()];
            unit[inSample.applyAsInt(column, 1)] = 1;
            sample.rates(0, unit, rates);
            for (int k = 0; k < 3 * unknowns.size(); k++) {
                sums.get(k / 3)
                        .add(Polynomial.of(unknowns.get(column))
                                .shifted(1 - k % 3)
                                .times(Rational.ofDecimal(rates[inSample.applyAsInt(k / 3, k % 3)])));
            }
        }
        Stencil stencil = new Stencil(
                unknowns,
                sums.stream()
                        .map(sum -> new Stencil.Output(sum.toPolynomial(), false))
                        .toList(),
                new Constants(Map.of(), 1));
        Simulation whole = elements(problem, linear, periods * nodes);
        IntUnaryOperator inSystem = k -> (k / periods / nodes * periods + k % periods) * nodes + k / periods % nodes;
        double[] start = whole.start().get();
        double[] data = IntStream.range(0, start.length)
                .mapToDouble(k -> start[inSystem.applyAsInt(k)])
                .toArray();
        String name = nodes + " nodes a period, degree " + (linear ? 1 : Math.min(4, nodes / 2));
        return fastest(
                name,
                stencil,
                periods,
                problem,
                data,
                state -> {
                    double[] nodal = new double[state.length];
                    IntStream.range(0, state.length).forEach(k -> nodal[inSystem.applyAsInt(k)] = state[k]);
                    return error.applyAsDouble(averages(whole, nodal));
                },
                2e-3);
    }
}
