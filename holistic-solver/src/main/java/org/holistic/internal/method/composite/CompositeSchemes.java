package org.holistic.internal.method.composite;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Face;
import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.kernel.tensor.CompiledTensorScheme;
import org.holistic.internal.medium.cell.CompositeEquation;
import org.holistic.internal.medium.cell.DispersiveClosure;
import org.holistic.internal.medium.cell.QuadraticForm;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.scheme.AxisSpace;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.rectangle.PlaneGalerkin;
import org.holistic.internal.scheme.rectangle.PlanePde;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** The Galerkin schemes of a composite's equation on a problem's grid. Where a wall gives no value, it gives the whole flux. */
record CompositeSchemes(CompositeEquation composite, Problem problem) {
    /** Split implicit steps damp along each axis alone, so they take this much more to cover the mixed derivatives. */
    private static final double MARGIN = 2;

    private Symbol.Field field() {
        return composite.equation().field();
    }

    /** Splines of a degree, with the values that the walls hold. Neither depends on the medium. */
    PlaneScheme.Space space(int degree) {
        Equation equation = composite.equation();
        Pde plain = new Pde(List.of(new Equation(
                equation.source(),
                field(),
                equation.timeOrder(),
                composite.derivative(2, 0).plus(composite.derivative(0, 2)))));
        Map<Face, List<WallCondition>> conditions = new EnumMap<>(Face.class);
        for (Face face : composite.equations().walls()) {
            WallCondition typed = composite.equations().at(face).get(0);
            Polynomial slope = PlanePde.turned(face.axis(), composite.derivative(1, 0));
            conditions.put(face, List.of(composite.fluxes().containsKey(face) ? typed.withBalance(slope) : typed));
        }
        return PlaneGalerkin.scheme(
                        new PlanePde(plain, conditions), problem.start(), problem.constants(problem.grid()), degree)
                .space(field());
    }

    CompiledScheme compiled(DispersiveClosure closure, int degree) {
        return new CompiledTensorScheme(
                coarse(closure, degree), problem.stepping().threads());
    }

    /** The coarse equation, divided by the mean capacity. */
    private PlaneScheme coarse(DispersiveClosure closure, int degree) {
        DoubleFunction<Polynomial> scaled = value -> Polynomial.of(Rational.ofDecimal(value / closure.capacity()));
        QuadraticForm tensor = closure.tensor();
        List<PlaneScheme.Term> terms = new ArrayList<>(terms(
                scaled.apply(tensor.xx()),
                scaled.apply(tensor.xy()),
                scaled.apply(tensor.yy()),
                composite.meanSource().times(scaled.apply(1))));
        for (int test = 0; test < 3; test++) {
            Accumulator moment = new Accumulator();
            for (int trial = 0; trial < 3; trial++) {
                moment.addProduct(
                        scaled.apply(-closure.bending().get(test).get(trial)), composite.derivative(2 - trial, trial));
            }
            terms.add(new PlaneScheme.Term(field(), 2 - test, test, moment.toPolynomial()));
        }
        PlaneScheme.Space splines = space(degree);
        List<List<Double>> bending = closure.bending();
        AxisSpace x = smoothed(splines.x(), closure, tensor.xx(), bending.get(0).get(0));
        AxisSpace y = smoothed(splines.y(), closure, tensor.yy(), bending.get(2).get(2));
        Function<Face, Polynomial> flux =
                face -> composite.meanFlux(face, problem.domain()).times(scaled.apply(1));
        return scheme(new PlaneScheme.Space(x, y), splines, terms, flux, Map.of());
    }

    private AxisSpace smoothed(AxisSpace axis, DispersiveClosure closure, double conductivity, double bending) {
        double scale = MARGIN / closure.capacity();
        return withOperators(
                axis,
                axis.rule(),
                List.of(AxisSpace.Product.GRAM, new AxisSpace.Product(1, 1, closure.smoothing())),
                List.of(
                        new AxisSpace.Product(1, 1, scale * conductivity),
                        new AxisSpace.Product(2, 2, scale * bending)));
    }

    /** A wave is not damped. */
    AxisSpace withOperators(
            AxisSpace axis, Quadrature rule, List<AxisSpace.Product> mass, List<AxisSpace.Product> diffusion) {
        UnaryOperator<List<AxisSpace.Product>> nonzero = products ->
                products.stream().filter(product -> product.scale() != 0).toList();
        return new AxisSpace(
                axis.trial(),
                axis.test(),
                rule,
                axis.held(),
                nonzero.apply(mass),
                composite.isWave() ? List.of() : nonzero.apply(diffusion));
    }

    /** The weak form of div(K grad u) + source. */
    List<PlaneScheme.Term> terms(Polynomial xx, Polynomial xy, Polynomial yy, Polynomial source) {
        Polynomial alongX = composite.derivative(1, 0);
        Polynomial alongY = composite.derivative(0, 1);
        return List.of(
                new PlaneScheme.Term(field(), 0, 0, source),
                new PlaneScheme.Term(
                        field(), 1, 0, xx.times(alongX).plus(xy.times(alongY)).negate()),
                new PlaneScheme.Term(
                        field(), 0, 1, xy.times(alongX).plus(yy.times(alongY)).negate()));
    }

    /** Sums the terms, and the g of each wall's flux condition, by the rules of the second space. */
    PlaneScheme scheme(
            PlaneScheme.Space space,
            PlaneScheme.Space rules,
            List<PlaneScheme.Term> terms,
            Function<Face, Polynomial> flux,
            Map<String, DoubleBinaryOperator> materials) {
        List<PlaneScheme.Sum> sums = new ArrayList<>(
                List.of(new PlaneScheme.Sum(rules.x().rule(), rules.y().rule(), terms)));
        for (Face face : composite.fluxes().keySet()) {
            Quadrature wall = Quadrature.atWall(problem.domain().along(face.axis()), face.side());
            Quadrature x = face.axis() == Axis.X ? wall : rules.x().rule();
            Quadrature y = face.axis() == Axis.X ? rules.y().rule() : wall;
            Polynomial inward = flux.apply(face).times(Rational.of(face.side().inward()));
            sums.add(new PlaneScheme.Sum(x, y, List.of(new PlaneScheme.Term(field(), 0, 0, inward))));
        }
        return new PlaneScheme(
                problem.pde(),
                problem.domain(),
                problem.constants(problem.grid()),
                materials,
                Map.of(field().name(), space),
                sums);
    }
}
