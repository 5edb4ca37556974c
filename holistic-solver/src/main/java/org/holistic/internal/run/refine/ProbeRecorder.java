package org.holistic.internal.run.refine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.holistic.internal.grid.Points;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Probes;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.time.Frames;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.Journal;
import org.holistic.internal.time.StepMonitor;
import org.holistic.internal.time.Stepping;

/**
 * Records the probes of one integration, which takes each sample's time for a frame.
 *
 * <p>It serves as that integration's journal, and passes on only the true frames and the pauses. Each goes with the
 * samples since the frame before, so a resumed run has them all, and no state is stored between the frames.
 */
public final class ProbeRecorder implements Journal {
    private final Probes probes;
    private final Frames frames;
    private final Frames times;
    private final Journal journal;
    private final List<double[]> samples;
    /** The number of values in a sample. */
    private final int width;
    /** The samples since the last frame. */
    private final double[] recent;

    private Optional<Entry> recalled = Optional.empty();
    /** The sample that the recalled entry stands at, or had paused on the way to. */
    private int recalledSample;

    private boolean recalledPause;

    /** The samples are added to the list, each a row after a row. */
    public ProbeRecorder(Problem problem, Frames frames, Journal journal, List<double[]> samples) {
        this.probes = problem.probes().orElseThrow();
        this.frames = frames;
        this.journal = journal;
        this.samples = samples;
        times = probes.times(frames);
        width = StateLayout.rows(problem.pde().fields()) * probes.places().size();
        recent = new double[(probes.perFrame() - 1) * width];
    }

    /** Integrates a scheme under a monitor that has this journal. The observer sees the frames alone. */
    public Integration run(
            Simulation simulation, Stepping stepping, Integration.Observer observer, StepMonitor monitor) {
        Points points = probes.points();
        UnaryOperator<double[]> picker = probes.picker();
        Integration done = simulation.run(
                stepping,
                times,
                (sample, state) -> {
                    add(sample, () -> picker.apply(simulation.code().values(points, times.time(sample), state)));
                    if (isFrame(sample)) {
                        observer.frame(frameAtOrAfter(sample), state);
                    }
                },
                monitor);
        return done.withFrames(done.frames() == times.count() ? frames.count() : frameAtOrAfter(done.frames()));
    }

    private void add(int sample, Supplier<double[]> values) {
        if (isFrame(sample)) {
            samples.add(values.get());
            return;
        }
        int start = (sample % probes.perFrame() - 1) * width;
        if (sample >= recalledSample) {
            System.arraycopy(values.get(), 0, recent, start, width);
        }
        samples.add(Arrays.copyOfRange(recent, start, start + width));
    }

    private boolean isFrame(int sample) {
        return sample % probes.perFrame() == 0 || sample == times.count() - 1;
    }

    private int frameAtOrAfter(int sample) {
        return (sample + probes.perFrame() - 1) / probes.perFrame();
    }

    /** A sample before a checkpoint is found with that checkpoint's entry and state, which {@link #add} does not use. */
    @Override
    public Optional<Entry> read(int sample, boolean paused, double time, double[] state) {
        if (!paused && isFrame(sample - 1)) {
            recall(frameAtOrAfter(sample), state);
        }
        return recalled.filter(entry -> sample == recalledSample ? paused == recalledPause : sample < recalledSample);
    }

    /** A stored array is the state, then the recent samples, and last the number of the sample in hand. */
    private void recall(int frame, double[] state) {
        double[] stored = new double[state.length + recent.length + 1];
        recalled = journal.read(frame, false, frames.time(frame), stored);
        recalledPause = recalled.isEmpty();
        if (recalledPause) {
            recalled = journal.read(frame, true, frames.time(frame), stored);
        }
        if (recalled.isPresent()) {
            System.arraycopy(stored, 0, state, 0, state.length);
            System.arraycopy(stored, state.length, recent, 0, recent.length);
            recalledSample = (int) stored[stored.length - 1];
        }
    }

    @Override
    public void write(int sample, boolean paused, double time, Entry entry, double[] state) {
        if (paused || isFrame(sample)) {
            double[] stored = Arrays.copyOf(state, state.length + recent.length + 1);
            System.arraycopy(recent, 0, stored, state.length, recent.length);
            stored[stored.length - 1] = sample;
            int frame = frameAtOrAfter(sample);
            journal.write(frame, paused, frames.time(frame), entry, stored);
        }
    }

    @Override
    public boolean wantsPause() {
        return journal.wantsPause();
    }
}
