package org.holistic.internal.time;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.holistic.internal.symbolic.features.Features;

/**
 * Keeps any stepper from passing over a short event. It asks the stepper for one piece of time after another, across each
 * of which every formula in t changes gently.
 */
public final class PiecewiseStepper implements Stepper {
    private final Stepper inner;
    private final Features features;

    /** The pieces of the present call that are done. */
    private long done;

    private long visited;

    private PiecewiseStepper(Stepper inner, Features features) {
        this.inner = inner;
        this.features = features;
    }

    public static Stepper of(Stepper inner, Features features) {
        return features.isEmpty() ? inner : new PiecewiseStepper(inner, features);
    }

    @Override
    public void advance(double[] state, double from, double to, StepMonitor monitor) {
        visited = 0;
        features.forEachPiece(from, to, (start, end) -> {
            if (visited++ == done) {
                inner.advance(state, start, end, monitor);
                done++;
            }
            return true;
        });
        done = 0;
    }

    @Override
    public String name() {
        return inner.name();
    }

    @Override
    public double[] memory() {
        return DoubleStream.concat(Arrays.stream(inner.memory()), DoubleStream.of((double) done))
                .toArray();
    }

    @Override
    public void recall(double[] memory) {
        inner.recall(Arrays.copyOf(memory, memory.length - 1));
        done = (long) memory[memory.length - 1];
    }
}
