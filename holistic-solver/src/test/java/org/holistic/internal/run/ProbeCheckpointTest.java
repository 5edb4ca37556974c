package org.holistic.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Probes;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.refine.ProbeRecorder;
import org.holistic.internal.run.views.Sampling;
import org.holistic.internal.time.Frames;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.Journal;
import org.holistic.internal.time.StepMonitor;
import org.holistic.internal.time.Stepping;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Probes' samples survive an interruption at any checkpoint, within a frame or at one. */
class ProbeCheckpointTest {
    /** Keeps its entries in memory, pauses whenever it may, and interrupts the run after so many writes. */
    private static final class InterruptingJournal implements Journal {
        private final Map<List<Object>, Entry> entries = new HashMap<>();
        private final Map<List<Object>, double[]> states = new HashMap<>();
        private int writesLeft = Integer.MAX_VALUE;

        @Override
        public Optional<Entry> read(int frame, boolean paused, double time, double[] state) {
            List<Object> key = List.of(frame, paused, time);
            Optional.ofNullable(states.get(key)).ifPresent(found -> System.arraycopy(found, 0, state, 0, state.length));
            return Optional.ofNullable(entries.get(key));
        }

        @Override
        public void write(int frame, boolean paused, double time, Entry entry, double[] state) {
            entries.put(List.of(frame, paused, time), entry);
            states.put(List.of(frame, paused, time), state.clone());
            if (--writesLeft == 0) {
                throw new CancellationException();
            }
        }

        @Override
        public boolean wantsPause() {
            return true;
        }
    }

    /** The samples, and then the frames' states. */
    private static double[][] run(Simulation closure, Journal journal) {
        Frames frames = closure.problem().frames();
        List<double[]> samples = new ArrayList<>();
        List<double[]> states = new ArrayList<>();
        ProbeRecorder recorder = new ProbeRecorder(closure.problem(), frames, journal, samples);
        Integration done = recorder.run(
                closure,
                closure.problem().stepping(),
                (frame, state) -> states.add(state.clone()),
                new StepMonitor("", frames.endTime(), Progress.NONE, recorder, Double.POSITIVE_INFINITY));
        assertThat(List.of(samples.size(), states.size(), done.frames())).containsExactly(19, 4, 4);
        return Stream.concat(samples.stream(), states.stream()).toArray(double[][]::new);
    }

    @ParameterizedTest
    @EnumSource(Stepping.Integrator.class)
    void everyIntegratorResumesToTheSameSamples(Stepping.Integrator method) {
        ProblemDraft draft = new ProblemDraft();
        draft.equations = "u_t = u_xx - u*u_x + sin(x)*(t > 0.3)";
        draft.coupling = "smooth";
        draft.order = 2;
        draft.elements = 8;
        draft.integrator = method;
        draft.frames = end -> Frames.every(0.4, end);
        draft.probes = Optional.of(new Probes(List.of(List.of(1.0), List.of(4.0)), 7));
        Problem problem = draft.problem();
        Simulation closure = Case.closureOf(problem);
        InterruptingJournal whole = new InterruptingJournal();
        double[][] unbroken = run(closure, whole);
        assertThat(whole.states.keySet().stream().filter(key -> key.contains(false)))
                .hasSize(3);

        int writes = Integer.MAX_VALUE - whole.writesLeft;
        for (int stop : Sampling.spread(writes, 12)) {
            InterruptingJournal journal = new InterruptingJournal();
            journal.writesLeft = stop + 1;
            assertThatThrownBy(() -> run(closure, journal)).isInstanceOf(CancellationException.class);
            assertThat(run(closure, journal)).as("after write %d", stop + 1).isDeepEqualTo(unbroken);
        }
    }
}
