package org.holistic.internal.method.fourier;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.holistic.internal.closure.coupling.Lazy;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Points;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.time.ModeOperator;

/** Fourier collocation on a ring as code. Its state is each row's spectrum. */
final class SpectralRing implements CompiledScheme, OdeSystem {
    private final Pde pde;
    private final Domain domain;
    private final Fourier fourier;
    private final SpectralSystem modes;
    private final Supplier<ModeOperator> linear;

    SpectralRing(Problem problem, Domain domain) {
        pde = problem.pde();
        this.domain = domain;
        fourier = new Fourier(domain.x());
        SpectralSystem system = new SpectralSystem(problem, domain.x(), fourier);
        modes = system;
        linear = new Lazy<>(() -> ModeOperator.linearPart(system));
    }

    SpectralSystem modes() {
        return modes;
    }

    @Override
    public Domain domain() {
        return domain;
    }

    @Override
    public OdeSystem system() {
        return this;
    }

    /** Averages carry the right mass even across a jump, where samples do not. */
    @Override
    public double[] project(Start data) {
        return fourier.transform(data.on(domain).measure(pde.state(), Amplitude.AVERAGE), Amplitude.AVERAGE);
    }

    @Override
    public double[] amplitudes(Domain on, Amplitude amplitude, double time, double[] state) {
        return fourier.amplitudes(fields(state), on.x(), amplitude);
    }

    @Override
    public double[] values(Points points, double time, double[] state) {
        return fourier.values(fields(state), points.x());
    }

    @Override
    public double[] magnitudes(double time, double[] state) {
        return amplitudes(domain, Amplitude.MIDPOINT, time, state);
    }

    private double[] fields(double[] state) {
        return StateLayout.of(pde.state(), state).select(state, pde.fields());
    }

    @Override
    public List<Symbol.Field> quantities() {
        return pde.state();
    }

    @Override
    public Shape shape() {
        return Shape.line(fourier.length());
    }

    @Override
    public int radius() {
        return points() / 2;
    }

    /** The state is in Fourier modes already. */
    @Override
    public boolean wraps() {
        return false;
    }

    @Override
    public void rates(double time, double[] state, double[] rates) {
        Arrays.fill(rates, 0);
        modes.remainder(time, state, rates);
        linear.get().addTo(rates, state);
    }

    @Override
    public double operations() {
        return modes.operations();
    }
}
