package org.holistic.internal.kernel.tensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Mesh;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.kernel.NarrowFactor;
import org.holistic.internal.kernel.line.CompiledStencil;
import org.holistic.internal.kernel.line.StencilOperator;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.symbolic.features.RealFunction;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Formulas in x, y, t and a medium's coefficients, compiled to be evaluated at many places at once. */
final class PlaceFormulas {
    private static final Symbol X = new Symbol.Material(" x", 0);
    private static final Symbol Y = new Symbol.Material(" y", 0);

    private final List<RealFunction> inputs = new ArrayList<>(List.of((t, x, y) -> x, (t, x, y) -> y));
    private final StencilOperator operator;
    private final double[] given;

    PlaceFormulas(List<Stencil.Output> formulas, PlaneScheme scheme, int places, List<NarrowFactor> narrow) {
        List<Symbol> symbols = new ArrayList<>(List.of(X, Y));
        scheme.materials().forEach((name, function) -> {
            Symbol material = new Symbol.Material(name, 0);
            if (formulas.stream().anyMatch(formula -> formula.value().mentions(material::equals))) {
                symbols.add(material);
                inputs.add((t, x, y) -> function.applyAsDouble(x, y));
            }
        });
        for (NarrowFactor factor : narrow) {
            symbols.add(factor.symbol());
            inputs.add(factor::at);
        }
        List<Stencil.Output> outputs = formulas.stream()
                .map(formula -> new Stencil.Output(
                        formula.value()
                                .substitute(Symbol.Own.X, Polynomial.of(X))
                                .substitute(Symbol.Own.Y, Polynomial.of(Y)),
                        formula.complex()))
                .toList();
        operator = new CompiledStencil(new Stencil(symbols, outputs, scheme.constants()), KernelChoice.TABLE)
                .on(Mesh.of(new double[places]));
        given = new double[inputs.size() * places];
    }

    /** Each formula at each place, a row after a row. */
    double[] at(IntToDoubleFunction x, IntToDoubleFunction y, double time) {
        int places = operator.points();
        Arrays.setAll(
                given, k -> inputs.get(k / places).at(time, x.applyAsDouble(k % places), y.applyAsDouble(k % places)));
        double[] values = new double[operator.outputRows() * places];
        operator.apply(time, given, values);
        return values;
    }

    /** A rule's places, by point and then by piece. */
    static double[] places(Quadrature rule) {
        return IntStream.range(0, rule.pieces() * rule.points())
                .mapToDouble(k -> rule.x(k % rule.pieces(), k / rule.pieces()))
                .toArray();
    }
}
