package org.holistic.internal.run.assess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.special.Erf;
import org.hipparchus.stat.StatUtils;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.linear.Vectors;
import org.holistic.internal.run.Case;
import org.holistic.internal.run.CaseResult;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Sources, spots and barriers of any width, at any place and on any offset, against exact solutions. */
class NarrowFeaturesTest {

    private static final int MODES = 600;
    private static final double END = 0.02;

    @TempDir
    private Path folder;

    private enum Kind {
        SOURCE,
        SPOT,
        BARRIER
    }

    /** A box or a Gaussian along one axis, with the integral 1. */
    private record Pulse(boolean box, double centre, double width) {

        String formula(String coordinate) {
            String distance = "(" + coordinate + " - " + centre + ")";
            return box
                    ? "(abs" + distance + " < " + width / 2 + ")/" + width
                    : "exp(-(2*" + distance + "/" + width + ")^2)*2/(sqrt(pi)*" + width + ")";
        }

        /** Its coefficient of sin(k x). */
        double coefficient(double k) {
            double half = k * width / 2;
            return 2 * Math.sin(k * centre) * (box ? Math.sin(half) / half : Math.exp(-half * half / 4));
        }

        /** Its second integral from the left. */
        double ramp(double x) {
            double s = 2 * (x - centre) / width;
            double own = box
                    ? Math.abs(s) < 1 ? (s + 1) * (s + 1) / 4 : Math.max(0, s)
                    : (s * (1 + Erf.erf(s)) + Math.exp(-s * s) / Math.sqrt(Math.PI)) / 2;
            return own * width / 2;
        }
    }

