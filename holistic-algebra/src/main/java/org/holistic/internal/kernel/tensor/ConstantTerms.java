package org.holistic.internal.kernel.tensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.scheme.AxisSpace;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** The terms that are a constant times one derivative of a field. Each is a product of two banded matrices. */
final class ConstantTerms {
    private record Entry(Kronecker matrix, int row, int column, double scale) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Workers workers;

    ConstantTerms(PlaneScheme scheme, List<PlaneScheme.Sum> integrals, Workers workers) {
        this.workers = workers;
        for (PlaneScheme.Sum integral : integrals) {
            for (PlaneScheme.Term term : integral.terms()) {
                Jets.in(term.value()).forEach(jet -> add(scheme, integral, term, jet));
            }
        }
    }

    private void add(PlaneScheme scheme, PlaneScheme.Sum integral, PlaneScheme.Term term, Symbol.Jet jet) {
        PlaneScheme.Space tests = scheme.space(term.field());
        PlaneScheme.Space trials = scheme.space(jet.field());
        List<AxisSpace.Product> inX = List.of(new AxisSpace.Product(term.xOrder(), jet.order(), 1));
        List<AxisSpace.Product> inY = List.of(new AxisSpace.Product(term.yOrder(), jet.yOrder(), 1));
        AxisMatrix alongX = AxisMatrix.of(tests.x().test(), trials.x().trial(), integral.xRule(), inX);
        AxisMatrix alongY = AxisMatrix.of(tests.y().test(), trials.y().trial(), integral.yRule(), inY);
        Kronecker matrix = new Kronecker(alongX, alongY, scheme.size(Axis.X), workers);
        Complex scale = scheme.constants().value(Calculus.derivative(term.value(), jet));
        if (!Double.isFinite(scale.norm())) {
            throw scheme.pde()
                    .equation(term.field())
                    .source()
                    .error("a coefficient has no finite value with these parameters");
        }
        // (a + ib)(p + iq) has the parts ap - bq and bp + aq; a conjugate turns the sign of q.
        double sign = jet.field().kind() == Symbol.Kind.CONJUGATE ? -1 : 1;
        double[][] block = {
            {scale.getReal(), -sign * scale.getImaginary()}, {scale.getImaginary(), sign * scale.getReal()}
        };
        for (int row = 0; row < StateLayout.rows(term.field()); row++) {
            for (int column = 0; column < StateLayout.rows(jet); column++) {
                if (block[row][column] != 0) {
                    entries.add(new Entry(
                            matrix,
                            scheme.equationRow(term.field()) + row,
                            scheme.firstRow(jet.field()) + column,
                            block[row][column]));
                }
            }
        }
    }

    /** Overwrites the forces. */
    void setTo(double[][][] forces, double[][][] state) {
        workers.share(forces[0].length, (worker, from, to) -> {
            for (int line = from; line < to; line++) {
                for (double[][] plane : forces) {
                    Arrays.fill(plane[line], 0);
                }
                for (Entry entry : entries) {
                    entry.matrix.addTo(forces[entry.row], entry.scale, state[entry.column], worker, line, line + 1);
                }
            }
        });
    }

    long operations() {
        return entries.stream().mapToLong(entry -> entry.matrix.operations()).sum();
    }
}
