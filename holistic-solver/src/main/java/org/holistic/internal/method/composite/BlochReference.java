package org.holistic.internal.method.composite;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.linear.Lines;
import org.holistic.internal.medium.cell.BandTable;
import org.holistic.internal.medium.cell.BlochBand;
import org.holistic.internal.medium.cell.EffectiveMedium;
import org.holistic.internal.planar.PlaneProblem;
import org.holistic.internal.planar.PlaneReference;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.StepMonitor;

/**
 * The reference on a torus with no source. By Bloch's theorem each Fourier mode of the data sets off one wave in each
 * band, whose course in time is known. This sums the lowest band.
 *
 * <p>It is solved twice, and the difference is its error estimate. So the first solve errs on purpose wherever the second
 * may: it has coarser meshes, a tensor that is off by its own error estimate, and keeps what lies in the higher bands.
 */
record BlochReference(CompositeEquation composite, EffectiveMedium medium, PlaneProblem problem)
        implements PlaneReference {
    private static final int MOST_SAMPLES = 2048;

    /** Up to so many waves are found one by one, and more by interpolation. */
    private static final int FEW_WAVES = 300;

    /** Where an element cuts cells, its true average has a ripple from them, which this reference leaves out. */
    @Override
    public String name() {
        boolean whole = Arrays.stream(Axis.values()).allMatch(axis -> {
            Grid grid = problem.grid().along(axis);
            return composite.isWhole(grid.spacing(), axis) && composite.isWhole(grid.from(), axis);
        });
        return whole ? "Bloch waves" : "Bloch waves' cell means";
    }

    @Override
    public double errorShare() {
        return 1;
    }

    @Override
    public Optional<String> floor() {
        return Optional.of(
                "It leaves out the higher Bloch bands, and shares the cell problems' error. If the data have jumps,"
                        + " a larger reference.points helps; reference.method = \"splines\" resolves the cells of a small domain.");
    }

    /** The grids on which the data are sampled. */
    @Override
    public List<Domain> grids() {
        Domain own = problem.grid();
        OptionalInt given = problem.reference().points();
        ToIntFunction<Grid> samples = grid -> given.isPresent()
                ? Math.max(4, (int)
                        ((long) given.getAsInt() * grid.elements() / own.x().elements()))
                : Math.max(96, Math.min(Math.max(MOST_SAMPLES, grid.elements()), 3 * grid.elements()));
        int alongX = samples.applyAsInt(own.x());
        int alongY = samples.applyAsInt(own.y());
        return List.of(own.withElements(2 * alongX / 3, 2 * alongY / 3), own.withElements(alongX, alongY));
    }

    @Override
    public Solve on(Domain fine, double tolerance) {
        boolean first = fine.elements() == grids().get(0).elements();
        return new Solve() {
            @Override
            public double work() {
                return fine.elements();
            }

            @Override
            public Integration run(Frames frames, Integration.Observer amplitudes, StepMonitor monitor) {
                long start = System.nanoTime();
                DataModes data = new DataModes(problem, fine, medium.cell());
                BlochBand band = new BlochBand(medium, first ? 60 : 120);
                List<BlochBand.Wave> waves = waves(data.modes, band, first);
                double[] shift = data.remainder(0, waves);
                double[] drift = composite.isWave() ? data.remainder(1, waves) : new double[shift.length];
                // No higher band lies below the lowest one's values at the edges of its zone.
                double edge = Math.min(
                        band.at(Math.PI / medium.cell().width(), 0).eigenvalue(),
                        band.at(0, Math.PI / medium.cell().height()).eigenvalue());
                for (int frame = 0; frame < frames.count(); frame++) {
                    double time = frames.time(frame);
                    double[] values = data.averages(k -> course(data.modes.get(k), waves.get(k), time));
                    if (first || time == 0) {
                        Lines.add(
                                values,
                                composite.isWave() ? Math.sqrt(time == 0 ? 1 : 0.5) : Math.exp(-edge * time),
                                shift,
                                0,
                                values.length);
                        Lines.add(values, Math.min(time, 1 / Math.sqrt(2 * edge)), drift, 0, values.length);
                    }
                    amplitudes.frame(frame, values);
                    monitor.report((frame + 1.0) / frames.count());
                }
                return new Integration(
                        "exact", 0, 0, (System.nanoTime() - start) / 1e9, frames.count(), false, Optional.empty());
            }
        };
    }

    private List<BlochBand.Wave> waves(List<DataModes.Mode> modes, BlochBand band, boolean first) {
        BiFunction<Double, Double, BlochBand.Wave> lookUp = modes.size() <= FEW_WAVES
                ? band::at
                : new BandTable(
                        band,
                        modes.stream()
                                .mapToDouble(mode -> Math.abs(mode.p()))
                                .max()
                                .orElseThrow(),
                        modes.stream()
                                .mapToDouble(mode -> Math.abs(mode.q()))
                                .max()
                                .orElseThrow(),
                        first ? 8 : 12)::at;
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
