package org.holistic.internal.run.refine;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.linear.Vectors;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** The difference between a scheme and a reference, frame by frame. */
public final class Errors {
    /** A scheme tracks the reference until its error first passes this. */
    public static final double LOST = 0.1;

    /** An error above this calls for care. */
    public static final double ACCEPTABLE = 0.01;

    /** A field that has nearly vanished is judged against this share of its largest norm in the run. */
    private static final double FLOOR = 1e-3;

    /** One that rises from zero is judged against this share of its median norm, until it has reached that. */
    private static final double RISING = 0.1;

    private final double[] relative;
    /** The largest difference at any point, by field and frame. */
    private final double[][] largest;

    private final double roughness;

    private Errors(double[] relative, double[][] largest, double roughness) {
        this.roughness = roughness;
        this.relative = relative;
        this.largest = largest;
    }

    /** Compares the frames that both have. Each element counts by its share of the domain. */
    public static Errors between(
            List<double[]> scheme, List<double[]> reference, List<Symbol.Field> fields, Domain domain) {
        double[] shares =
                IntStream.range(0, domain.elements()).mapToDouble(domain::share).toArray();
        int count = Math.min(scheme.size(), reference.size());
        double[][] differences = new double[fields.size()][count];
        double[][] norms = new double[fields.size()][count];
        double[][] largest = new double[fields.size()][count];
        for (int frame = 0; frame < count; frame++) {
            double[] values = scheme.get(frame);
            double[] truth = reference.get(frame);
            StateLayout layout = StateLayout.of(fields, truth);
            int points = layout.points();
            for (int f = 0; f < fields.size(); f++) {
                int start = layout.start(fields.get(f));
                int end = layout.end(fields.get(f));
                for (int point = start; point < start + points; point++) {
                    double share = shares[point - start];
                    double squared = 0;
                    for (int k = point; k < end; k += points) {
                        squared += (values[k] - truth[k]) * (values[k] - truth[k]);
                        norms[f][frame] += truth[k] * truth[k] * share;
                    }
                    differences[f][frame] += squared * share;
                    largest[f][frame] = Math.max(largest[f][frame], Math.sqrt(squared));
                }
            }
        }
        return new Errors(
                relative(differences, norms, count),
                largest,
                roughness(Vectors.plus(scheme.get(count - 1), -1, reference.get(count - 1)), domain.shape()));
    }

    /** The mean of sin^2(kH/2) over the spectrum of some values, along the axis where it is largest: 0 if they are smooth, and 1 for a zigzag. */
    public static double roughness(double[] values, Shape shape) {
        double largest = 0;
        for (int axis = 0; axis < shape.dimensions(); axis++) {
            int stride = shape.stride(axis);
            int length = shape.count(axis);
            double steps = 0;
            double whole = 0;
            for (int k = 0; k < values.length; k++) {
                if (k / stride % length > 0) {
                    steps += Math.pow(values[k] - values[k - stride], 2);
                    whole += Math.pow(values[k], 2);
                }
            }
            largest = Math.max(largest, whole > 0 ? steps / (4 * whole) : 0);
        }
        return largest;
    }

    /** The worst field's relative error in each frame, from the squares of the differences and of the reference's norms. */
    private static double[] relative(double[][] differences, double[][] norms, int count) {
        double overall = Arrays.stream(norms).flatMapToDouble(Arrays::stream).reduce(0, Math::max);
        // A field that is zero but for round-off is judged against the largest field, or if all are zero against 1.
        double roundOff = 1e-24 * Math.min(1, overall);
        double fallback = overall > 0 ? overall : 1;
        double[] relative = new double[count];
        for (int f = 0; f < norms.length; f++) {
            boolean startsAtZero = !(norms[f][0] > 0);
            double risen = startsAtZero
                    ? RISING * RISING * Arrays.stream(norms[f]).sorted().toArray()[count / 2]
                    : 0;
            // Only the peak so far counts, so that a late blow-up does not hide early errors.
            double peak = 0;
            for (int frame = 0; frame < count; frame++) {
                peak = Math.max(peak, norms[f][frame]);
                double size = peak < risen ? risen : Math.max(norms[f][frame], FLOOR * FLOOR * peak);
                double error = Math.sqrt(differences[f][frame] / (size > roundOff ? size : fallback));
                relative[frame] = Math.max(relative[frame], error);
            }
        }
        return relative;
    }

    /** The errors with each frame's times a factor. */
    Errors scaled(IntToDoubleFunction factor) {
        UnaryOperator<double[]> scale = frames -> IntStream.range(0, count())
                .mapToDouble(k -> factor.applyAsDouble(k) * frames[k])
                .toArray();
        return new Errors(
                scale.apply(relative), Arrays.stream(largest).map(scale).toArray(double[][]::new), roughness);
    }

    /** The sum, over the frames that both have. */
    Errors plus(Errors other) {
        int count = Math.min(count(), other.count());
        BinaryOperator<double[]> sum = (a, b) -> Vectors.plus(Arrays.copyOf(a, count), 1, b);
        double[][] byField = new double[largest.length][];
        Arrays.setAll(byField, field -> sum.apply(largest[field], other.largest[field]));
        return new Errors(sum.apply(relative, other.relative), byField, Math.max(roughness, other.roughness));
    }

    public int count() {
        return relative.length;
    }

    /** The relative L2 error in a frame; in a system, that of the worst field. */
    public double at(int frame) {
        return relative[frame];
    }

    public double last() {
        return relative[count() - 1];
    }

    /** The largest relative error up to and including a frame. */
    public double worstUpTo(int frame) {
        return Arrays.stream(relative, 0, Math.min(frame + 1, count())).reduce(0, Math::max);
    }

    /** The largest difference at any point, in the last frame. */
    public double lastPointwise() {
        return Arrays.stream(largest).mapToDouble(field -> field[count() - 1]).reduce(0, Math::max);
    }

    /** The largest difference of one field at any point of a frame. */
    public double pointwise(int field, int frame) {
        return largest[field][frame];
    }

    /** The last frame before the error first passes {@link #LOST}; the last of all if it never does. */
    public int lastTracked() {
        return IntStream.range(1, count())
                        .filter(frame -> relative[frame] > LOST)
                        .findFirst()
                        .orElse(count())
                - 1;
    }

    /** The frame from which the error stays within {@link #LOST} to the end, if it has passed that before. */
    public OptionalInt regained() {
        int frame = count();
        while (frame > 1 && relative[frame - 1] <= LOST) {
            frame--;
        }
        return losesTrack() && frame < count() ? OptionalInt.of(frame) : OptionalInt.empty();
    }

    /** Whether much of the last frame's error alternates from one element to the next. */
    public boolean endsInZigzag() {
        return roughness > 0.3;
    }

    /** Whether the error ever passes {@link #LOST}. */
    public boolean losesTrack() {
        return lastTracked() < count() - 1;
    }
}
