package org.holistic.internal.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.holistic.internal.choice.ClosureChoice;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.compare.Contender;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.input.DefaultCoupling;
import org.holistic.internal.input.PlaneReader;
import org.holistic.internal.input.ProblemReader;
import org.holistic.internal.input.Settings;
import org.holistic.internal.planar.PlaneContender;
import org.holistic.internal.planar.PlaneProblem;
import org.holistic.internal.run.diagnose.Listener;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.StepMonitor;

/** One of the problems in {@code peers/races} on some grid, with no other option set. */
final class DefaultRun {
    private static final String[] ALONE = {
        "reference.method=none", "reference.classical=none", "reference.estimate=none"
    };

    /** The last frame at the centres of so many equal cells along each axis. */
    private final IntFunction<double[]> lastFrame;

    private final Runnable solve;
    private final Peer peer;
    private final String file;
    private final int elements;
    private final List<String> keys;
    private double[] last = {};

    /** The peer's folder holds the file. */
    DefaultRun(Peer peer, String file, int elements, String... overrides) {
        this.peer = peer;
        this.file = file;
        this.elements = elements;
        keys = Stream.of(ALONE, overrides, new String[] {"domain.elements=" + elements})
                .flatMap(Arrays::stream)
                .toList();
        Settings settings = Timing.settings(peer.file(file).toString(), keys.toArray(String[]::new));
        Integration.Observer keep = (index, state) -> last = state;
        if (PlaneReader.isPlane(settings)) {
            PlaneProblem problem = new PlaneReader(settings, warning -> {}, note -> {}).problem();
            PlaneContender contender = PlaneContender.of(problem, problem.model());
            double end = problem.frames().endTime();
            solve = () -> contender.run(problem.frames(), keep, new StepMonitor("", end, Progress.NONE));
            lastFrame = cells -> contender
                    .code()
                    .amplitudes(
                            new Domain(
                                    problem.grid().x().evenly(cells),
                                    problem.grid().y().evenly(cells)),
                            Amplitude.MIDPOINT,
                            end,
                            last);
        } else {
            Problem problem = new ProblemReader(settings, DefaultCoupling.AUTO, warning -> {}).problem();
            Contender contender = Contender.of(problem, ClosureChoice.choose(problem, Listener.SILENT));
            double end = problem.frames().endTime();
            solve = () -> contender.run(problem.frames(), keep, new StepMonitor("", end, Progress.NONE));
            lastFrame = cells -> Arrays.copyOf(
                    contender.code().fields(problem.grid().evenly(cells).centres(), end, last),
                    cells * StateLayout.rows(problem.pde().fields()));
        }
        solve.run();
    }

    /** On the coarsest of some usual grids whose error is small enough. */
    static DefaultRun reaching(
            double wanted, ToDoubleFunction<DefaultRun> error, Peer peer, String file, String... overrides) {
        return IntStream.range(0, 8)
                .flatMap(power -> IntStream.of(8, 10, 12).map(size -> size << power))
                .mapToObj(elements -> new DefaultRun(peer, file, elements, overrides))
                .filter(run -> error.applyAsDouble(run) < wanted)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no grid reaches an error of " + wanted + " in " + file));
    }

    /** The relative L2 difference. */
    static double error(double[] values, double[] truth) {
        return MathArrays.distance(values, truth) / MathArrays.safeNorm(truth);
    }

    int elements() {
        return elements;
    }

    double[] lastFrame(int cells) {
        return lastFrame.apply(cells);
    }

    /** The seconds from the initial data to the last frame, with the scheme compiled and warm. */
    double warmSeconds() {
        for (double spent = 0; spent < 6; ) {
            spent += Timing.seconds(solve);
        }
        return Timing.median(5, () -> Timing.seconds(solve));
    }

    /** The seconds of one whole process, from the problem's text to its frames on disk. */
    double processSeconds() {
        return Timing.seconds(() -> peer.run(Stream.concat(
                        Stream.of(Peer.holistic(), "run", file, "--no-report", "--overwrite", "--out", "results"),
                        keys.stream().flatMap(key -> Stream.of("--set", key)))
                .toArray(String[]::new)));
    }
}
