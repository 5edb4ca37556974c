package org.holistic.internal.kernel.line;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.scheme.Basis;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.jspecify.annotations.Nullable;

/** A weak scheme as code. */
final class CompiledWeakScheme implements CompiledScheme {
    private final WeakScheme scheme;
    private final Grid grid;
    private final StateLayout layout;
    private final WeakSystem system;
    private final Map<Basis, ElementMoments> moments = new HashMap<>();
    private @Nullable Start projected;
    private double[] projection = new double[0];

    CompiledWeakScheme(WeakScheme scheme) {
        this.scheme = scheme;
        grid = scheme.grid();
        layout = scheme.layout();
        system = new WeakSystem(scheme);
    }

    @Override
    public OdeSystem system() {
        return system;
    }

    @Override
    public double[] project(Start data) {
        if (!data.equals(projected)) {
            projection = new Projector(scheme, system).project(data);
            projected = data;
        }
        return projection.clone();
    }

    @Override
    public double[] amplitudes(double time, double[] state) {
        return scheme.amplitude() == Amplitude.AVERAGE ? averages(time, state) : fields(grid.centres(), time, state);
    }

    @Override
    public double[] averages(double time, double[] state) {
        return byElement(time, state, ElementMoments::mean);
    }

    @Override
    public double[] magnitudes(double time, double[] state) {
        return Arrays.stream(byElement(time, state, ElementMoments::meanSquare))
                .map(square -> Math.sqrt(Math.max(0, square)))
                .toArray();
    }

    private interface Moment {
        double of(ElementMoments moments, int element, double[] coefficients, int start);
    }

    private double[] byElement(double time, double[] state, Moment moment) {
        double[] coefficients = system.withWallValues(time, state);
        StateLayout fields = new StateLayout(scheme.pde().fields(), grid.elements());
        double[] values = new double[fields.size()];
        for (Symbol.Field field : scheme.pde().fields()) {
            ElementMoments own =
                    moments.computeIfAbsent(scheme.basis(field), basis -> new ElementMoments(basis, scheme.exact()));
            for (int part = 0; part < StateLayout.rows(field); part++) {
                int from = layout.start(field) + part * layout.points();
                for (int element = 0, to = fields.start(field) + part * grid.elements();
                        element < grid.elements();
                        element++) {
                    values[to + element] = moment.of(own, element, coefficients, from);
                }
            }
        }
        return values;
    }

    private List<Symbol.Jet> fieldJets() {
        return scheme.pde().equations().stream()
                .map(equation -> equation.jet(0))
                .toList();
    }

    @Override
    public List<Symbol.Field> rebuiltQuantities() {
        return Stream.concat(scheme.pde().fields().stream(), scheme.fluxes().keySet().stream())
                .toList();
    }

    @Override
    public double[] fields(double[] places, double time, double[] state) {
        return at(places, fieldJets(), system.withWallValues(time, state));
    }

    @Override
    public double[] rebuilt(double[] places, double time, double[] state) {
        double[] coefficients = system.withWallValues(time, state);
        double[] fields = at(places, fieldJets(), coefficients);
        if (scheme.fluxes().isEmpty()) {
            return fields;
        }
        List<Symbol.Jet> jets = Jets.plain(scheme.fluxes().values().toArray(Polynomial[]::new));
        List<Stencil.Output> formulas = scheme.fluxes().entrySet().stream()
                .map(flux -> new Stencil.Output(flux.getValue(), flux.getKey()))
                .toList();
        double[] fluxes =
                new PointValues(formulas, jets, scheme.constants()).at(places, time, at(places, jets, coefficients));
        return DoubleStream.concat(Arrays.stream(fields), Arrays.stream(fluxes)).toArray();
    }

    /** Some derivatives of the fields at some places, a row after a row. */
    private double[] at(double[] places, List<Symbol.Jet> jets, double[] coefficients) {
        StateLayout rows = new StateLayout(jets, places.length);
        double[] values = new double[rows.size()];
        for (Symbol.Jet jet : jets) {
            Basis basis = scheme.basis(jet.field());
            double[] functions = new double[basis.width()];
            int from = layout.start(jet.field());
            int to = rows.start(jet);
            for (int point = 0; point < places.length; point++) {
                int element = grid.locate(places[point]);
                basis.values(
                        element, (places[point] - grid.edge(element)) / grid.width(element), jet.order(), functions);
                for (int part = 0; part < StateLayout.rows(jet); part++) {
                    for (int k = 0; k < functions.length; k++) {
                        values[to + part * places.length + point] += functions[k]
                                * coefficients[
                                        from
                                                + part * layout.points()
                                                + Math.floorMod(basis.first(element) + k, layout.points())];
                    }
                }
            }
        }
        return values;
    }

    @Override
    public long operations() {
        return Math.round(system.operations() / grid.elements());
    }

    @Override
    public long plainOperations() {
        return operations();
    }

    @Override
    public KernelChoice running() {
        return system.running();
    }
}
