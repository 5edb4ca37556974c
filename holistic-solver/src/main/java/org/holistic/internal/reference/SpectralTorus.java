package org.holistic.internal.reference;

import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.kernel.tensor.CompiledPlane;
import org.holistic.internal.scheme.rectangle.PlaneValues;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** The Fourier pseudo-spectral method on a torus. */
public final class SpectralTorus implements CompiledPlane {
    private final Pde pde;
    private final Domain grid;
    private final TorusSystem system;

    public SpectralTorus(Pde pde, Domain grid, Constants constants, int threads) {
        this.pde = pde;
        this.grid = grid;
        system = new TorusSystem(pde, grid, constants, threads);
    }

    /** Whether the coefficients are smooth, and those of the second and higher derivatives are free of the fields. */
    public static boolean suits(Pde pde) {
        return !pde.mentions(symbol -> Smooth.isRough(symbol) || symbol instanceof Symbol.Material)
                && pde.equations().stream()
                        .allMatch(equation -> Jets.in(equation.rate()).stream()
                                .noneMatch(jet -> jet.order() + jet.yOrder() >= 2
                                        && Calculus.derivative(equation.rate(), jet)
                                                .mentions(Jets::isJet)));
    }

    /** The least multiple of 4 with no prime factor above 5 that is at least a count. Such sizes transform quickly. */
    public static int quickSize(int count) {
        for (int size = (count + 3) / 4 * 4; ; size += 4) {
            int rest = size;
            for (int factor = 2; factor <= 5; factor++) {
                while (rest % factor == 0) {
                    rest /= factor;
                }
            }
            if (rest == 1) {
                return size;
            }
        }
    }

    @Override
    public OdeSystem system() {
        return system;
    }

    /** The series that has the data's averages, which depend less than samples do on where a jump falls. */
    @Override
    public double[] project(Start data) {
        double[] averages = data.on(grid).measure(pde.state(), Amplitude.AVERAGE);
        return resampled(averages, Amplitude.AVERAGE, grid, Amplitude.MIDPOINT);
    }

    @Override
    public double[] amplitudes(Domain on, Amplitude amplitude, double time, double[] state) {
        double[] fields = StateLayout.of(pde.state(), state).select(state, pde.fields());
        return resampled(fields, Amplitude.MIDPOINT, on, amplitude);
    }

    private double[] resampled(double[] values, Amplitude given, Domain on, Amplitude wanted) {
        return PlaneValues.mapped(values, grid, on, (lines, from, to) -> {
            Fourier fourier = new Fourier(from);
            return fourier.field(fourier.transform(lines, given)).on(to, wanted);
        });
    }
}
