package org.holistic.internal.method.composite;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.medium.cell.BlochBand;
import org.holistic.internal.medium.cell.DispersiveClosure;
import org.holistic.internal.medium.cell.EffectiveMedium;
import org.holistic.internal.medium.cell.EffectiveTensor;
import org.holistic.internal.symbolic.syntax.Numbers;

/** What the cell problems say of a composite, and how well its closure follows the lowest Bloch band. */
public final class CompositeAnalysis {
    /** The number of wavenumbers on a curve. */
    static final int STEPS = 32;

    private static final int ALIASES = 400;
    private static final double WIDEST_GAP = 0.02;

    /**
     * The eigenvalues of waves in one direction, up to the shortest that both the cells and the elements hold. That of a
     * wave is the square of its frequency, or its rate of decay.
     */
    public record Curves(
            String direction,
            List<Double> wavenumbers,
            List<Double> bloch,
            List<Double> closure,
            List<Double> tensorAlone) {}

    private final EffectiveMedium medium;
    private final DispersiveClosure closure;
    private final int degree;
    private final double width;
    private final double height;
    private final List<Curves> curves;

    /** With no grid, each element is one cell. */
    public CompositeAnalysis(CompositeClosure model, Optional<Domain> grid) {
        medium = model.composite().effective();
        closure = DispersiveClosure.of(medium);
        degree = model.coupling().order();
        width = grid.map(own -> own.x().spacing()).orElse(medium.cell().width());
        height = grid.map(own -> own.y().spacing()).orElse(medium.cell().height());
        BlochBand band = new BlochBand(medium);
        double mostP = Math.PI / Math.max(width, medium.cell().width());
        double mostQ = Math.PI / Math.max(height, medium.cell().height());
        curves = List.of(
                curves("x", band, mostP, 0), curves("y", band, 0, mostQ), curves("diagonal", band, mostP, mostQ));
    }

    private Curves curves(String direction, BlochBand band, double mostP, double mostQ) {
        Function<DoubleBinaryOperator, List<Double>> along = value -> IntStream.rangeClosed(1, STEPS)
                .mapToObj(step -> value.applyAsDouble(mostP * step / STEPS, mostQ * step / STEPS))
                .toList();
        Function<DispersiveClosure, List<Double>> onGrid = equation -> along.apply((p, q) -> {
            double[] inX = moments(p, width);
            double[] inY = moments(q, height);
            return equation.eigenvalue(power -> inX[power], power -> inY[power]);
        });
        return new Curves(
                direction,
                along.apply(Math::hypot),
                along.apply((p, q) -> band.at(p, q).eigenvalue()),
                onGrid.apply(closure),
                onGrid.apply(DispersiveClosure.leading(medium)));
    }

    /** The symbols of the splines' integrals with 0 to 4 derivatives: sums over the aliases of a wavenumber. */
    private double[] moments(double wavenumber, double spacing) {
        double[] moments = new double[5];
        for (int alias = -ALIASES; alias <= ALIASES; alias++) {
            double k = wavenumber + 2 * Math.PI * alias / spacing;
            double term = Math.pow(DataModes.sinc(k * spacing / 2), 2 * degree + 2);
            for (int power = 0; power < moments.length; power++, term *= k) {
                moments[power] += term;
            }
        }
        return moments;
    }

    public EffectiveMedium medium() {
        return medium;
    }

    /** A warning if the mesh is far from resolving the cell, as at corners where two good conductors touch. */
    public Optional<String> warning() {
        EffectiveTensor tensor = medium.tensor();
        double gap = Math.max(
                        tensor.upper().xx() / tensor.lower().xx(),
                        tensor.upper().yy() / tensor.lower().yy())
                - 1;
        return Optional.of("the bounds on the effective tensor are " + Numbers.rounded(100 * gap, 2)
                        + "% apart, so the mesh does not"
                        + " resolve this cell. The dispersive tensor, the correctors and the Bloch band are rough.")
                .filter(warning -> gap > WIDEST_GAP);
    }

    public List<Curves> curves() {
        return curves;
    }

    public Map<String, Object> json() {
        return report().json();
    }

    public String text() {
        return report().text();
    }

    private CompositeReport report() {
        return new CompositeReport(medium, closure, degree, width, height, curves);
    }
}
