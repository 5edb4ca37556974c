package org.holistic.internal.kernel.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.holistic.internal.grid.Mesh;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Formulas in x, t and a medium's coefficients, compiled to be evaluated at many places at once. */
public final class PointValues {
    private final CompiledStencil code;
    private final List<DoubleUnaryOperator> materials = new ArrayList<>();

    /** The formulas may also use some further inputs. */
    PointValues(List<Stencil.Output> formulas, List<? extends Symbol> inputs, Constants constants) {
        List<Symbol> symbols = new ArrayList<>(inputs);
        constants.materials().forEach((name, function) -> {
            Symbol material = new Symbol.Material(name, 0);
            if (formulas.stream().anyMatch(formula -> formula.value().mentions(material::equals))) {
                symbols.add(material);
                materials.add(function);
            }
        });
        code = new CompiledStencil(new Stencil(symbols, formulas, constants), KernelChoice.TABLE);
    }

    /** Each formula at each place, a row after a row, given the rows of the further inputs. */
    double[] at(double[] places, double time, double[] inputs) {
        double[] all = Arrays.copyOf(inputs, inputs.length + materials.size() * places.length);
        for (int k = 0; k < materials.size() * places.length; k++) {
            all[inputs.length + k] = materials.get(k / places.length).applyAsDouble(places[k % places.length]);
        }
        StencilOperator operator = code.on(Mesh.of(places));
        double[] values = new double[operator.outputRows() * places.length];
        operator.apply(time, all, values);
        return values;
    }

    /** Hears of one piece of a rule. Formula row r at its point q is {@code values[first + r * stride + q]}. */
    interface PieceVisitor {
        void visit(int piece, double[] values, int first, int stride);
    }

    /** Evaluates formulas that need no further inputs at a rule's points, a batch of pieces at a time. */
    void forEachPiece(Quadrature rule, PieceVisitor visitor) {
        int batch = 2048;
        for (int start = 0; start < rule.pieces(); start += batch) {
            int first = start;
            double[] places = new double[Math.min(batch, rule.pieces() - start) * rule.points()];
            Arrays.setAll(places, k -> rule.x(first + k / rule.points(), k % rule.points()));
            double[] values = at(places, 0, new double[0]);
            for (int k = 0; k < places.length; k += rule.points()) {
                visitor.visit(start + k / rule.points(), values, k, places.length);
            }
        }
    }

    /** A complex function of the place at t = 0: its real part at each of a rule's points, and then its imaginary part. */
    public static double[] of(Polynomial function, Quadrature rule, Constants constants) {
        int count = rule.pieces() * rule.points();
        double[] all = new double[2 * count];
        new PointValues(List.of(new Stencil.Output(function, true)), List.of(), constants)
                .forEachPiece(rule, (piece, values, first, stride) -> {
                    System.arraycopy(values, first, all, piece * rule.points(), rule.points());
                    System.arraycopy(values, first + stride, all, count + piece * rule.points(), rule.points());
                });
        return all;
    }
}
