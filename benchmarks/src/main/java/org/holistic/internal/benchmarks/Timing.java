package org.holistic.internal.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.input.DefaultCoupling;
import org.holistic.internal.input.ProblemReader;
import org.holistic.internal.input.Settings;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.method.choice.Methods;
import org.holistic.internal.print.Table;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.StepMonitor;

/** Times tasks, and checks that two sides of a race computed the same. */
public final class Timing {
    private static final int SAMPLES = 15;

    private Timing() {}

    /** The median seconds for one call of a short task, after it has run for the warm-up time. */
    public static double median(Runnable task, double warmUpSeconds) {
        long calls = 0;
        long start = System.nanoTime();
        long lastStart;
        do {
            lastStart = System.nanoTime();
            task.run();
            calls++;
        } while (System.nanoTime() - start < warmUpSeconds * 1e9);
        long batch = Math.max(1, Math.min(calls, (long) (5e7 / (double) (System.nanoTime() - lastStart + 1))));
        return median(SAMPLES, () -> seconds(() -> LongStream.range(0, batch).forEach(call -> task.run())))
                / (double) batch;
    }

    /** The median of so many measurements. */
    public static double median(int count, DoubleSupplier measurement) {
        return DoubleStream.generate(measurement).limit(count).sorted().toArray()[count / 2];
    }

    public static double seconds(Runnable task) {
        long start = System.nanoTime();
        task.run();
        return (System.nanoTime() - start) / 1e9;
    }

    public static void require(boolean condition, String complaint) {
        if (!condition) {
            throw new IllegalStateException(complaint);
        }
    }

    /** Prints a table in Markdown, with numbers to three digits. */
    public static void print(String title, List<String> header, List<List<Object>> rows) {
        List<List<String>> cells = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell instanceof Double number
                                ? (number.isNaN() ? "-" : Numbers.brief(number))
                                : cell.toString())
                        .toList())
                .toList();
        System.out.println(title + "\n\n" + Markdown.of(new Table(header, cells)));
    }

    /** A built-in example or an equation, with keys set as on the command line. */
    public static ProblemReader read(String problem, String... overrides) {
        return read(DefaultCoupling.PAPER, problem, overrides);
    }

    /** The same, with the coupling to take where the problem names none. */
    static ProblemReader read(DefaultCoupling fallback, String problem, String... overrides) {
        return new ProblemReader(settings(problem, overrides), fallback, message -> {});
    }

    /** A problem's own closure on its own grid. */
    static Simulation closure(Problem problem) {
        return Methods.closure(problem).discretise(problem, problem.domain().shape(), Listener.SILENT);
    }

    /** Integrates through the frames of a simulation's problem, with that problem's way of stepping. */
    static Integration solve(Simulation simulation, Integration.Observer observer) {
        Problem problem = simulation.problem();
        StepMonitor monitor = new StepMonitor("", problem.frames().endTime(), Progress.NONE);
        return simulation.run(problem.stepping(), problem.frames(), observer, monitor);
    }

    private static Settings settings(String problem, String... overrides) {
        Settings settings = Settings.of(problem);
        Arrays.stream(overrides)
                .map(override -> override.split("=", 2))
                .forEach(pair -> settings.set(pair[0], pair[1]));
        return settings;
    }
}
