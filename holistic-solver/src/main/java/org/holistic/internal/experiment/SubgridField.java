package org.holistic.internal.experiment;

import java.util.ArrayList;
import java.util.List;
import org.holistic.internal.derive.Closure;
import org.holistic.internal.polynomial.Polynomial;
import org.holistic.internal.polynomial.Symbol;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.stencil.CompiledStencil;
import org.holistic.internal.stencil.KernelChoice;
import org.holistic.internal.stencil.Stencil;
import org.holistic.internal.stencil.StencilOperator;

/** Rebuilds the field inside the elements from a closure's state. */
final class SubgridField {
    private final Problem problem;
    private final Sampling sampling;
    private final int powers;
    private final int rows;
    private final StencilOperator coefficients;

    /** One stencil gives the coefficient of each power of xi in each field. */
    SubgridField(Problem problem, Closure closure, Sampling sampling) {
        this.problem = problem;
        this.sampling = sampling;
        List<Polynomial> fields = closure.parts().stream()
                .map(part -> Closure.fullyCoupled(part.subgrid()))
                .toList();
        powers = 1
                + fields.stream()
                        .mapToInt(field -> field.degree(Symbol.Own.XI::equals))
                        .max()
                        .orElse(0);
        rows = Stencil.rows(problem.pde().fields());
        List<Stencil.Output> outputs = new ArrayList<>();
        for (int power = 0; power < powers; power++) {
            for (int k = 0; k < fields.size(); k++) {
                outputs.add(new Stencil.Output(
                        fields.get(k).coefficientOf(Symbol.Own.XI, power),
                        problem.pde().fields().get(k)));
            }
        }
        Stencil stencil = new Stencil(problem.pde().state(), outputs, problem.constants(problem.grid()));
        coefficients = new CompiledStencil(stencil, KernelChoice.TABLE)
                .on(problem.grid().centres());
    }

    Snapshot at(double time, double[] state) {
        int elements = problem.grid().elements();
        double[] byPower = new double[powers * rows * elements];
        coefficients.apply(time, state, byPower);
        int points = sampling.fine().elements();
        int each = sampling.pointsPerElement();
        double[] values = new double[rows * points];
        for (int k = 0; k < values.length; k++) {
            double xi = (k % each + 0.5) / each - 0.5;
            int element = sampling.firstElement() + k % points / each;
            for (int power = powers - 1; power >= 0; power--) {
                values[k] = values[k] * xi + byPower[(power * rows + k / points) * elements + element];
            }
        }
        return new Snapshot(problem.pde().fields(), time, sampling.fine(), values);
    }
}
