package org.holistic.internal.kernel.tensor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Colouring;
import org.holistic.internal.linear.Jacobian;
import org.holistic.internal.linear.SplitByAxes;
import org.holistic.internal.linear.sparse.SparseJacobian;
import org.holistic.internal.scheme.AxisSpace;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A plane scheme's equations, in the coefficients of the fields less what is held at the walls. */
final class TensorSystem implements OdeSystem {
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

    private final Shape shape;
    private final Map<Symbol.Field, Kronecker> massProducts = new HashMap<>();
    private final Map<Symbol.Field, Kronecker> testedProducts = new HashMap<>();

    TensorSystem(PlaneScheme scheme, int threads) {
        this.scheme = scheme;
        workers = Workers.of(threads, scheme.grid().elements());
        coefficients = planes(scheme);
        forces = planes(scheme);
        shape = new Shape(List.of(scheme.size(Axis.X), scheme.size(Axis.Y)));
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
                    .ifPresent(rest ->
                            varying.add(new PointTerms(scheme, PlaceTables.withFitRule(scheme, rest), workers)));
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
        sumForces(time, state);
        masses.forEach((field, mass) -> {
            for (int part = 0; part < StateLayout.rows(field); part++) {
                mass.solve(forces[scheme.equationRow(field) + part]);
            }
        });
        packWithVelocities(state, rates);
    }

    private void forces(double time, double[] state, double[] result) {
        sumForces(time, state);
        packWithVelocities(state, result);
    }

    private void sumForces(double time, double[] state) {
        coefficients(time, state);
        constant.setTo(forces, coefficients);
        varying.forEach(terms -> terms.addTo(forces, time, coefficients));
    }

    /** Overwrites the result with the forces, and in the rows of a wave's u with its u_t. */
    private void packWithVelocities(double[] state, double[] result) {
        pack(forces, result);
        for (Equation equation : scheme.pde().equations()) {
            if (equation.timeOrder() == 2) {
                Symbol.Field field = equation.field();
                System.arraycopy(
                        state,
                        scheme.equationRow(field) * points(),
                        result,
                        scheme.firstRow(field) * points(),
                        StateLayout.rows(field) * points());
            }
        }
    }

    @Override
    public Jacobian jacobian() {
        return new SparseJacobian(
                new Colouring(rows(), shape, radius()),
                this::forces,
                (time, state, product) -> massTimes(state, product));
    }

    private void massTimes(double[] state, double[] product) {
        unpack(state, forces);
        for (Symbol.Field field : scheme.pde().fields()) {
            Kronecker mass = massProducts.computeIfAbsent(
                    field,
                    unused -> Kronecker.of(
                            scheme.space(field),
                            axis -> AxisMatrix.of(axis, axis.mass()).withHeldRows(axis),
                            workers));
            for (int part = 0; part < StateLayout.rows(field); part++) {
                mass.multiply(forces[scheme.equationRow(field) + part], coefficients[0]);
            }
        }
        pack(forces, product);
    }

    /** The held combinations are rows of M, so this is M^-1 P M change, where P clears those rows. */
    @Override
    public double[] allowedByWalls(double[] change) {
        unpack(change, forces);
        for (Symbol.Field quantity : scheme.pde().state()) {
            Kronecker tested = testedProducts.computeIfAbsent(
                    quantity,
                    unused -> Kronecker.of(scheme.space(quantity), axis -> AxisMatrix.of(axis, axis.mass()), workers));
            for (int part = 0; part < StateLayout.rows(quantity); part++) {
                double[][] plane = forces[scheme.firstRow(quantity) + part];
                tested.multiply(plane, coefficients[0]);
                mass(quantity).solve(plane);
            }
        }
        double[] allowed = new double[change.length];
        pack(forces, allowed);
        return allowed;
    }

    /** For each field that diffuses, Dx and Dy are fixed diffusions along one axis, at least as strong as its own. */
    @Override
    public Optional<SplitByAxes> split() {
        return diffusions.isEmpty()
                ? Optional.empty()
                : Optional.of(new SplitByAxes(this::rates, this::damp, 2 * solveCost()));
    }

    /** The cost of a solve with the mass, for each value of the state. */
    private double solveCost() {
        return 4.0
                * (2 * scheme.space(scheme.pde().fields().get(0)).x().trial().width() - 1)
                * StateLayout.rows(scheme.pde().fields())
                / rows();
    }

    private void damp(double step, double[] values) {
        unpack(values, forces);
        diffusions.forEach(diffusion -> diffusion.apply(step, forces, coefficients[0]));
        pack(forces, values);
    }

    int columns() {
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
    public Shape shape() {
        return shape;
    }

    @Override
    public int radius() {
        return scheme.spaces().values().stream()
                .flatMap(space -> Stream.of(space.x(), space.y()))
                .mapToInt(axis -> Math.max(axis.trial().width(), axis.test().width()) - 1)
                .reduce(0, Math::max);
    }

    @Override
    public List<? extends Symbol> quantities() {
        return scheme.pde().state();
    }

    /** A solve costs what a product does. */
    @Override
    public double operations() {
        return constant.operations()
                + varying.stream().mapToLong(PointTerms::operations).sum()
                + solveCost() * size();
    }
}
