package org.holistic.internal.kernel.tensor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.line.PlaneSystem;
import org.holistic.internal.scheme.AxisSpace;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A plane scheme's equations, in the coefficients of the fields less what is held at the walls. */
final class TensorSystem implements PlaneSystem {
    private final PlaneScheme scheme;
    private final Workers workers;
    private final ConstantTerms constant;
    private final List<PointTerms> varying = new ArrayList<>();
    private final Map<Symbol.Field, TensorSolver> masses = new LinkedHashMap<>();
    private final Map<Symbol.Field, WallValues> held = new LinkedHashMap<>();
    private final List<SplitDiffusion> diffusions = new ArrayList<>();

    /** By row, line and column. */
    private final double[][][] coefficients;

    private final double[][][] forces;

    TensorSystem(PlaneScheme scheme, int threads) {
        this.scheme = scheme;
        workers = Workers.of(threads, scheme.grid().elements());
        coefficients = planes(scheme);
        forces = planes(scheme);
        List<PlaneScheme.Sum> constants = new ArrayList<>();
        for (PlaneScheme.Sum integral : scheme.integrals()) {
            Function<UnaryOperator<Polynomial>, PlaneScheme.Sum> part = change -> new PlaneScheme.Sum(
                    integral.xRule(),
                    integral.yRule(),
                    integral.terms().stream()
                            .map(term -> term.with(change.apply(term.value())))
                            .toList());
            constants.add(part.apply(TensorSystem::constantPart));
            Optional.of(part.apply(value -> value.minus(constantPart(value))))
                    .filter(rest -> !rest.terms().isEmpty())
                    .ifPresent(rest -> varying.add(new PointTerms(scheme, rest, workers)));
        }
        constant = new ConstantTerms(scheme, constants, workers);
        for (Symbol.Field field : scheme.pde().fields()) {
            PlaneScheme.Space space = scheme.space(field);
            masses.put(field, new TensorSolver(space, AxisSpace::mass, workers));
            if (!space.x().diffusion().isEmpty() || !space.y().diffusion().isEmpty()) {
                diffusions.add(new SplitDiffusion(space, scheme.equationRow(field), workers));
            }
        }
        for (Symbol.Field quantity : scheme.pde().state()) {
            // The time derivatives of a wave's data are added only if wanted, since they may not exist.
            if (quantity.timeOrder() == 0
                    || scheme.pde().jets().stream()
                            .anyMatch(jet -> jet.field().plain().equals(quantity))) {
                WallValues.of(scheme, quantity, mass(quantity)).ifPresent(values -> held.put(quantity, values));
            }
        }
    }

    static double[][][] planes(PlaneScheme scheme) {
        return new double[StateLayout.rows(scheme.pde().state())][scheme.size(Axis.Y)][scheme.size(Axis.X)];
    }

    /** The terms for {@link ConstantTerms}. A field that the other terms evaluate anyway comes free with those. */
    private static Polynomial constantPart(Polynomial value) {
        Polynomial linear = Jets.linearPart(value);
        return value.equals(linear) ? linear : Jets.termsWith(linear, Jets::isDerivative);
    }

    TensorSolver mass(Symbol.Field quantity) {
        return requireNonNull(masses.get(quantity.withTimeOrder(0)));
    }

    /** The fields' own coefficients at some time. The arrays are only lent. */
    double[][][] coefficients(double time, double[] state) {
        unpack(state, coefficients);
        held.forEach((quantity, values) -> values.addTo(coefficients, scheme.firstRow(quantity), time, 1));
        return coefficients;
    }

    @Override
    public double[] withWallValues(double time, double[] state) {
        if (held.isEmpty()) {
            return state;
        }
        double[] whole = new double[state.length];
        pack(coefficients(time, state), whole);
        return whole;
    }

    private void unpack(double[] state, double[][][] planes) {
        forEachLine((row, line, start) -> System.arraycopy(state, start, planes[row][line], 0, columns()));
    }

    void pack(double[][][] planes, double[] state) {
        forEachLine((row, line, start) -> System.arraycopy(planes[row][line], 0, state, start, columns()));
    }

    private interface LineVisitor {
        /** The line begins at the start in a state. */
        void visit(int row, int line, int start);
    }

    private void forEachLine(LineVisitor visitor) {
        workers.share(forces[0].length, (worker, from, to) -> {
            for (int row = 0; row < rows(); row++) {
                for (int line = from; line < to; line++) {
                    visitor.visit(row, line, row * points() + line * columns());
                }
            }
        });
    }

    @Override
    public void rates(double time, double[] state, double[] rates) {
        coefficients(time, state);
        constant.setTo(forces, coefficients);
        varying.forEach(terms -> terms.addTo(forces, time, coefficients));
        masses.forEach((field, mass) -> {
            for (int part = 0; part < StateLayout.rows(field); part++) {
                mass.solve(forces[scheme.equationRow(field) + part]);
            }
        });
        pack(forces, rates);
        for (Equation equation : scheme.pde().equations()) {
            if (equation.timeOrder() == 2) {
                Symbol.Field field = equation.field();
                System.arraycopy(
                        state,
                        scheme.equationRow(field) * points(),
                        rates,
                        scheme.firstRow(field) * points(),
                        StateLayout.rows(field) * points());
            }
        }
    }

    @Override
    public boolean isDamped() {
        return !diffusions.isEmpty();
    }

    @Override
    public void damp(double step, double[] values) {
        unpack(values, forces);
        diffusions.forEach(diffusion -> diffusion.apply(step, forces, coefficients[0]));
        pack(forces, values);
    }

    @Override
    public int columns() {
        return forces[0][0].length;
    }

    @Override
    public boolean wraps() {
        return scheme.grid().periodic();
    }

    @Override
    public int rows() {
        return forces.length;
    }

    @Override
    public int points() {
        return forces[0].length * columns();
    }

    @Override
    public int radius() {
        return scheme.space(scheme.pde().fields().get(0)).x().trial().width() - 1;
    }

    @Override
    public List<? extends Symbol> quantities() {
        return scheme.pde().state();
    }

    /** The additions and multiplications of one evaluation of the rates. A solve costs what a product does. */
    long operations() {
        return constant.operations()
                + varying.stream().mapToLong(PointTerms::operations).sum()
                + 4L * (2L * radius() + 1) * StateLayout.rows(scheme.pde().fields()) * points();
    }
}
