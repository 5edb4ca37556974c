package org.holistic.internal.method.composite;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.hipparchus.complex.Complex;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Points;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.kernel.Readout;
import org.holistic.internal.linear.Vectors;
import org.holistic.internal.medium.cell.BandTable;
import org.holistic.internal.medium.cell.BlochBand;
import org.holistic.internal.medium.cell.CompositeEquation;
import org.holistic.internal.medium.cell.EffectiveMedium;
import org.holistic.internal.method.ClosedForm;
import org.holistic.internal.method.Description;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Problem;

/**
 * A composite's reference on a torus with no source. By Bloch's theorem each Fourier mode of the data sets off one wave in each
 * band, whose course in time is known. This sums the lowest band. A grid is that on which the data are sampled.
 *
 * <p>It is solved twice, and the difference is its error estimate. So the first solve errs on purpose wherever the second may: it
 * has coarser meshes, a tensor that is off by its own error estimate, and keeps what lies in the higher bands.
 */
public record BlochReference(CompositeEquation composite) implements Method {
    private static final int MOST_SAMPLES = 2048;

    /** Up to so many waves are found one by one, and more by interpolation. */
    private static final int FEW_WAVES = 300;

    public static boolean suits(CompositeEquation composite) {
        return composite.equations().walls().isEmpty() && composite.source().isZero();
    }

    @Override
    public Simulation discretise(Problem problem, Shape grid, Listener listener) {
        // Where an element cuts cells, its true average has a ripple from them, which this reference leaves out.
        boolean whole = Arrays.stream(Axis.values()).allMatch(axis -> {
            Grid own = problem.domain().along(axis);
            return composite.isWhole(own.spacing(), axis) && composite.isWhole(own.from(), axis);
        });
        return new Waves(problem, grid)
                .simulation(
                        problem, Description.ofSize(whole ? "Bloch waves" : "Bloch waves' cell means", problem, grid));
    }

    /** With half the samples in the first solve, this makes the whole difference the estimate. */
    @Override
    public int order() {
        return 1;
    }

    @Override
    public List<Shape> referenceGrids(Problem problem) {
        Shape own = problem.domain().shape();
        OptionalInt given = problem.reference().points();
        Shape samples = new Shape(own.counts().stream()
                .map(count -> given.isPresent()
                        ? Math.max(4, (int) ((long) given.getAsInt() * count / own.count(0)))
                        : Math.max(96, Math.min(Math.max(MOST_SAMPLES, count), 3 * count)))
                .toList());
        return List.of(samples.scaled(0.5), samples);
    }

    private final class Waves extends ClosedForm {
        private final boolean first;
        private final EffectiveMedium medium = composite.effective();
        private final Readout readout;
        private final DataModes data;
        private final List<BlochBand.Wave> waves;

        /** The averages of what the waves leave out of the data, and of a wave's velocity. */
        private final double[] shift;

        private final double[] drift;

        /** No higher band lies below the lowest one's values at the edges of its zone. */
        private final double edge;

        Waves(Problem problem, Shape samples) {
            super(problem.domain());
            first = samples.equals(referenceGrids(problem).get(0));
            readout = Readout.ofAmplitudes(problem.domain(), Amplitude.AVERAGE);
            data = new DataModes(problem, problem.domain().with(samples), medium.cell());
            BlochBand band = new BlochBand(medium, first ? 60 : 120);
            waves = waves(data.modes, band);
            shift = data.remainder(0, waves);
            drift = composite.isWave() ? data.remainder(1, waves) : new double[shift.length];
            edge = Math.min(
                    band.at(Math.PI / medium.cell().width(), 0).eigenvalue(),
                    band.at(0, Math.PI / medium.cell().height()).eigenvalue());
        }

        @Override
        public double[] amplitudes(Domain on, Amplitude amplitude, double time, double[] state) {
            return readout.amplitudes(on, amplitude, averages(time, state));
        }

        @Override
        public double[] values(Points points, double time, double[] state) {
            return readout.values(points, 0, averages(time, state));
        }

        @Override
        public double[] averages(double time, double[] state) {
            double[] values = data.averages(k -> course(data.modes.get(k), waves.get(k), time));
            if (first || time == 0) {
                Vectors.addTo(
                        values, composite.isWave() ? Math.sqrt(time == 0 ? 1 : 0.5) : Math.exp(-edge * time), shift);
                Vectors.addTo(values, Math.min(time, 1 / Math.sqrt(2 * edge)), drift);
            }
            return values;
        }

        @Override
        public String name() {
            return "exact";
        }

        private List<BlochBand.Wave> waves(List<DataModes.Mode> modes, BlochBand band) {
            double mostP =
                    modes.stream().mapToDouble(mode -> Math.abs(mode.p())).reduce(0, Math::max);
            double mostQ =
                    modes.stream().mapToDouble(mode -> Math.abs(mode.q())).reduce(0, Math::max);
            BiFunction<Double, Double, BlochBand.Wave> lookUp =
                    modes.size() <= FEW_WAVES ? band::at : new BandTable(band, mostP, mostQ, first ? 8 : 12)::at;
            double error = first ? medium.tensor().error() / medium.capacity() : 0;
            return modes.stream()
                    .map(mode -> {
                        BlochBand.Wave wave = lookUp.apply(mode.p(), mode.q());
                        return new BlochBand.Wave(
                                wave.eigenvalue() + error * (mode.p() * mode.p() + mode.q() * mode.q()), wave.share());
                    })
                    .toList();
        }

        private Complex course(DataModes.Mode mode, BlochBand.Wave wave, double time) {
            if (!composite.isWave()) {
                return wave.share().multiply(mode.data().get(0)).multiply(Math.exp(-wave.eigenvalue() * time));
            }
            double phase = Math.sqrt(wave.eigenvalue()) * time;
            return wave.share()
                    .multiply(mode.data()
                            .get(0)
                            .multiply(Math.cos(phase))
                            .add(mode.data().get(1).multiply(time * DataModes.sinc(phase))));
        }
    }
}
