package org.holistic.internal.benchmarks;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.input.DefaultCoupling;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.run.store.Disk;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.rectangle.PlaneGalerkin;
import org.holistic.internal.scheme.spline.Splines;
import org.holistic.internal.time.StepMonitor;
import org.holistic.internal.time.Stepper;
import org.holistic.internal.time.Steppers;
import org.holistic.internal.time.Stepping;

/** How does a Runge-Kutta step of the smooth closure compare with the same scheme in C, on one thread and on two? */
public final class SmoothStepSpeed {
    private static final double STEP = 0.01;
    private static final int CHECKED = 8;
    private static final int DEGREE = 4;

    /** Java and C take turns, so that a slow spell of the machine falls on both. */
    private static final int ROUNDS = 3;

    private SmoothStepSpeed() {}

    public static void main(String[] arguments) {
        if (!Peer.isInstalled("gcc")) {
            return;
        }
        try (Peer peer = new Peer().with("splines.h").with("ring.c").with("torus.c")) {
            List<List<Object>> rows = new ArrayList<>();
            for (int elements : new int[] {4096, 151, 40_960}) {
                rows.add(row(peer, "NLS", "ring.c", elements, 2 * DEGREE + 1, threads -> ring(elements)));
            }
            for (int side : new int[] {128, 256, 408}) {
                rows.add(row(
                        peer,
                        "Gray-Scott",
                        "torus.c",
                        side,
                        PlaneGalerkin.gaussPoints(DEGREE),
                        threads -> torus(side, threads)));
            }
            Timing.print(
                    "Nanoseconds for one element's RK4 step, warm:",
                    List.of("equation", "elements", "Java", "C", "Java/C", "two threads", "gain"),
                    rows);
        }
    }

    private static OdeSystem ring(int elements) {
        return system(
                "i*u_t = -u_xx/2 - |u|^2*u",
                "domain.to=" + elements,
                "domain.elements=" + elements,
                "initial=1",
                "time.end=1");
    }

    private static OdeSystem torus(int side, int threads) {
        return system(
                "spots",
                "domain.from=0",
                "domain.to=" + side,
                "domain.elements=[" + side + ", " + side + "]",
                "time.threads=" + threads);
    }

    private static OdeSystem system(String problem, String... overrides) {
        return Timing.closure(
                        Timing.read(DefaultCoupling.AUTO, problem, overrides).problem())
                .code()
                .system();
    }

    private static List<Object> row(
            Peer peer, String name, String program, int side, int points, IntFunction<OdeSystem> onThreads) {
        OdeSystem system = onThreads.apply(1);
        Optional<OdeSystem> shared = Optional.of(2)
                .filter(threads -> system.shape().dimensions() > 1)
                .map(onThreads::apply);
        double[] state = start(system);
        steps(system, 1, state, CHECKED).run();
        double checksum = IntStream.range(0, state.length)
                .mapToDouble(k -> state[k] * Math.sin(0.3 * k))
                .sum();
        Disk.run(() -> Files.writeString(peer.file("tables.h"), tables(points)));
        double[] best = {Double.MAX_VALUE, Double.MAX_VALUE, shared.isPresent() ? Double.MAX_VALUE : Double.NaN};
        for (int round = 0; round < ROUNDS; round++) {
            double warmUp = round == 0 ? 4 : 0.1;
            best[0] = Math.min(best[0], seconds(system, 1, warmUp));
            for (double[] result :
                    peer.runC(List.of("-DN=" + side, "-DSTEP=" + STEP, "-DCHECKED=" + CHECKED, program))) {
                Timing.require(Math.abs(result[1] - checksum) < 1e-9 * state.length, "C computed something else");
                best[1] = Math.min(best[1], result[0]);
            }
            shared.ifPresent(both -> best[2] = Math.min(best[2], seconds(both, 2, warmUp)));
        }
        double scale = 1e9 / system.points();
        return List.of(
                name,
                system.points(),
                scale * best[0],
                scale * best[1],
                best[0] / best[1],
                scale * best[2],
                best[0] / best[2]);
    }

    private static double[] start(OdeSystem system) {
        return IntStream.range(0, system.size())
                .mapToDouble(k -> 0.5 + 0.25 * Math.sin(0.3 * k))
                .toArray();
    }

    private static Runnable steps(OdeSystem system, int threads, double[] state, int count) {
        Stepper stepper = Steppers.of(
                system, new Stepping(Stepping.Integrator.RK4, OptionalDouble.of(STEP), 0, threads), state, 1, 1);
        return () -> stepper.advance(state, 0, count * STEP, new StepMonitor("", 1, Progress.NONE));
    }

    private static double seconds(OdeSystem system, int threads, double warmUp) {
        int count = system.points() > 10_000 ? 4 : 32;
        return Timing.median(steps(system, threads, start(system), count), warmUp) / count;
    }

    /** The splines at the Gauss points of a unit element, and the matrices that they give, as constants of C. */
    private static String tables(int points) {
        Grid grid = new Grid(0, 16, 16);
        Splines splines = Splines.of(grid, DEGREE);
        Quadrature rule = Quadrature.gauss(grid, new double[0], points);
        double[][] values = new double[points][DEGREE + 1];
        double[] slopes = new double[DEGREE + 1];
        double[] weights = new double[points];
        double[] mass = new double[2 * DEGREE + 1];
        double[] stiffness = new double[mass.length];
        for (int point = 0; point < points; point++) {
            weights[point] = rule.weight(0, point);
            splines.values(0, rule.node(point), 0, values[point]);
            splines.values(0, rule.node(point), 1, slopes);
            for (int a = 0; a <= DEGREE; a++) {
                for (int b = 0; b <= DEGREE; b++) {
                    mass[DEGREE + b - a] += weights[point] * values[point][a] * values[point][b];
                    stiffness[DEGREE + b - a] += weights[point] * slopes[a] * slopes[b];
                }
            }
        }
        return "#define POINTS " + points + "\nstatic const double VALUE[][5] = {"
                + Arrays.stream(values).map(SmoothStepSpeed::array).collect(Collectors.joining(", ")) + "}, WEIGHT[] = "
                + array(weights)
                + ", MASS[] = " + array(mass) + ", STIFFNESS[] = " + array(stiffness) + ", FILTER[] = "
                + array(filter(mass)) + ";\n";
    }

    /** A row of a long mass matrix's Cholesky factor, from its diagonal backwards. */
    private static double[] filter(double[] mass) {
        int size = 200;
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        Arrays.setAll(
                matrix.data, k -> Math.abs(k / size - k % size) <= DEGREE ? mass[DEGREE + k / size - k % size] : 0);
        Timing.require(DecompositionFactory_DDRM.chol(true).decompose(matrix), "the mass is not positive");
        return IntStream.rangeClosed(0, DEGREE)
                .mapToDouble(back -> matrix.get(size - 1, size - 1 - back))
                .toArray();
    }

    private static String array(double[] numbers) {
        return Arrays.stream(numbers).mapToObj(Double::toHexString).collect(Collectors.joining(", ", "{", "}"));
    }
}
