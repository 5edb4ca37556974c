package org.holistic.internal.kernel.line;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Points;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.kernel.Readout;
import org.holistic.internal.linear.Vectors;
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
    private final Domain domain;
    private final StateLayout layout;
    private final WeakSystem system;
    private final Map<Basis, ElementMoments> moments = new HashMap<>();
    private final Map<Basis, Readout> readouts = new HashMap<>();
    private @Nullable Start projected;
    private double[] projection = new double[0];

    CompiledWeakScheme(WeakScheme scheme) {
        this.scheme = scheme;
        grid = scheme.grid();
        domain = new Domain(grid);
        layout = scheme.layout();
        system = new WeakSystem(scheme);
    }

    @Override
    public Domain domain() {
        return domain;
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
    public double[] amplitudes(Domain on, Amplitude amplitude, double time, double[] state) {
        return amplitude == Amplitude.AVERAGE && on.equals(domain)
                ? averages(time, state)
                : layout.mapped(
                        system.withWallValues(time, state),
                        scheme.pde().fields(),
                        (field, rows) -> readout(field).amplitudes(on, amplitude, rows));
    }

    /** The scheme's exact rule is for products of two functions, so one function needs half its points. */
    private Readout readout(Symbol.Field field) {
        return readouts.computeIfAbsent(
                scheme.basis(field),
                basis -> new Readout(
                        List.of(basis),
                        List.of(scheme.exact().withPoints((scheme.exact().points() + 1) / 2))));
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

    @Override
    public List<Symbol.Field> fluxes() {
        return List.copyOf(scheme.fluxes().keySet());
    }

    @Override
    public double[] values(Points points, double time, double[] state) {
        return layout.mapped(
                system.withWallValues(time, state),
                scheme.pde().fields(),
                (field, rows) -> readout(field).values(points, 0, rows));
    }

    @Override
    public double[] rebuilt(Points points, double time, double[] state) {
        double[] fields = values(points, time, state);
        if (scheme.fluxes().isEmpty()) {
            return fields;
        }
        List<Symbol.Jet> jets = Jets.plain(scheme.fluxes().values().toArray(Polynomial[]::new));
        List<Stencil.Output> formulas = scheme.fluxes().entrySet().stream()
                .map(flux -> new Stencil.Output(flux.getValue(), flux.getKey()))
                .toList();
        double[] coefficients = system.withWallValues(time, state);
        double[] derivatives = Vectors.joined(jets.stream()
                .map(jet -> readout(jet.field())
                        .values(points, jet.order(), layout.select(coefficients, List.of(jet.field()))))
                .toList());
        return Vectors.joined(
                List.of(fields, new PointValues(formulas, jets, scheme.constants()).at(points.x(), time, derivatives)));
    }

    @Override
    public Optional<KernelChoice> running() {
        return Optional.of(system.running());
    }
}
