package org.holistic.internal.analysis.stability;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Start;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Vectors;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.symbolic.pde.Pde;

/** The longest step at which classical Runge-Kutta is stable on a scheme, about some initial data. */
public final class StepLimit {
    private StepLimit() {}

    /** Passes of the power method; after these its estimate of a continuous spectrum's edge is within about 1%. */
    private static final int PASSES = 30;

    /** For any system, about a state. */
    public static double of(OdeSystem system, double[] state) {
        return fastestRate(system, state, PASSES)
                .map(fastest -> Modes.stableStep(Stream.of(fastest)))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * The largest eigenvalue of the Jacobian, unless that is zero or not finite. The power method on its square also finds
     * the pair of a wave's fastest modes.
     */
    public static Optional<Complex> fastestRate(OdeSystem system, double[] state, int passes) {
        double[] mode = new Random(1).doubles(state.length, -1, 1).toArray();
        double[] rates = new double[state.length];
        system.rates(0, state, rates);
        double square = 0;
        double cosine = 0;
        for (int pass = 0; pass < passes; pass++) {
            double[] image = slope(system, state, rates, slope(system, state, rates, mode));
            square = Math.sqrt(Vectors.dot(image, image) / Vectors.dot(mode, mode));
            if (!(square > 0 && Double.isFinite(square))) {
                return Optional.empty();
            }
            cosine = Math.max(-1, Math.min(1, Vectors.dot(mode, image) / Vectors.dot(mode, mode) / square));
            for (int k = 0; k < mode.length; k++) {
                mode[k] = image[k] / square;
            }
        }
        return Optional.of(new Complex(-Math.sqrt((1 + cosine) / 2), Math.sqrt((1 - cosine) / 2))
                .multiply(1.01 * Math.sqrt(square)));
    }

    /** The Jacobian times a direction. */
    private static double[] slope(OdeSystem system, double[] state, double[] rates, double[] direction) {
        double size = Math.sqrt(Vectors.dot(state, state));
        double step = 1e-5 * (size > 0 ? size : 1) / Math.sqrt(Vectors.dot(direction, direction));
        double[] moved = new double[state.length];
        double[] result = new double[state.length];
        Arrays.setAll(moved, k -> state[k] + step * direction[k]);
        system.rates(0, moved, result);
        Arrays.setAll(result, k -> (result[k] - rates[k]) / step);
        return result;
    }

    /** For a stencil on a line, from its Fourier modes and those at its ends. Its H is that of the narrowest element. */
    public static double of(Stencil stencil, Pde pde, Start start) {
        Grid grid = start.grid();
        double limit = start.typicalStates(pde).stream()
                .map(Linearisation.of(stencil))
                .filter(Linearisation::isFinite)
                .mapToDouble(new Modes(grid.elements(), stencil.constants().spacing())::stableStep)
                .reduce(Double.POSITIVE_INFINITY, Math::min);
        return grid.periodic() && !grid.unequal()
                ? limit
                : Math.min(limit, Modes.stableStep(EndModes.of(stencil, pde, start).rates().stream()));
    }
}
