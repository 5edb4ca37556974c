package org.holistic.internal.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.input.DefaultCoupling;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Problem;

/** One of the problems in {@code peers/races} on some grid, with no other option set. */
final class DefaultRun {
    private static final String[] ALONE = {
        "reference.method=none", "reference.classical=none", "reference.estimate=none"
    };

    private final Simulation simulation;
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
        simulation = Timing.closure(
                Timing.read(DefaultCoupling.AUTO, peer.file(file).toString(), keys.toArray(String[]::new))
                        .problem());
        solve();
    }

    private void solve() {
        Timing.solve(simulation, (index, state) -> last = state);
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

    /** The last frame at the centres of so many equal cells along each axis. */
    double[] lastFrame(int cells) {
        Problem problem = simulation.problem();
        Domain places = problem.domain().map(axis -> axis.evenly(cells));
        return simulation.code().values(places.centres(), problem.frames().endTime(), last);
    }

    /** The seconds from the initial data to the last frame, with the scheme compiled and warm. */
    double warmSeconds() {
        for (double spent = 0; spent < 6; ) {
            spent += Timing.seconds(this::solve);
        }
        return Timing.median(5, () -> Timing.seconds(this::solve));
    }

    /** The seconds of one whole process, from the problem's text to its frames on disk. */
    double processSeconds() {
        return Timing.seconds(() -> peer.run(Stream.concat(
                        Stream.of(Peer.holistic(), "run", file, "--no-report", "--overwrite", "--out", "results"),
                        keys.stream().flatMap(key -> Stream.of("--set", key)))
                .toArray(String[]::new)));
    }
}
