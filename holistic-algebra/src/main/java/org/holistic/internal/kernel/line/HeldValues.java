package org.holistic.internal.kernel.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Mesh;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.linear.band.BandSolver;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;

/**
 * Adds the values that are held at walls to a state in which they are zero. Each comes with the one shape that the mass
 * matrix sees in no other equation. So the equations need no time derivative of the data, which may even jump.
 */
final class HeldValues {
    /** What one real number adds to the state, between two indices. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Shape(int from, double[] values) {}

    private final List<StencilOperator> formulas = new ArrayList<>();
    private final List<Shape> shapes = new ArrayList<>();
    private final double[] inputs;
    private final double[] value = new double[2];

    /** The time derivatives of a wave's data are added only if wanted, since they may not exist. */
    HeldValues(WeakScheme scheme, BandSolver mass, boolean withTimeDerivatives) {
        inputs = new double[0];
        StateLayout layout = scheme.layout();
        for (WeakScheme.Held held : scheme.held()) {
            Polynomial data = held.value();
            for (int order = 0;
                    order
                                    < (withTimeDerivatives
                                            ? scheme.pde()
                                                    .equation(held.field())
                                                    .timeOrder()
                                            : 1)
                            && !data.isZero();
                    order++, data = Calculus.alongT(data)) {
                formulas.add(new CompiledStencil(
                                new Stencil(List.of(), List.of(new Stencil.Output(data, true)), scheme.constants()),
                                KernelChoice.TABLE)
                        .on(Mesh.of(new double[] {
                            Quadrature.atWall(scheme.grid(), held.side()).centre(0)
                        })));
                for (int part = 0; part < 2; part++) {
                    double[] unit = new double[layout.size()];
                    if (part < StateLayout.rows(held.field())) {
                        unit[
                                layout.start(scheme.pde().equation(held.field()).driven())
                                        + part * layout.points()
                                        + held.equation()] = 1;
                        mass.solve(unit);
                    }
                    shapes.add(trimmed(movedTo(order, unit, scheme)));
                }
            }
        }
    }

    /** The mass acts on the rows of each field's highest state; this moves them to those of another time derivative. */
    private static double[] movedTo(int timeOrder, double[] values, WeakScheme scheme) {
        StateLayout layout = scheme.layout();
        double[] moved = new double[values.length];
        for (Equation equation : scheme.pde().equations()) {
            if (timeOrder < equation.state().size()) {
                int from = layout.start(equation.driven());
                System.arraycopy(
                        values,
                        from,
                        moved,
                        layout.start(equation.field().withTimeOrder(timeOrder)),
                        layout.end(equation.driven()) - from);
            }
        }
        return moved;
    }

    /** A shape dies away within some tens of elements. */
    private static Shape trimmed(double[] values) {
        double noise = 1e-18 * Arrays.stream(values).map(Math::abs).reduce(0, Math::max);
        int[] kept = IntStream.range(0, values.length)
                .filter(k -> Math.abs(values[k]) > noise)
                .toArray();
        return kept.length == 0
                ? new Shape(0, new double[0])
                : new Shape(kept[0], Arrays.copyOfRange(values, kept[0], kept[kept.length - 1] + 1));
    }

    boolean isEmpty() {
        return formulas.isEmpty();
    }

    /** Adds a multiple of the held values at some time. */
    void addTo(double[] state, double time, double scale) {
        for (int k = 0; k < formulas.size(); k++) {
            formulas.get(k).apply(time, inputs, value);
            for (int part = 0; part < 2; part++) {
                Shape shape = shapes.get(2 * k + part);
                for (int at = 0; at < shape.values.length; at++) {
                    state[shape.from + at] += scale * value[part] * shape.values[at];
                }
            }
        }
    }
}