    private static Stream<Arguments> cases() {
        Random random = new Random(23);
        List<Arguments> cases = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            for (int k = 0; k < 8; k++) {
                // Five decades on a line, and then three widths on a rectangle.
                double width =
                        Math.pow(10, k < 5 ? -1 - k : 9 - 2 * k) * (k == 0 || k == 5 ? 1 : 1 + random.nextDouble());
                boolean box = random.nextBoolean();
                List<Pulse> pulses = Stream.generate(() -> new Pulse(box, 0.3 + 0.4 * random.nextDouble(), width))
                        .limit(k < 5 ? 1 : 2)
                        .toList();
                cases.add(Arguments.of(kind, pulses, Math.rint(1000 * random.nextGaussian())));
            }
        }
        return cases.stream();
    }

    @ParameterizedTest(name = "{0} {1} on {2}")
    @MethodSource("cases")
    void aTrustedRunIsAsGoodAsItSays(Kind kind, List<Pulse> pulses, double offset) {
        double tolerance = pulses.size() == 1 ? 1e-3 : kind == Kind.BARRIER ? 5e-2 : 2e-2;
        CaseResult result = problem(kind, pulses, offset, tolerance).searched(tolerance);
        Domain grid = result.comparison().problem().domain();
        double[] exact = kind == Kind.BARRIER ? inSeries(pulses.get(0), grid) : bySines(kind, pulses, grid);
        double[] found = result.lastFrame("holistic.csv").stream()
                .mapToDouble(row -> row[row.length - 1] - offset)
                .toArray();
        double[] difference = Vectors.plus(found, -1, exact);
        double error =
                Math.sqrt(Vectors.dot(difference, difference) / exact.length / StatUtils.populationVariance(exact));
        double stated = result.summary()
                .get("errors", "holistic", "relative_to_variation")
                .number();

        if (result.assessment().level() == Assessment.Level.TRUST) {
            assertThat(error).isLessThan(Math.max(3 * stated, tolerance));
        }
        if (kind != Kind.BARRIER) {
            assertThat(error).isLessThan(1.2 * tolerance);
        }
    }

    @ParameterizedTest
    @CsvSource({"true, 2e-6", "false, 2e-5", "false, 2e-3"})
    void theReferenceFindsAThinBarrierInAMedium(boolean box, double width) {
        Pulse barrier = new Pulse(box, 0.31234, width);
        CaseResult result = Case.of(folder, "u_t = (k*u_x)_x")
                .medium("k", "1/(1 + " + barrier.formula("x") + ")")
                .coupling("smooth")
                .interval(0, 1)
                .elements(10)
                .walls("u = 0", "u = 1")
                .initial("x")
                .end(3)
                .withoutClassical()
                .run();
        double[] found = result.lastFrame("reference.csv").stream()
                .mapToDouble(row -> row[2])
                .toArray();

        assertThat(found)
                .containsExactly(inSeries(barrier, result.comparison().problem().domain()), within(1e-3));
    }

    private Case problem(Kind kind, List<Pulse> pulses, double offset, double tolerance) {
        String pulse = pulses.get(0).formula("x")
                + (pulses.size() == 1 || kind == Kind.BARRIER
                        ? ""
                        : "*" + pulses.get(1).formula("y"));
        String held = "u = " + offset;
        Case line = Case.of(folder, "u_t = lap(u)")
                .coupling("smooth")
                .order(3)
                .interval(0, 1)
                .initial("" + offset)
                .end(END)
                .tolerance(tolerance / 1000)
                .withoutClassical();
        // On a rectangle the reference is kept small, for speed. The true error owes nothing to it.
        Case walled = pulses.size() == 1
                ? line.walls(held, held)
                : line.across(kind == Kind.BARRIER ? 0.25 : 1, 8)
                        .points(36)
                        .box(held, kind == Kind.BARRIER ? "u_y = 0" : held);
        return switch (kind) {
            case SOURCE -> walled.equations("u_t = lap(u) + " + pulse);
            case SPOT -> walled.initial(offset + " + " + pulse);
            case BARRIER ->
                walled.equations("u_t = div(grad(u)/(1 + " + pulse + "))")
                        .walls(held, held + " + 1")
                        .initial(offset + " + x")
                        .end(3);
        };
    }

    /** The steady averages across a barrier whose resistance is that of all the rest. */
    private static double[] inSeries(Pulse barrier, Domain grid) {
        Grid x = grid.x();
        return IntStream.range(0, grid.elements())
                .map(k -> k % x.elements())
                .mapToDouble(k ->
                        (x.centre(k) + (barrier.ramp(x.edge(k + 1)) - barrier.ramp(x.edge(k))) / x.spacing()) / 2)
                .toArray();
    }

    private static double[] bySines(Kind kind, List<Pulse> pulses, Domain grid) {
        int across = grid.isLine() ? 1 : MODES;
        double[] modes = new double[MODES * across];
        Arrays.setAll(modes, at -> {
            double p = Math.PI * (at % MODES + 1);
            double q = grid.isLine() ? 0 : Math.PI * (Math.floorDiv(at, MODES) + 1);
            double rate = p * p + q * q;
            double course = kind == Kind.SPOT ? Math.exp(-rate * END) : -Math.expm1(-rate * END) / rate;
            return course
                    * pulses.get(0).coefficient(p)
                    * (grid.isLine() ? 1 : pulses.get(1).coefficient(q));
        });
        Shape shape = new Shape(List.of(MODES, across));
        double[] alongX = shape.mapLines(modes, 0, grid.x().elements(), averaging(grid.x()));
        return grid.isLine()
                ? alongX
                : shape.withCount(0, grid.x().elements())
                        .mapLines(alongX, 1, grid.y().elements(), averaging(grid.y()));
    }

    /** Takes the coefficients of a sine series to its averages. */
    private static UnaryOperator<double[]> averaging(Grid axis) {
        double[][] weights = new double[axis.elements()][MODES];
        for (int j = 0; j < axis.elements(); j++) {
            for (int n = 0; n < MODES; n++) {
                double k = Math.PI * (n + 1);
                weights[j][n] = (Math.cos(k * axis.edge(j)) - Math.cos(k * axis.edge(j + 1))) / (k * axis.spacing());
            }
        }
        return series -> Arrays.stream(weights)
                .mapToDouble(row -> Vectors.dot(row, series))
                .toArray();
    }
}
