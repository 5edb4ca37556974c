package org.holistic.internal.method.composite;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.kernel.tensor.CompiledTensorScheme;
import org.holistic.internal.linear.SplitByAxes;
import org.holistic.internal.medium.cell.CellPattern;
import org.holistic.internal.medium.cell.CellPixels;
import org.holistic.internal.medium.cell.CompositeEquation;
import org.holistic.internal.medium.cell.PlaneMedium;
import org.holistic.internal.medium.cell.QuadraticForm;
import org.holistic.internal.medium.cell.UnitCell;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.scheme.AxisSpace;
import org.holistic.internal.scheme.Basis;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Bilinear elements with a lumped mass on a grid that resolves the cells. A varying capacity is no product along the
 * axes, so the scheme is compiled without it, and each node's rate is divided by its own. Its coefficients vary, so even on a torus it does not ask for Fourier modes.
 */
final class ResolvedCells implements OdeSystem {

    private final OdeSystem system;
    private final double[] inverseCapacity;

    private ResolvedCells(OdeSystem system, double[] inverseCapacity) {
        this.system = system;
        this.inverseCapacity = inverseCapacity;
    }

    static CompiledScheme of(CompositeEquation composite, Problem problem) {
        Grid x = problem.domain().x();
        Grid y = problem.domain().y();
        CellPixels pixels = pixels(composite.cell(), x, y);
        Map<String, DoubleBinaryOperator> materials = new TreeMap<>();
        PlaneMedium medium = composite.medium();
        for (String name : medium.coefficients().keySet()) {
            materials.put(
                    name, (p, q) -> medium.at(name, CompositeClosure.inside(x, p), CompositeClosure.inside(y, q)));
        }
        // No typed name has a space.
        BiFunction<String, ToDoubleFunction<QuadraticForm>, Polynomial> entry = (name, part) -> {
            materials.put(name, (p, q) -> part.applyAsDouble(pixels.kappa(y.locate(q) * x.elements() + x.locate(p))));
            return Polynomial.of(new Symbol.Material(name, 0));
        };
        double fastest = IntStream.range(0, problem.domain().elements())
                .mapToDouble(k -> Math.max(pixels.kappa(k).xx(), pixels.kappa(k).yy()) / pixels.capacity(k))
                .max()
                .orElseThrow();
        CompositeSchemes schemes = new CompositeSchemes(composite, problem);
        PlaneScheme.Space hats = schemes.space(1);
        PlaneScheme scheme = schemes.scheme(
                hats.map(axis -> schemes.withOperators(
                        axis,
                        axis.rule().withRule(new double[] {0, 1}, new double[] {0.5, 0.5}),
                        axis.mass(),
                        List.of(new AxisSpace.Product(1, 1, fastest)))),
                hats.map(axis -> schemes.withOperators(axis, axis.rule().withPoints(2), axis.mass(), List.of())),
                schemes.terms(
                        entry.apply("kappa xx", QuadraticForm::xx),
                        entry.apply("kappa xy", QuadraticForm::xy),
                        entry.apply("kappa yy", QuadraticForm::yy),
                        composite.source()),
                face -> requireNonNull(composite.fluxes().get(face)),
                materials);
        double[] inverse = inverseCapacity(pixels, hats);
        return new CompiledTensorScheme(scheme, problem.stepping().threads(), own -> new ResolvedCells(own, inverse));
    }

    /** The whole rectangle as one cell. */
    private static CellPixels pixels(UnitCell cell, Grid x, Grid y) {
        UnaryOperator<CellPattern> tiled = pattern -> CellPattern.of((p, q) ->
                pattern.at((x.from() + p * x.length()) / cell.width(), (y.from() + q * y.length()) / cell.height()));
        return CellPixels.of(
                new UnitCell(x.length(), y.length(), tiled.apply(cell.kappa()), tiled.apply(cell.capacity())),
                x.elements(),
                y.elements());
    }

    /** One over the mean capacity of the pixels around each node. */
    private static double[] inverseCapacity(CellPixels pixels, PlaneScheme.Space hats) {
        Basis alongX = hats.x().trial();
        Basis alongY = hats.y().trial();
        double[] sums = new double[alongX.size() * alongY.size()];
        double[] counts = new double[sums.length];
        for (int pixel = 0; pixel < pixels.columns() * pixels.rows(); pixel++) {
            for (int corner = 0; corner < 4; corner++) {
                int node = Math.floorMod(alongY.first(pixel / pixels.columns()) + corner / 2, alongY.size())
                                * alongX.size()
                        + Math.floorMod(alongX.first(pixel % pixels.columns()) + corner % 2, alongX.size());
                sums[node] += pixels.capacity(pixel);
                counts[node]++;
            }
        }
        Arrays.setAll(sums, node -> counts[node] / sums[node]);
        return sums;
    }

    @Override
    public void rates(double time, double[] state, double[] rates) {
        system.rates(time, state, rates);
        int highest = rates.length - inverseCapacity.length;
        for (int node = 0; node < inverseCapacity.length; node++) {
            rates[highest + node] *= inverseCapacity[node];
        }
    }

    @Override
    public double operations() {
        return system.operations();
    }

    @Override
    public Shape shape() {
        return system.shape();
    }

    @Override
    public Optional<SplitByAxes> split() {
        return system.split().map(split -> split.forRates(this::rates));
    }

    @Override
    public double[] allowedByWalls(double[] change) {
        return system.allowedByWalls(change);
    }

    @Override
    public int radius() {
        return system.radius();
    }

    @Override
    public List<? extends Symbol> quantities() {
        return system.quantities();
    }

    @Override
    public double[] withWallValues(double time, double[] state) {
        return system.withWallValues(time, state);
    }
}
