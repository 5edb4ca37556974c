package org.holistic.internal.reference;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.line.CompiledScheme;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.WeakScheme;

/**
 * The fields of a weak scheme in one state, which must stay as it is while they are in use.
 *
 * @param fluxes whether it stands for the rows after the fields instead
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record SchemeField(WeakScheme scheme, CompiledScheme code, double time, double[] state, boolean fluxes)
        implements FineField {
    /** The fields of a copy of the state, so that an integration may go on with its own. */
    static SchemeField of(WeakScheme scheme, CompiledScheme code, double time, double[] state) {
        return new SchemeField(scheme, code, time, state.clone(), false);
    }

    @Override
    public double[] on(Grid grid, Amplitude amplitude) {
        if (amplitude == Amplitude.MIDPOINT) {
            return at(grid.centres());
        }
        Quadrature own = scheme.exact();
        double[] breaks = IntStream.range(1, own.pieces())
                .mapToDouble(piece -> own.centre(piece) - own.length(piece) / 2)
                .filter(x -> x > grid.from())
                .toArray();
        Quadrature rule = Quadrature.gauss(grid, breaks, (own.points() + 1) / 2);
        double[] places = new double[rule.pieces() * rule.points()];
        Arrays.setAll(places, k -> rule.x(k / rule.points(), k % rule.points()));
        double[] values = at(places);
        double[] means = new double[values.length / places.length * grid.elements()];
        for (int k = 0; k < values.length; k++) {
            int piece = k % places.length / rule.points();
            int element = rule.element(piece);
            means[k / places.length * grid.elements() + element] +=
                    values[k] * rule.weight(piece, k % rule.points()) / grid.width(element);
        }
        return means;
    }

    private double[] at(double[] places) {
        int length = StateLayout.rows(scheme.pde().fields()) * places.length;
        return fluxes
                ? Arrays.copyOfRange(code.rebuilt(places, time, state), length, 2 * length)
                : code.fields(places, time, state);
    }

    @Override
    public Optional<FineField> flux() {
        return scheme.fluxes().isEmpty() || fluxes
                ? Optional.empty()
                : Optional.of(new SchemeField(scheme, code, time, state, true));
    }
}
