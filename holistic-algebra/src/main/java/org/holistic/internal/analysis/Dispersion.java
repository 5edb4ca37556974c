package org.holistic.internal.analysis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hipparchus.complex.Complex;
import org.holistic.internal.analysis.stability.Linearisation;
import org.holistic.internal.analysis.stability.ModeRates;
import org.holistic.internal.analysis.stability.Modes;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.closure.homogenisation.Bloch;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.difference.CentredDifferences;
import org.holistic.internal.scheme.galerkin.ExactSplines;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.UniformState;

/**
 * What a closure does to each Fourier mode about a uniform state, beside what the PDE and finite differences do.
 *
 * @param curves for each of those, the fastest growth and the highest frequency at each wavenumber
 * @param growing the wavenumbers at which the closure grows a mode that the PDE does not
 * @param undamped those at which it leaves undamped a mode that the PDE damps
 * @param stableStep the stability limit of classical Runge-Kutta
 */
public record Dispersion(
        double spacing,
        List<Double> wavenumbers,
        Map<Dispersion.Curve, List<Complex>> curves,
        List<Double> growing,
        List<Double> undamped,
        double stableStep) {
    private static final int INTERVALS = 128;

    /** What a curve describes. */
    public enum Curve {
        /** The PDE; in a medium, its limit as the period vanishes. */
        PDE,
        /** The exact modes of a medium. */
        BLOCH,
        CLOSURE,
        FINITE_DIFFERENCES;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Nothing if the closure has no finite value at the state. */
    public static Optional<Dispersion> of(SeriesClosure closure, Constants constants, UniformState state) {
        Linearisation own =
                Linearisation.of(aboutOneCentre(closure.stencil(constants))).apply(state);
        return own.isFinite() ? compared(own, closure, constants, state) : Optional.empty();
    }

    /** Nothing if the closure has no finite value at the state, or its mass is singular there. */
    public static Optional<Dispersion> of(SmoothClosure closure, Constants constants, UniformState state) {
        SplineModes own = new SplineModes(closure, constants, state);
        return Arrays.stream(new Modes(2 * INTERVALS, constants.spacing()).wavenumbers())
                        .allMatch(own::isRegular)
                ? compared(own, closure, constants, state)
                : Optional.empty();
    }

    private static Optional<Dispersion> compared(
            ModeRates own, Closure closure, Constants constants, UniformState state) {
        Modes modes = new Modes(2 * INTERVALS, constants.spacing());
        Pde limit = closure.macroscale().limit();
        List<Double> wavenumbers = Arrays.stream(modes.wavenumbers()).boxed().toList();
        Optional<ModeRates> exact = ImplicitModes.of(
                        limit, pde -> Linearisation.of(pde, constants).apply(state))
                .filter(rates -> wavenumbers.stream().allMatch(k -> Double.isFinite(rates.speed(k))));
        if (exact.isEmpty()) {
            return Optional.empty();
        }
        ModeRates truth = exact.get();
        CentredDifferences centred = new CentredDifferences(closure.coupling().order(), Spacing.EQUAL);
        Optional<ModeRates> differences = ImplicitModes.of(
                limit,
                pde -> Linearisation.of(
                                aboutOneCentre(centred.stencil(pde, CentredDifferences.Form.ADVECTIVE, constants)))
                        .apply(state));
        if (differences.isEmpty()) {
            return Optional.empty();
        }
        Map<Curve, List<Complex>> curves = new EnumMap<>(Curve.class);
        Map.of(Curve.PDE, truth, Curve.CLOSURE, own, Curve.FINITE_DIFFERENCES, differences.get())
                .forEach((curve, linear) -> curves.put(
                        curve,
                        wavenumbers.stream()
                                .map(k -> new Complex(linear.growth(k), linear.frequency(k)))
                                .toList()));
        boolean wave = closure.pde().equations().get(0).timeOrder() == 2;
        Optional<Bloch> band = closure.geometry()
                .periodicMedium()
                .flatMap(medium -> Bloch.of(closure.pde(), medium, constants.parameters()));
        DoubleFunction<Complex> rate = lambda -> wave ? new Complex(0, Math.sqrt(lambda)) : new Complex(-lambda);
        band.ifPresent(bloch -> curves.put(
                Curve.BLOCH,
                wavenumbers.stream().map(k -> rate.apply(bloch.eigenvalue(k))).toList()));
        double noise = modes.noise(own);
        Function<Predicate<Double>, List<Double>> where =
                test -> wavenumbers.stream().filter(test).toList();
        List<Double> growing = where.apply(k -> own.growth(k) > noise && truth.growth(k) <= noise);
        List<Double> undamped = where.apply(k -> Math.abs(own.growth(k)) <= noise && truth.growth(k) < -10 * noise);
        double step = modes.stableStep(own);
        return Optional.of(new Dispersion(constants.spacing(), wavenumbers, curves, growing, undamped, step));
    }

    /**
     * Writes each neighbour's x as an offset from one centre. A linearisation uses one x for all elements, and would
     * otherwise lose the slopes of the coefficients.
     */
    private static Stencil aboutOneCentre(Stencil stencil) {

        return stencil.withOutputs(stencil.outputs().stream()
                .map(output -> new Stencil.Output(ExactSplines.aboutOneCentre(output.value()), output.complex()))
                .toList());
    }
}
