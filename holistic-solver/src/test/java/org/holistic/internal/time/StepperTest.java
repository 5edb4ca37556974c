package org.holistic.internal.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.holistic.internal.closure.coupling.CouplingKeys;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.closure.coupling.SelfAdjointCoupling;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.kernel.line.CompiledStencil;
import org.holistic.internal.kernel.line.StencilSystem;
import org.holistic.internal.run.views.Sampling;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The contract of every integrator, on waves that a forcing drives at a known rate. */
class StepperTest {
    private static final int POINTS = 40;
    private static final Frames FRAMES = Frames.every(0.3, 2);

    /** u' = -u^2 + cos t + (2 + sin t)^2 has the solution 2 + sin t. */
    private static OdeSystem system() {
        SeriesClosure closure = secondOrder(Pde.parse("u_t = u_xx - u^2 + cos(t) + (2 + sin(t))^2"));
        return new StencilSystem(new CompiledStencil(closure.stencil(new Constants(Map.of(), 1)), KernelChoice.TABLE)
                .on(new Grid(0, POINTS, POINTS)));
    }

    private static double[] start() {
        return DoubleStream.generate(() -> 2).limit(POINTS).toArray();
    }

    private static Stepper stepper(Stepping.Integrator method, OptionalDouble step, double tolerance) {
        return Steppers.of(system(), new Stepping(method, step, tolerance, 1), start(), 0.3, 0.5);
    }

    private static double error(Stepper stepper) {
        List<Double> errors = new ArrayList<>();
        Integration.run(
                stepper,
                start(),
                FRAMES,
                (frame, state) -> errors.add(Math.abs(state[7] - 2 - Math.sin(FRAMES.time(frame)))),
                new StepMonitor("", 2, Progress.NONE));
        assertThat(errors).hasSize(8);
        return Collections.max(errors);
    }

    @ParameterizedTest
    @EnumSource(value = Stepping.Integrator.class, names = "RK4", mode = EnumSource.Mode.EXCLUDE)
    void meetsItsToleranceAtEveryFrame(Stepping.Integrator method) {
        assertThat(error(stepper(method, OptionalDouble.empty(), 1e-5))).isLessThan(2e-4);
        assertThat(error(stepper(method, OptionalDouble.empty(), 1e-10))).isLessThan(1e-8);
    }

    @ParameterizedTest
    @EnumSource(
            value = Stepping.Integrator.class,
            names = {"RK4", "ETDRK4"})
    void fixedStepsAreOfFourthOrder(Stepping.Integrator method) {
        double coarse = error(stepper(method, OptionalDouble.of(0.02), 1));
        assertThat(coarse / error(stepper(method, OptionalDouble.of(0.01), 1))).isBetween(15.0, 18.0);
    }

    @ParameterizedTest
    @EnumSource
    void goesOnFromAnyEntryOfItsJournalWithTheSameBits(Stepping.Integrator method) {
        Function<PausingJournal, List<Double>> run = journal -> {
            double[] state = start();
            OptionalDouble step = method == Stepping.Integrator.RK4 ? OptionalDouble.of(0.002) : OptionalDouble.empty();
            Integration integration = Integration.run(
                    stepper(method, step, 1e-12),
                    state,
                    FRAMES,
                    (frame, values) -> {},
                    new StepMonitor("", 2, Progress.NONE, journal, Double.POSITIVE_INFINITY));
            return List.of(state[0], (double) integration.steps(), integration.evaluations());
        };
        PausingJournal whole = new PausingJournal();
        List<Double> unbroken = run.apply(whole);
        for (int kept : Sampling.spread(whole.size(), 6)) {
            assertThat(run.apply(whole.cutAfter(kept))).isEqualTo(unbroken);
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = Stepping.Integrator.class,
            names = {"RK4", "RK45"})
    void allocatesNothingPerStep(Stepping.Integrator method) {
        SeriesClosure closure = secondOrder(Pde.parse("u_t = u_xx - u*u_x"));
        OdeSystem system = new StencilSystem(
                new CompiledStencil(closure.stencil(new Constants(Map.of(), 0.01)), KernelChoice.TABLE)
                        .on(new Grid(0, 1, POINTS)));
        double[] state = new Random(1).doubles(POINTS).toArray();
        Stepper stepper = Steppers.of(system, new Stepping(method, OptionalDouble.of(1e-4), 1e-9, 1), state, 1, 1);
        StepMonitor monitor = new StepMonitor("", 10, Progress.NONE);
        stepper.advance(state, 0, 1, monitor);
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long steps = monitor.steps();
        long bytes = threads.getCurrentThreadAllocatedBytes();
        stepper.advance(state, 1, 4, monitor);
        assertThat(threads.getCurrentThreadAllocatedBytes() - bytes).isLessThan(monitor.steps() - steps);
    }

    private static SeriesClosure secondOrder(Pde pde) {
        return new SelfAdjointCoupling(CouplingKeys.DEFAULT).withOrder(2).derive(pde, Geometry.PLAIN, Progress.NONE);
    }
}
