package org.holistic.internal.run.refine;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.linear.Vectors;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * The difference between a scheme and a reference, frame by frame, relative to the reference's variation about its
 * mean. So a temperature has the same errors in Kelvin as in Celsius.
 */
public final class Errors {
    /** A scheme tracks the reference until its error first passes this. */
    public static final double LOST = 0.1;

    /** An error above this calls for care. */
    public static final double ACCEPTABLE = 0.01;

    /** A field that has nearly levelled out is judged against this share of the furthest that it has been from its first mean. */
    private static final double FLOOR = 1e-3;

    /** One that starts level is judged against this share of its median distance from there, until it has reached that. */
    private static final double RISING = 0.1;

    /** A variation below this share of a field's size is round-off. */
    private static final double ROUND_OFF = 1e-11;

    private final double[] relative;
    private final double[] ofSize;

    /** The largest difference at any point, by field and frame. */
    private final double[][] largest;

    private final double roughness;

    /**
     * Mean squares of one field in one frame.
     *
     * @param variation that of the reference about its mean; of a complex field, which has no offset, about zero
     * @param mean the reference's, or zero for a complex field
     */
    private record Squares(double difference, double norm, double variation, double mean, double largest) {

        static Squares of(double[] values, double[] truth, int start, int end, double[] shares) {
            double mean = 0;
            for (int point = 0; point < shares.length && end - start == shares.length; point++) {
                mean += shares[point] * truth[start + point];
            }
            double difference = 0;
            double norm = 0;
            double variation = 0;
            double largest = 0;
            for (int point = 0; point < shares.length; point++) {
                double squared = 0;
                for (int k = start + point; k < end; k += shares.length) {
                    squared += (values[k] - truth[k]) * (values[k] - truth[k]);
                    norm += truth[k] * truth[k] * shares[point];
                    variation += (truth[k] - mean) * (truth[k] - mean) * shares[point];
                }
                difference += squared * shares[point];
                largest = Math.max(largest, squared);
            }
            return new Squares(difference, norm, variation, mean, largest);
        }

        /** The same, with the field measured from zero. */
        Squares aboutZero() {
            return new Squares(difference, norm, norm, 0, largest);
        }

        /** The mean square about the mean of the first frame. */
        double reach(Squares first) {
            return variation + (mean - first.mean) * (mean - first.mean);
        }
    }

    private Errors(double[] relative, double[] ofSize, double[][] largest, double roughness) {
        this.roughness = roughness;
        this.relative = relative;
        this.ofSize = ofSize;
        this.largest = largest;
    }

    /** Compares the frames that both have. Each element counts by its share of the domain. */
    public static Errors between(
            List<double[]> scheme, List<double[]> reference, List<Symbol.Field> fields, Domain domain) {
        double[] shares =
                IntStream.range(0, domain.elements()).mapToDouble(domain::share).toArray();
        int count = Math.min(scheme.size(), reference.size());
        Squares[][] squares = new Squares[fields.size()][count];
        Squares[][] aboutZero = new Squares[fields.size()][count];
        double[][] largest = new double[fields.size()][count];
        StateLayout layout = new StateLayout(fields, shares.length);
        for (int frame = 0; frame < count; frame++) {
            double[] values = scheme.get(frame);
            double[] truth = reference.get(frame);
            for (int f = 0; f < fields.size(); f++) {
                squares[f][frame] =
                        Squares.of(values, truth, layout.start(fields.get(f)), layout.end(fields.get(f)), shares);
                aboutZero[f][frame] = squares[f][frame].aboutZero();
                largest[f][frame] = Math.sqrt(squares[f][frame].largest);
            }
        }
        double[] last = Vectors.plus(scheme.get(count - 1), -1, reference.get(count - 1));
        return new Errors(relative(squares), relative(aboutZero), largest, roughness(last, domain.shape()));
    }

    /** The same errors relative to the reference's size, as tables and files give them. An offset makes these small. */
    public Errors ofSize() {
        return new Errors(ofSize, ofSize, largest, roughness);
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

    /** The worst field's relative error in each frame. */
    private static double[] relative(Squares[][] squares) {
        double overall = Arrays.stream(squares)
                .flatMap(Arrays::stream)
                .mapToDouble(Squares::norm)
                .reduce(0, Math::max);
        // A field that is constant but for round-off is judged against the largest field, or if all are zero against 1.
        double fallback = overall > 0 ? overall : 1;
        double[] relative = new double[squares[0].length];
        for (Squares[] field : squares) {
            ToDoubleFunction<Squares> roundOff =
                    own -> ROUND_OFF * ROUND_OFF * Math.max(own.norm, 0.01 * Math.min(1, overall));
            double[] reaches =
                    Arrays.stream(field).mapToDouble(own -> own.reach(field[0])).toArray();
            boolean startsLevel = !(field[0].variation > ROUND_OFF * ROUND_OFF * field[0].norm);
            double risen = startsLevel
                    ? RISING * RISING * Arrays.stream(reaches).sorted().toArray()[field.length / 2]
                    : 0;
            // Only the peak so far counts, so that a late blow-up does not hide early errors.
            double peak = 0;
            for (int frame = 0; frame < field.length; frame++) {
                peak = Math.max(peak, reaches[frame]);
                double size = peak < risen ? risen : Math.max(field[frame].variation, FLOOR * FLOOR * peak);
                double scale = size > roundOff.applyAsDouble(field[frame]) ? size : fallback;
                relative[frame] = Math.max(relative[frame], Math.sqrt(field[frame].difference / scale));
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
                scale.apply(relative),
                scale.apply(ofSize),
                Arrays.stream(largest).map(scale).toArray(double[][]::new),
                roughness);
    }

    /** The sum, over the frames that both have. */
    Errors plus(Errors other) {
        int count = Math.min(count(), other.count());
        BinaryOperator<double[]> sum = (a, b) -> Vectors.plus(Arrays.copyOf(a, count), 1, b);
        double[][] byField = new double[largest.length][];
        Arrays.setAll(byField, field -> sum.apply(largest[field], other.largest[field]));
        return new Errors(
                sum.apply(relative, other.relative),
                sum.apply(ofSize, other.ofSize),
                byField,
                Math.max(roughness, other.roughness));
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
