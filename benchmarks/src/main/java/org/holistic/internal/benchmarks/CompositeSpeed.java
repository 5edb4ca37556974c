package org.holistic.internal.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Surface;
import org.holistic.internal.input.DefaultCoupling;
import org.holistic.internal.linear.Lines;
import org.holistic.internal.medium.cell.CellPixels;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.method.choice.Methods;
import org.holistic.internal.method.composite.CompositeClosure;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.refine.Errors;

/**
 * Races the closure of the example composite-wave against finite volumes that resolve the cells, on a torus that is small
 * enough for those. Both are judged by Bloch waves. The closure's time includes its cell problems.
 */
public final class CompositeSpeed {
    private static final int CELLS = 48;

    /** The resolved run is refined until it is as accurate as the closure, or takes so many times as long. */
    private static final double ENOUGH = 150;

    private CompositeSpeed() {}

    public static void main(String[] arguments) {
        Problem problem = problem();
        Method reference = Methods.reference(problem).orElseThrow();
        double[] truth = lastFrame(
                reference.discretise(problem, reference.referenceGrids(problem).get(1), Listener.SILENT));
        ToDoubleFunction<double[]> error = last -> Errors.between(
                        List.of(last), List.of(truth), problem.pde().fields(), problem.domain())
                .last();

        double closureError = error.applyAsDouble(closure());
        double closureTime = Timing.median(5, () -> Timing.seconds(CompositeSpeed::closure));
        List<List<Object>> rows = new ArrayList<>(
                List.of(List.of("closure", problem.domain().elements(), closureError, closureTime, 1.0)));
        for (int points : new int[] {4, 8, 16, 24, 32, 48, 64}) {
            long start = System.nanoTime();
            double[] averages = resolved(problem, points);
            double seconds = (System.nanoTime() - start) / 1e9;
            double own = error.applyAsDouble(averages);
            rows.add(List.of(
                    "resolved, " + points + " a period",
                    CELLS * CELLS * points * points,
                    own,
                    seconds,
                    seconds / closureTime));
            if (own <= closureError || seconds > ENOUGH * closureTime) {
                break;
            }
        }
        Timing.print(
                "A pulse in " + CELLS + " by " + CELLS + " cells, to t = 300, on one thread",
                List.of("scheme", "points", "error", "seconds", "times the closure's"),
                rows);
    }

    private static Problem problem() {
        return Timing.read(
                        DefaultCoupling.AUTO,
                        "composite-wave",
                        "domain.from=" + -CELLS / 2,
                        "domain.to=" + List.of(CELLS / 2, CELLS / 2),
                        "domain.elements=" + CELLS / 2,
                        "time.frames=2",
                        "time.threads=1")
                .problem();
    }

    /** From the problem's text to the last frame. */
    private static double[] closure() {
        Problem problem = problem();
        Method closure = new CompositeClosure(
                problem.model().composite().orElseThrow(), problem.model().coupling());
        return lastFrame(closure.discretise(problem, problem.domain().shape(), Listener.SILENT));
    }

    private static double[] lastFrame(Simulation simulation) {
        List<double[]> frames = new ArrayList<>();
        Timing.solve(
                simulation,
                (index, state) -> frames.add(
                        simulation.amplitudes(simulation.problem().frames().time(index), state)));
        return frames.get(frames.size() - 1);
    }

    /** Five points with harmonic means on the faces, and leapfrog steps near their limit. It gives the element averages. */
    private static double[] resolved(Problem problem, int points) {
        int side = CELLS * points;
        CellPixels cell =
                CellPixels.of(problem.model().composite().orElseThrow().cell(), points, points);
        double[] kappa = IntStream.range(0, points * points)
                .mapToDouble(k -> cell.kappa(k).xx())
                .toArray();
        double end = problem.frames().endTime();
        int steps = (int) Math.ceil(
                end * points * Math.sqrt(2 * Arrays.stream(kappa).max().orElseThrow()) / 0.99);
        double courant = Math.pow(end / steps * points, 2);
        // The conductances to the next point in x and in y, for one period of lines.
        double[][] east = new double[points][side];
        double[][] north = new double[points][side];
        for (int j = 0; j < points; j++) {
            for (int i = 0; i < side; i++) {
                double own = 1 / kappa[j * points + i % points];
                east[j][i] = 2 * courant / (own + 1 / kappa[j * points + (i + 1) % points]);
                north[j][i] = 2 * courant / (own + 1 / kappa[(j + 1) % points * points + i % points]);
            }
        }
        Grid axis = problem.domain().x().withElements(side);
        Surface data = problem.start().surface(problem.pde().fields().get(0));
        double[][] now = new double[side][side];
        for (int j = 0; j < side; j++) {
            double y = axis.centre(j);
            Arrays.setAll(now[j], i -> data.at(axis.centre(i), y).getReal());
        }
        // From rest, the step before is the mean of the data and what a full step makes of them.
        double[][] before = Arrays.stream(now).map(double[]::clone).toArray(double[][]::new);
        step(now, before, east, north);
        for (int j = 0; j < side; j++) {
            Lines.add(before[j], 1, now[j], 0, side);
            Lines.scale(before[j], 0.5, before[j], 0, side);
        }
        for (int step = 0; step < steps; step++) {
            step(step % 2 == 0 ? now : before, step % 2 == 0 ? before : now, east, north);
        }
        int elements = problem.domain().x().elements();
        int each = side / elements;
        double[] averages = new double[elements * elements];
        for (int k = 0; k < side * side; k++) {
            averages[k / side / each * elements + k % side / each] +=
                    (steps % 2 == 0 ? now : before)[k / side][k % side] / each / each;
        }
        return averages;
    }

    /** Overwrites the step before with the next. Shifted copies leave loops that the JIT vectorises. */
    private static void step(double[][] now, double[][] other, double[][] east, double[][] north) {
        int side = now.length;
        double[] shifted = new double[side];
        double[] flux = new double[side];
        for (int j = 0; j < side; j++) {
            int below = (j + side - 1) % side;
            System.arraycopy(now[j], 1, shifted, 0, side - 1);
            shifted[side - 1] = now[j][0];
            fluxes(flux, east[j % east.length], shifted, now[j]);
            System.arraycopy(flux, 0, shifted, 1, side - 1);
            shifted[0] = flux[side - 1];
            leap(other[j], now[j], flux, shifted);
            exchange(other[j], now[j], north[j % north.length], now[(j + 1) % side]);
            exchange(other[j], now[j], north[below % north.length], now[below]);
        }
    }

    private static void fluxes(double[] flux, double[] conductance, double[] next, double[] own) {
        for (int i = 0; i < flux.length; i++) {
            flux[i] = conductance[i] * (next[i] - own[i]);
        }
    }

    private static void leap(double[] other, double[] own, double[] in, double[] out) {
        for (int i = 0; i < other.length; i++) {
            other[i] = 2 * own[i] - other[i] + in[i] - out[i];
        }
    }

    private static void exchange(double[] other, double[] own, double[] conductance, double[] beside) {
        for (int i = 0; i < other.length; i++) {
            other[i] += conductance[i] * (beside[i] - own[i]);
        }
    }
}
